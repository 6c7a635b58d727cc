#pragma once

#include <string>
#include <vector>

#include "base/text.hpp"

namespace geocut::io {

/// One item of a comma-separated value.
struct IniItem {
  std::string text;
  bool quoted = false;
  bool hugs_comma = false;  ///< no space parts it from the comma before it, as in a decimal comma
};

struct IniEntry {
  std::string key;  ///< lower case, with '-' for '_'
  std::vector<IniItem> items;
  std::string origin;  ///< "FILE, line N", or the argument that set it
  bool ends_in_comma = false;
  std::string line{};  ///< the value as it was typed, without its comment

  /// The items as one value again.
  [[nodiscard]] std::string value() const;
  /// The value as a sentence, whose commas keep their spaces.
  [[nodiscard]] std::string phrase() const { return items.size() == 1 ? items[0].text : line; }
  [[noreturn]] void fail(const std::string& cause) const;
};

struct IniSection {
  std::string kind;  ///< lower case: "solve" in [Solve.Fast]
  std::string name;  ///< as typed: "Fast"
  std::string origin;
  std::vector<IniEntry> entries;

  [[nodiscard]] const IniEntry* find(const std::string& key) const;
  /// Replaces the entry with the same key, or adds it.
  void set(const IniEntry& entry);
};

struct Ini {
  std::vector<IniSection> sections;

  [[nodiscard]] const IniSection* find(const std::string& kind, const std::string& name = "") const;
  /// Applies `section.key=value` or `section.NAME.key=value`.
  void set(const std::string& assignment);
};

/// Reads INI as people type it. `file` is for messages.
Ini parse_ini(const std::string& text, const std::string& file);
Ini read_ini(const std::string& path);

}  // namespace geocut::io
