#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/lists.hpp"

namespace geocut::io {

/// Reads a text of words and whole numbers between white space. Whatever does not fit is an InputError with its line.
class Tokens {
 public:
  Tokens(std::string_view text, std::string name) : text_(text), name_(std::move(name)) {}

  /// Empty at the end.
  std::string_view word();
  /// Consumes the next word if it is this one.
  bool take(std::string_view wanted);
  void expect(std::string_view wanted);
  std::int64_t number(std::int64_t least, std::int64_t most);
  /// A length, and then so many numbers.
  IntList list();

  [[nodiscard]] long line() const;
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  [[noreturn]] void fail_at(std::string_view found, const std::string& wanted) const;

  std::string_view text_;
  std::string name_;
  std::size_t at_ = 0;
};

/// As `Tokens::list` reads it.
std::string list_text(const IntList& list);

}  // namespace geocut::io
