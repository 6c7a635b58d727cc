#include "frame.hpp"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

#include "base/errors.hpp"
#include "base/lists.hpp"
#include "io/coordinates.hpp"
#include "io/encoding.hpp"
#include "io/files.hpp"

namespace geocut {
namespace {

using Geometry = embed::Frame::Geometry;

void write_cell(const std::string& text, std::string& cell) { cell = io::as_utf8(std::string(trim(text))); }

template <class Number>
void write_cell(Number value, std::string& cell) {
  std::array<char, 32> digits;
  cell.assign(digits.data(),
              std::isnan(value) ? digits.data() : std::to_chars(digits.begin(), digits.end(), value).ptr);
}

std::size_t size_of(const embed::Column& column) {
  return std::visit([](const auto& cells) { return cells.size(); }, column.cells);
}

io::Table empty_table(const embed::Frame& frame, const std::string& name, const Words& given) {
  const int skipped = frame.geometry == Geometry::none ? 0 : (frame.geometry == Geometry::points ? 2 : 1);
  if (frame.columns.empty() || length(frame.columns) < skipped) throw InputError(name + ": it has no columns");
  Words titles;
  for (const embed::Column& column : frame.columns) {
    if (size_of(column) != size_of(frame.columns[0])) {
      throw InputError(fmt::format("{}: column {} has {} rows, and {} has {}", name, quote(column.title),
                                   size_of(column), quote(frame.columns[0].title), size_of(frame.columns[0])));
    }
    titles.push_back(io::as_utf8(std::string(trim(column.title))));
  }
  titles.erase(titles.begin(), titles.begin() + skipped);
  if (!given.empty() && given.size() != titles.size())
    throw InputError(fmt::format("{}: it has {} columns, and --columns names {}", name, titles.size(), given.size()));
  if (!given.empty()) titles = given;
  if (frame.geometry == Geometry::none) return {name, io::Format::delimited, titles, io::Table::in_memory};
  return io::Table::of_features(name, titles, io::Table::in_memory);
}

/// Replaces the first cell, which is well-known text, by the two coordinates that it stands for.
void put_spot(Words& cells, io::Table& table, io::Edition edition) {
  try {
    const io::Spot spot = cells[0].empty() ? io::Spot() : io::spot_of_wkt(cells[0], edition);
    table.polygons += spot.is_polygon ? 1 : 0;
    cells[0] = spot.coordinates[1];
    cells.insert(cells.begin(), spot.coordinates[0]);
  } catch (const BadNumber& cause) {
    throw InputError(fmt::format("{}, row {}: the geometry {}", table.name(), table.size(), cause.what()));
  }
}

}  // namespace

io::Table table_of(const embed::Frame& frame, const std::string& name, const io::TableRequest& request) {
  io::Table table = empty_table(frame, name, request.columns);
  table.system = frame.system;
  const std::size_t rows = std::min<std::size_t>(size_of(frame.columns[0]), request.first);
  if (rows == 0) table.fail_at_header("it has no rows");
  Words cells;
  std::size_t bytes = 0;
  for (std::size_t row = 0; row < rows; ++row) {
    cells.resize(frame.columns.size());
    for (int at = 0; at < length(cells); ++at) {
      std::visit([&](const auto& values) { write_cell(values[row], cells[at]); }, frame.columns[at].cells);
      bytes += cells[at].size();
    }
    if (bytes > io::max_file_bytes)
      table.fail_at_header(fmt::format("it is larger than the limit of {} MB", io::max_file_bytes >> 20U));
    if (frame.geometry == Geometry::text) put_spot(cells, table, request.edition);
    table.add_row(cells, static_cast<long>(row));
  }
  table.settle_decimal_marks(request.decimal, false);
  const int shift = frame.geometry == Geometry::text ? 1 : 0;
  for (int at = 0; at < length(table.header()); ++at) {
    if ((table.has_geometry() && at < 2) || !std::holds_alternative<Words>(frame.columns[at - shift].cells))
      table.trust_points(io::Column{at});
  }
  return table;
}

}  // namespace geocut
