#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/decimal.hpp"
#include "base/text.hpp"
#include "io/field.hpp"

namespace geocut {

/// A data row of a file, counted from 0. These are the ids in records.
enum class RowId : int {};
constexpr int number(RowId row) { return static_cast<int>(row); }

}  // namespace geocut

namespace geocut::io {

constexpr int max_rows = 20'000'000;
constexpr int max_columns = 20'000;

enum class Column : int {};
enum class DecimalMark { detect, point, comma };
/// In `geojson` and `gis` the first two columns hold each feature's position.
enum class Format { delimited, geojson, gis, cgshop, tsplib };

/// A record is checked against its file as that was read then, so each change of a file's meaning starts an edition.
enum class Edition { first = 1, second };

/// What a GIS file holds beside the text of its cells, so that its rows can be written back as they came.
struct Declared {
  std::vector<Field> fields;  ///< of the columns after the position
  std::string key_name;       ///< of the primary key, if there is one
  std::vector<std::int64_t> keys;
  std::vector<double> heights;  ///< NaN, or past the end, for none
  /// The texts that are empty or have spaces at an end. Any other empty cell is null.
  std::map<std::pair<RowId, Column>, std::string> untrimmed;
};

/// A file's rows as text, whatever its format, with the lines they came from.
class Table {
 public:
  /// For `header_line`, where a program holds the table. Messages then count its rows from 0.
  static constexpr long in_memory = 0;

  Table(std::string name, Format format, Words header, long header_line);
  /// The position comes first, and attributes of its names get `input_` before them.
  static Table of_features(std::string name, const Words& attributes, long header_line = 1);

  /// `cells` may be shorter than the header.
  void add_row(const Words& cells, long line);
  Column add_column(const std::string& title);
  /// Decides for each column whether "1,234" has a decimal comma. Call it after the last row.
  void settle_decimal_marks(DecimalMark given, bool semicolons);
  /// The column came from numbers, so its points are decimal points.
  void trust_points(Column column);
  /// For a workbook, which knows the cells that are numbers. Only the others then have a decimal mark to guess.
  void settle_cell_types(const std::function<bool(long line, int column)>& is_number, DecimalMark given);
  /// Whether a workbook holds the cell as a number. Nothing for any other file.
  [[nodiscard]] std::optional<bool> is_typed_number(RowId row, Column column) const;

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] Format format() const { return format_; }
  [[nodiscard]] bool has_geometry() const { return format_ == Format::geojson || format_ == Format::gis; }
  [[nodiscard]] const Words& header() const { return header_; }
  [[nodiscard]] const std::string& title(Column column) const { return header_[static_cast<int>(column)]; }
  [[nodiscard]] int size() const { return static_cast<int>(lines_.size()); }
  [[nodiscard]] long line(RowId row) const { return lines_[geocut::number(row)]; }
  /// For a message: "line 7", or "feature 7" in a file that has no lines.
  [[nodiscard]] std::string where(RowId row) const;

  /// The column with the first of `names` that occurs, in any letter case.
  [[nodiscard]] std::optional<Column> find(const Words& names) const;
  /// The same, or an error that lists the columns found and ends with `advice`.
  [[nodiscard]] Column require(const Words& names, const std::string& advice = "") const;
  /// The column that a user names: by its title, or else by its number from 1.
  [[nodiscard]] Column chosen(const std::string& name, const std::string& advice = "") const;

  [[nodiscard]] std::string_view text(RowId row, Column column) const;
  /// Empty, or one of the usual words for no value.
  [[nodiscard]] bool missing(RowId row, Column column) const;
  [[nodiscard]] Decimal decimal(RowId row, Column column) const;
  /// The same for a measured value, which may have a currency, a per cent sign or a flag.
  [[nodiscard]] Decimal quantity(RowId row, Column column) const;
  /// The same for a part of the cell's text.
  [[nodiscard]] Decimal read_cell(RowId row, Column column, std::string_view digits) const;
  /// A row with a value such as "120.000", if nothing in its column says whether that point groups thousands.
  [[nodiscard]] std::optional<RowId> open_point(Column column) const;
  /// For a column whose numbers stay under 1000, so that an open "12.500" or "12,500" is twelve and a half.
  [[nodiscard]] Decimal small_decimal(RowId row, Column column) const;
  /// Nothing where decimal() would fail.
  [[nodiscard]] std::optional<Decimal> try_decimal(RowId row, Column column) const;

  [[noreturn]] void fail(RowId row, const std::string& cause) const;
  /// Names the column and the value before the cause.
  [[noreturn]] void fail(RowId row, Column column, const std::string& cause) const;
  [[noreturn]] void fail_at_header(const std::string& cause) const;

  /// The whole text of a JSON file, so that it can be written back with nothing lost.
  std::string json_source;
  /// The coordinate system that the file declares, as PROJ reads it; empty for none.
  std::string system;
  /// How many of the features are polygons, each read as a point inside it.
  int polygons = 0;
  Declared declared;
  Words warnings;

 private:
  [[nodiscard]] DecimalMark mark_of(RowId row, Column column) const;

  std::string name_;
  Format format_;
  Words header_;
  long header_line_;
  std::string cells_;
  std::vector<std::uint32_t> cell_starts_{0};
  std::vector<std::uint32_t> row_starts_{0};
  std::vector<std::uint32_t> lines_;
  std::vector<DecimalMark> marks_;
  std::vector<bool> mark_is_guessed_;
  std::vector<bool> is_typed_number_;  ///< by cell
  bool takes_any_small_ = false;
};

/// A column title reduced to what identifies it: lower case, with no unit in brackets.
std::string column_key(std::string_view title);
/// The runs of letters and digits in a title, in lower case.
Words title_words(std::string_view title);
/// The same, where a capital after a small letter starts a word too, as in "RadiusKm".
Words camel_words(std::string_view title);
/// What a title has in brackets, or else its last word if that is a unit of length, as in "radius_km".
std::string unit_in_title(std::string_view title);
/// Equal for texts that differ only in letter case or in Unicode form.
std::string folded(std::string_view text);

}  // namespace geocut::io
