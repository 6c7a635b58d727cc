#pragma once

#include <string>
#include <string_view>

#include "base/text.hpp"

/// Each function keeps a user's text from being taken for markup, a formula or a command.
namespace geocut::io {

/// Quotes where needed, and puts an apostrophe before what a spreadsheet would run as a formula.
std::string csv_cell(std::string_view text);
std::string csv_line(const Words& cells);
std::string xml_text(std::string_view text);
std::string latex_text(std::string_view text);
std::string markdown_text(std::string_view text);
/// These two include the quotes.
std::string gnuplot_string(std::string_view text);
std::string shell_word(std::string_view text);

}  // namespace geocut::io
