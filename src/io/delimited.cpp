// Tables with commas, semicolons, tabs, bars or spaces between cells, quoted as in RFC 4180.
#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/lists.hpp"
#include "io/numbers.hpp"
#include "io/read_table.hpp"

namespace geocut::io {
namespace {

constexpr int max_lines_above_header = 100;

class RowScanner {
 public:
  RowScanner(std::string_view text, char delimiter) : text_(text), delimiter_(delimiter) {}

  /// Reads the next row that is not blank. False at the end of the text.
  bool next(Words& cells) {
    while (at_ < text_.size()) {
      row_line_ = line_;
      cells.clear();
      do {
        cells.push_back(cell());
      } while (at_ < text_.size() && text_[at_++] == delimiter_);
      ++line_;
      if (std::any_of(cells.begin(), cells.end(), [](const std::string& c) { return !c.empty(); })) return true;
    }
    return false;
  }
  [[nodiscard]] long line() const { return row_line_; }
  [[nodiscard]] bool quote_left_open() const { return quote_left_open_; }
  [[nodiscard]] char delimiter() const { return delimiter_; }

 private:
  [[nodiscard]] bool is_padding(char c) const { return c == ' ' || (c == '\t' && delimiter_ != '\t'); }

  std::string cell() {
    while (at_ < text_.size() && is_padding(text_[at_])) ++at_;
    const long first_line = line_;
    std::string content = at_ < text_.size() && text_[at_] == '"' ? quoted() : "";
    const std::size_t start = at_;
    while (at_ < text_.size() && text_[at_] != '\n' && text_[at_] != delimiter_) ++at_;
    // Text after the closing quote shows that this quote opened another cell, and that rows were swallowed.
    if (line_ != first_line && !trim(text_.substr(start, at_ - start)).empty()) quote_left_open_ = true;
    return std::string(trim(content.append(text_.substr(start, at_ - start))));
  }

  std::string quoted() {
    std::string content;
    for (++at_; at_ < text_.size(); ++at_) {
      if (text_[at_] == '"' && (++at_ == text_.size() || text_[at_] != '"')) return content;
      if (text_[at_] == '\n') ++line_;
      content += text_[at_];
    }
    quote_left_open_ = true;
    return content;
  }

  std::string_view text_;
  char delimiter_;
  std::size_t at_ = 0;
  long line_ = 1;
  long row_line_ = 1;
  bool quote_left_open_ = false;
};

Words without_empty_tail(Words cells) {
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

bool is_number(const std::string& cell) {
  for (const DecimalMark mark : {DecimalMark::point, DecimalMark::comma}) {
    try {
      read_number(cell, mark);
      return true;
    } catch (const BadNumber&) {
      continue;
    }
  }
  return false;
}

bool is_comment(const Words& cells, char delimiter) {
  return cells[0].starts_with('#') && (delimiter == ' ' || without_empty_tail(cells).size() == 1);
}

/// The delimiters worth trying, the likeliest first: a comma can also be a decimal mark, and a space is everywhere.
std::string delimiters(std::string_view text) {
  const std::string first_line = lower_case(text.substr(0, std::min<std::size_t>(text.find('\n'), 20)));
  const std::size_t at = first_line.starts_with('"') ? 1 : 0;
  if (first_line.size() > at + 4 && first_line.compare(at, 4, "sep=") == 0) return {first_line[at + 4]};
  return "\t;,| ";
}

/// Where the table starts: a scanner just before its first data row, and the column names.
struct Start {
  RowScanner scanner;
  Words header;
  long line;
};

std::optional<Start> find_header(std::string_view text, char delimiter, const TableRequest& request) {
  RowScanner scanner(text, delimiter);
  Words cells;
  for (int tried = 0; tried < max_lines_above_header && scanner.next(cells); ++tried) {
    if (cells[0].starts_with('#') && cells.size() > 1) {
      // A header written as a comment, as NumPy does.
      cells[0] = trim(std::string_view(cells[0]).substr(1));
      if (cells[0].empty() && delimiter == ' ') cells.erase(cells.begin());
    }
    Words keys;
    for (const std::string& cell : without_empty_tail(cells)) keys.push_back(column_key(cell));
    if (!keys.empty() && !keys[0].starts_with("sep=") && request.is_header(keys)) {
      return Start{scanner, without_empty_tail(cells), scanner.line()};
    }
  }
  return std::nullopt;
}

std::optional<Start> find_first_data(std::string_view text, char delimiter, const Words& columns) {
  RowScanner scanner(text, delimiter);
  Words cells;
  for (int tried = 0; tried < max_lines_above_header; ++tried) {
    const RowScanner before = scanner;
    if (!scanner.next(cells)) break;
    if (is_comment(cells, delimiter)) continue;
    // A row with one bad number is still data, and gets its error later.
    if (cells.size() > 1 && std::any_of(cells.begin(), cells.end(), is_number) &&
        (delimiter != ' ' || cells.size() == columns.size() ||
         std::count_if(cells.begin(), cells.end(), is_number) > 1)) {
      return Start{before, columns, scanner.line()};
    }
  }
  return std::nullopt;
}

Start find_start(std::string_view text, const std::string& name, const TableRequest& request) {
  // One byte of a longer character would cut others in two.
  if (static_cast<unsigned char>(delimiters(text).front()) >= 0x80)
    throw InputError(name, 1, "the separator after sep= must be an ASCII character");
  std::optional<Start> best;
  for (const char delimiter : delimiters(text)) {
    // A title such as "x and y of the wells" must not pass for a header between spaces.
    if (delimiter == ' ' && best) break;
    std::optional<Start> start = request.columns.empty() ? find_header(text, delimiter, request)
                                                         : find_first_data(text, delimiter, request.columns);
    if (start && (!best || start->line < best->line)) best = std::move(start);
  }
  if (best) return *best;
  // No line has the wanted columns. Take the likeliest header, so that the error can list what is there.
  for (const char delimiter : delimiters(text)) {
    if (std::optional<Start> start = find_header(text, delimiter, TableRequest()); start && request.columns.empty()) {
      if (!std::all_of(start->header.begin(), start->header.end(), is_number)) return *start;
      throw InputError(name, start->line, "the file has no header; name its columns with --columns, such as x,y,r");
    }
  }
  throw InputError(name, 1, "found no table of two or more columns in " + quote(text.substr(0, text.find('\n'))));
}

}  // namespace

Table parse_delimited(std::string_view text, const std::string& name, const TableRequest& request) {
  Start start = find_start(text, name, request);
  RowScanner& scanner = start.scanner;
  Table table(name, Format::delimited, start.header, start.line);
  Words cells;
  while (table.size() < request.first && scanner.next(cells)) {
    if (scanner.quote_left_open()) throw InputError(name, scanner.line(), "a quote is opened and never closed");
    if (is_comment(cells, scanner.delimiter())) continue;
    while (cells.size() > start.header.size() && cells.back().empty()) cells.pop_back();
    if (cells.size() > start.header.size()) {
      throw InputError(
          name, scanner.line(),
          fmt::format("{} cells where there are {} columns ({}); a value that holds the separator needs quotes",
                      cells.size(), start.header.size(), quote(join(start.header))));
    }
    table.add_row(cells, scanner.line());
  }
  table.settle_decimal_marks(request.decimal, scanner.delimiter() == ';');
  return table;
}

}  // namespace geocut::io
