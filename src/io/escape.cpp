#include "io/escape.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace geocut::io {
namespace {

using Replacements = std::map<char, std::string_view>;

/// Control characters become spaces.
std::string substitute(std::string_view text, const Replacements& replacements) {
  std::string result;
  for (const char c : text) {
    if (const auto found = replacements.find(c); found != replacements.end()) {
      result += found->second;
    } else {
      result += static_cast<unsigned char>(c) < ' ' || c == '\x7F' ? ' ' : c;
    }
  }
  return result;
}

/// The letters of Latin-1 that pdfLaTeX can set without further packages.
bool latex_can_set(unsigned code) {
  return code >= 0xC0 && code <= 0xFF && code != 0xD0 && code != 0xDE && code != 0xF0 && code != 0xFE;
}

}  // namespace

std::string csv_cell(std::string_view text) {
  const bool formula = !text.empty() && std::string_view("=+-@\t\r").find(text[0]) != std::string_view::npos;
  std::string cell = (formula && !to_real(text) ? "'" : "") + std::string(text);
  if (cell.find_first_of(",;\"\n\r\t") == std::string::npos) return cell;
  return '"' + replace_all(cell, "\"", "\"\"") + '"';
}

std::string csv_line(const Words& cells) {
  Words escaped;
  escaped.reserve(cells.size());
  for (const std::string& cell : cells) escaped.push_back(csv_cell(cell));
  return join(escaped, ",") + "\n";
}

std::string xml_text(std::string_view text) {
  static const Replacements entities{{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&apos;"}};
  return substitute(text, entities);
}

std::string latex_text(std::string_view text) {
  static const Replacements commands{{'\\', "\\textbackslash{}"},
                                     {'{', "\\{"},
                                     {'}', "\\}"},
                                     {'$', "\\$"},
                                     {'&', "\\&"},
                                     {'#', "\\#"},
                                     {'%', "\\%"},
                                     {'_', "\\_"},
                                     {'^', "\\textasciicircum{}"},
                                     {'~', "\\textasciitilde{}"},
                                     {'<', "\\textless{}"},
                                     {'>', "\\textgreater{}"},
                                     {'|', "\\textbar{}"},
                                     {'[', "{[}"},
                                     {']', "{]}"},
                                     {'*', "{*}"}};
  const std::string escaped = replace_all(substitute(text, commands), "\u00B1", "$\\pm$");
  std::string result;
  for (std::size_t at = 0; at < escaped.size();) {
    const std::size_t start = at;
    unsigned code = static_cast<unsigned char>(escaped[at++]);
    if (code >= 0xC0) code &= code < 0xE0 ? 0x1FU : (code < 0xF0 ? 0x0FU : 0x07U);
    for (; at < escaped.size() && (static_cast<unsigned char>(escaped[at]) & 0xC0U) == 0x80; ++at) {
      code = (code << 6U) | (static_cast<unsigned char>(escaped[at]) & 0x3FU);
    }
    const bool settable = code < 0x80 || (latex_can_set(code) && at - start == 2);
    result += settable ? escaped.substr(start, at - start) : fmt::format("{{[}}U+{:04X}{{]}}", code);
  }
  return result;
}

std::string markdown_text(std::string_view text) {
  static const Replacements escapes{{'\\', "\\\\"}, {'|', "\\|"},  {'*', "\\*"},  {'_', "\\_"},
                                    {'`', "\\`"},   {'[', "\\["},  {']', "\\]"},  {'$', "\\$"},
                                    {'<', "&lt;"},  {'>', "&gt;"}, {'&', "&amp;"}};
  return substitute(text, escapes);
}

std::string gnuplot_string(std::string_view text) {
  // Single quotes stop backquote and macro substitution. gnuplot's scanner for macros loses track at a doubled quote or
  // a backslash before one, so neither is let through.
  static const Replacements lookalikes{{'\'', "\u2019"}, {'\\', "\u2216"}, {'`', "\u2018"}};
  return "'" + substitute(text, lookalikes) + "'";
}

std::string shell_word(std::string_view text) { return "'" + replace_all(text, "'", "'\\''") + "'"; }

}  // namespace geocut::io
