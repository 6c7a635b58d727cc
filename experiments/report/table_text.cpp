#include "report/table_text.hpp"

#include "base/lists.hpp"
#include "io/escape.hpp"

namespace geocut::experiments {
namespace {

int visible_width(const std::string& text) {
  return static_cast<int>(std::count_if(text.begin(), text.end(), [](unsigned char c) { return (c & 0xC0U) != 0x80; }));
}

bool holds_numbers(const TextTable& table, int column) {
  return std::all_of(table.rows.begin(), table.rows.end(), [&](const Words& row) {
    return row[column].empty() || to_real(row[column].substr(0, row[column].find(' ')));
  });
}

std::string line(const Words& cells, std::string (*escape)(std::string_view), const char* separator) {
  Words escaped;
  for (const std::string& cell : cells) escaped.push_back(escape(cell));
  return join(escaped, separator);
}

}  // namespace

std::string as_csv(const TextTable& table) {
  std::string text = io::csv_line(table.header);
  for (const Words& row : table.rows) text += io::csv_line(row);
  return text;
}

std::string as_markdown(const TextTable& table) {
  std::string text = "| " + line(table.header, io::markdown_text, " | ") + " |\n|";
  for (int column = 0; column < length(table.header); ++column) text += holds_numbers(table, column) ? "--:|" : "---|";
  for (const Words& row : table.rows) text += "\n| " + line(row, io::markdown_text, " | ") + " |";
  return text + "\n";
}

std::string as_terminal_text(const TextTable& table) {
  std::vector<Words> rows{table.header};
  rows.insert(rows.end(), table.rows.begin(), table.rows.end());
  Words lines(rows.size());
  for (int column = 0; column < length(table.header); ++column) {
    int width = 0;
    for (const Words& row : rows) width = std::max(width, visible_width(row[column]));
    const bool to_right = holds_numbers(table, column);
    for (int at = 0; at < length(rows); ++at) {
      std::string cell = rows[at][column];
      std::replace_if(
          cell.begin(), cell.end(), [](unsigned char c) { return c < ' '; }, ' ');
      cell.insert(to_right ? 0 : cell.size(), width - visible_width(cell), ' ');
      lines[at] += (column == 0 ? "" : "  ") + cell;
    }
  }
  return join(lines, "\n") + "\n";
}

std::string as_latex(const TextTable& table) {
  std::string text = "\\begin{tabular}{";
  for (int column = 0; column < length(table.header); ++column) text += holds_numbers(table, column) ? 'r' : 'l';
  text += "}\n\\hline\n" + line(table.header, io::latex_text, " & ") + " \\\\\n\\hline\n";
  for (const Words& row : table.rows) text += line(row, io::latex_text, " & ") + " \\\\\n";
  return text + "\\hline\n\\end{tabular}\n";
}

}  // namespace geocut::experiments
