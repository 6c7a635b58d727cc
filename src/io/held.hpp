#pragma once

#include <memory>

#include "io/read_table.hpp"

namespace geocut::io {

/// An input that a program holds in memory: a file's bytes, or a table.
struct Held {
  std::string bytes{};
  std::function<Table(const TableRequest&)> table{};
};

/// While it lives, the readers find the input under a path that no file can have.
class HeldPath {
 public:
  /// `name` is for messages and records.
  HeldPath(const std::string& name, Held input);
  HeldPath(const HeldPath&) = delete;
  ~HeldPath();

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  std::string path_;
};

/// Null for the path of a file.
std::shared_ptr<const Held> held_at(const std::string& path);
/// The name of a held input, and any other path as it is.
std::string public_name(const std::string& path);

}  // namespace geocut::io
