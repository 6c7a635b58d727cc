#include "io/ini.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "base/lists.hpp"
#include "io/files.hpp"

namespace geocut::io {
namespace {

std::string canonical_key(std::string_view key) { return replace_all(lower_case(trim(key)), "_", "-"); }

[[noreturn]] void fail(const std::string& origin, const std::string& cause) { throw InputError(origin + ": " + cause); }

/// A comment starts after white space or a digit, so `run#2.csv` is a name and `60;seconds` is a number.
bool starts_comment(std::string_view item, std::size_t at) {
  if (item[at] != ';' && item[at] != '#') return false;
  if (at == 0 || item[at - 1] == ' ' || item[at - 1] == '\t' || at + 1 == item.size() || item[at + 1] == ' ')
    return true;
  const std::string_view before = item.substr(0, at);
  const bool number_follows = item[at + 1] >= '0' && item[at + 1] <= '9';
  return !number_follows && (item[at] == ';' || before.find_first_not_of("0123456789.") == std::string_view::npos);
}

/// Consumes one item, and leaves `rest` at the comma, the comment or the end that follows it.
IniItem take_item(std::string_view& rest, const IniEntry& entry) {
  using Quotes = std::pair<std::string_view, std::string_view>;
  for (const auto& [open, close] : {Quotes{"\"", "\""}, Quotes{"'", "'"}, Quotes{"\u201C", "\u201D"}}) {
    if (!rest.starts_with(open)) continue;
    const std::size_t end = rest.find(close, open.size());
    if (end == std::string_view::npos) entry.fail("a quote is opened and never closed");
    IniItem item{std::string(rest.substr(open.size(), end - open.size())), true};
    rest = trim(rest.substr(end + close.size()));
    if (!rest.empty() && rest.find_first_of(",;#") != 0) entry.fail("text after a closing quote: " + quote(rest));
    return item;
  }
  std::size_t end = 0;
  while (end < rest.size() && rest[end] != ',' && !starts_comment(rest, end)) ++end;
  IniItem item{std::string(trim(rest.substr(0, end)))};
  rest.remove_prefix(end);
  return item;
}

/// A command line keeps its commas and quotes.
std::string_view before_comment(std::string_view line) {
  char open = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const bool starts_word = at == 0 || line[at - 1] == ' ' || line[at - 1] == '\t';
    if (open == 0 && starts_word && (line[at] == ';' || line[at] == '#')) return line.substr(0, at);
    if (line[at] == '"' || line[at] == '\'') open = open == 0 ? line[at] : (open == line[at] ? '\0' : open);
  }
  return line;
}

void parse_items(std::string_view value, IniEntry& entry) {
  for (;; value.remove_prefix(1)) {
    const bool hugs_comma = !entry.items.empty() && !value.starts_with(' ');
    value = trim(value);
    IniItem item = take_item(value, entry);
    item.hugs_comma = hugs_comma;
    entry.ends_in_comma = !item.quoted && item.text.empty();
    if (!entry.ends_in_comma) entry.items.push_back(item);
    if (!value.starts_with(',')) break;
  }
  if (entry.items.empty()) entry.fail("no value");
}

IniEntry parse_entry(std::string_view key, std::string_view value, const std::string& origin) {
  IniEntry entry{canonical_key(key), {}, origin};
  if (entry.key.empty()) fail(origin, "a value with no key");
  try {
    parse_items(value, entry);
  } catch (const InputError&) {
    // Quoted words with no commas between them are no list, but they are a command line.
    if (entry.key != "command" || trim(before_comment(value)).empty()) throw;
    entry.items = {{std::string(trim(value))}};
  }
  entry.line = trim(before_comment(value));
  return entry;
}

IniSection& open_section(Ini& ini, std::string_view title, const std::string& origin) {
  const std::size_t dot = std::min(title.find('.'), title.size());
  const IniSection wanted{lower_case(trim(title.substr(0, dot))),
                          std::string(trim(title.substr(std::min(dot + 1, title.size())))),
                          origin,
                          {}};
  for (IniSection& section : ini.sections) {
    if (section.kind == wanted.kind && lower_case(section.name) == lower_case(wanted.name)) return section;
  }
  return ini.sections.emplace_back(wanted);
}

}  // namespace

std::string IniEntry::value() const {
  Words texts;
  for (const IniItem& item : items) texts.push_back(item.text);
  return join(texts, ",");
}

void IniEntry::fail(const std::string& cause) const { io::fail(origin, quote(key) + ": " + cause); }

const IniEntry* IniSection::find(const std::string& key) const {
  const auto entry = std::find_if(entries.begin(), entries.end(), [&](const IniEntry& e) { return e.key == key; });
  return entry == entries.end() ? nullptr : &*entry;
}

void IniSection::set(const IniEntry& entry) {
  const auto old = std::find_if(entries.begin(), entries.end(), [&](const IniEntry& e) { return e.key == entry.key; });
  (old == entries.end() ? entries.emplace_back() : *old) = entry;
}

const IniSection* Ini::find(const std::string& kind, const std::string& name) const {
  for (const IniSection& section : sections) {
    if (section.kind == kind && lower_case(section.name) == lower_case(name)) return &section;
  }
  return nullptr;
}

void Ini::set(const std::string& assignment) {
  const std::string origin = "--set " + assignment;
  const std::size_t equals = assignment.find('=');
  const std::size_t dot = assignment.rfind('.', equals);
  if (equals == std::string::npos || dot == std::string::npos) fail(origin, "expected section.key=value");
  const std::string_view text = assignment;
  open_section(*this, text.substr(0, dot), origin)
      .set(parse_entry(text.substr(dot + 1, equals - dot - 1), text.substr(equals + 1), origin));
}

Ini parse_ini(const std::string& text, const std::string& file) {
  Ini ini;
  IniSection* section = nullptr;
  const Words lines = split(text, '\n');
  for (int at = 0; at < length(lines); ++at) {
    const std::string& line = lines[at];
    const std::string origin = file + ", line " + std::to_string(at + 1);
    if (line.empty() || line[0] == ';' || line[0] == '#') continue;
    if (line[0] == '[') {
      const std::size_t end = line.find(']');
      const std::string_view after = trim(std::string_view(line).substr(std::min(end, line.size() - 1) + 1));
      if (end == std::string::npos || (!after.empty() && after.find_first_of(";#") != 0)) {
        fail(origin, quote(line) + " is no [section] line");
      }
      section = &open_section(ini, std::string_view(line).substr(1, end - 1), origin);
      continue;
    }
    const std::size_t equals = line.find_first_of("=:");
    if (equals == std::string::npos) fail(origin, quote(line) + " is not of the form key = value");
    if (section == nullptr) fail(origin, quote(line) + " stands before the first [section]");
    IniEntry entry = parse_entry(line.substr(0, equals), line.substr(equals + 1), origin);
    // A list goes on in the next line after a comma.
    for (; entry.ends_in_comma && at + 1 < length(lines); ++at) {
      const std::string& next = lines[at + 1];
      if (next.starts_with(';') || next.starts_with('#')) continue;
      if (next.empty() || next[0] == '[' || (next[0] != '"' && next.find('=') < next.find_first_of(";#"))) break;
      const IniEntry more = parse_entry(entry.key, next, origin);
      entry.items.insert(entry.items.end(), more.items.begin(), more.items.end());
      entry.ends_in_comma = more.ends_in_comma;
    }
    if (const IniEntry* earlier = section->find(entry.key))
      entry.fail("repeated; it is also set in " + earlier->origin);
    section->entries.push_back(entry);
  }
  return ini;
}

Ini read_ini(const std::string& path) { return parse_ini(read_text(path), display_name(path)); }

}  // namespace geocut::io
