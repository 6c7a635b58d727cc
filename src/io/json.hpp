#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "io/json_fwd.hpp"

namespace geocut::io {

constexpr int max_json_depth = 100;

/// Throws InputError with the line. `name` is for messages.
Json parse_json(const std::string& text, const std::string& name);
Json read_json(const std::string& path);
/// Refuses an object with a key twice, which programs read in different ways.
Json read_unambiguous_json(const std::string& path);
/// Throws InputError where `text` nests too deeply for the recursive parts of the library.
void check_json_depth(const std::string& text, const std::string& name);
[[noreturn]] void fail_json(const std::string& text, const std::string& name, std::size_t byte, const char* what);

/// A line for each top-level member, so that a record stays readable however long its solution is.
std::string json_text(const Json& value);
/// Whole numbers without a decimal point, and null for infinity.
Json json_number(double value);

}  // namespace geocut::io
