#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace geocut {

using Words = std::vector<std::string>;

/// Without white space at either end, no-break spaces included.
std::string_view trim(std::string_view text);
std::string lower_case(std::string_view text);
/// The trimmed pieces between separators.
Words split(std::string_view text, char separator);
std::string join(const Words& words, std::string_view separator = ", ");
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);
bool contains(const Words& words, std::string_view word);

/// With each control character, line ends too, spelt out as in \x1B, so that a terminal only shows it.
std::string printable(std::string_view text);
/// The same, but it keeps the line ends.
std::string printable_lines(std::string_view text);
/// A user's text in quotes, cut short and without control characters, for a message.
std::string quote(std::string_view text);
/// "; did you mean 'x'?" with the nearest of `known`, or the whole list when none is near.
std::string suggestion(std::string_view word, const Words& known);

/// The whole of `text` as a number.
std::optional<long> to_integer(std::string_view text);
std::optional<double> to_real(std::string_view text);
/// At most `digits` significant digits, and no exponent for whole numbers.
std::string number_text(double value, int digits = 10);

}  // namespace geocut
