#include "io/json.hpp"

#include <cmath>
#include <set>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "io/files.hpp"

namespace geocut::io {
namespace {

long line_of(std::string_view text, std::size_t byte) {
  const std::string_view before = text.substr(0, byte);
  return 1 + std::count(before.begin(), before.end(), '\n');
}

std::string compact(const Json& value) { return value.dump(-1, ' ', false, Json::error_handler_t::replace); }

}  // namespace

void check_json_depth(const std::string& text, const std::string& name) {
  int depth = 0;
  bool in_string = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '"') in_string = !in_string;
    if (in_string) {
      if (c == '\\') ++at;
    } else if (c == ']' || c == '}') {
      --depth;
    } else if ((c == '[' || c == '{') && ++depth > max_json_depth) {
      throw InputError(name, line_of(text, at),
                       "JSON nests deeper than the limit of " + std::to_string(max_json_depth));
    }
  }
}

void fail_json(const std::string& text, const std::string& name, std::size_t byte, const char* what) {
  std::string cause = what;
  const std::size_t colon = cause.find(": ");
  cause.erase(0, (colon != std::string::npos ? colon : cause.find("] ")) + 2);
  throw InputError(name, line_of(text, byte > 0 ? byte - 1 : 0), "bad JSON: " + printable(cause.substr(0, 200)));
}

Json parse_json(const std::string& text, const std::string& name) {
  check_json_depth(text, name);
  try {
    return Json::parse(text);
  } catch (const Json::parse_error& error) {
    fail_json(text, name, error.byte, error.what());
  } catch (const Json::exception& error) {
    fail_json(text, name, 0, error.what());
  }
}

Json read_json(const std::string& path) { return parse_json(read_text(path), display_name(path)); }

Json read_unambiguous_json(const std::string& path) {
  const std::string text = read_text(path);
  Json value = parse_json(text, display_name(path));
  std::vector<std::set<std::string>> open_objects;
  std::string_view last_string;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '{') open_objects.emplace_back();
    if (text[at] == '}') open_objects.pop_back();
    if (text[at] == ':') {
      const std::string key = Json::parse(last_string);
      if (!open_objects.back().insert(key).second)
        throw InputError(display_name(path), line_of(text, at), "the key " + quote(key) + " is given twice");
    }
    if (text[at] != '"') continue;
    const std::size_t start = at++;
    while (text[at] != '"') at += text[at] == '\\' ? 2 : 1;
    last_string = std::string_view(text).substr(start, at + 1 - start);
  }
  return value;
}

std::string json_text(const Json& value) {
  std::string text;
  for (const auto& member : value.items()) {
    text += (text.empty() ? "" : ",\n ") + compact(member.key()) + ": " + compact(member.value());
  }
  return "{" + text + "}\n";
}

Json json_number(double value) {
  if (!std::isfinite(value)) return nullptr;
  if (value == std::round(value) && std::abs(value) < 1e15) return static_cast<std::int64_t>(value);
  return value;
}

}  // namespace geocut::io
