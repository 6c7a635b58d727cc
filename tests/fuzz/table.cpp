#include "io/coordinates.hpp"
#include "io/encoding.hpp"
#include "io/json.hpp"
#include "io/numbers.hpp"
#include "io/read_table.hpp"
#include "target.hpp"

namespace {

/// A cell in every notation of a position. Polygons are GDAL's to read.
void read_as_position(std::string_view cell) {
  using namespace geocut;
  fuzz::require(io::bare_number(cell).size() <= cell.size());
  if (const auto pair = io::coordinate_pair(cell)) fuzz::require((*pair)[0].size() + (*pair)[1].size() <= cell.size());
  try {
    if (io::is_wkt(cell) && lower_case(cell).starts_with("point")) fuzz::require(!io::spot_of_wkt(cell).is_polygon);
    fuzz::require(std::isfinite(io::read_angle(cell, io::Angle::longitude).approx()));
  } catch (const BadNumber&) {
    return;
  }
}

}  // namespace

/// Every format, with and without names for the columns. Whatever is read can be written as JSON.
void geocut::fuzz::take(const std::string& bytes) {
  io::TableRequest request;
  if (bytes.size() % 4 == 0) request.columns = {"x", "y"};
  if (bytes.size() % 4 == 1) {
    request.may_be_header = request.is_header;
    request.numbered = {1, 2};
  }
  const io::Table table = io::parse_table(io::decode(bytes, "f"), "f", request);
  for (int row = 0; row < table.size(); ++row) {
    require(table.line(RowId{row}) >= 1);
    for (int column = 0; column < static_cast<int>(table.header().size()); ++column) {
      require(!Json(table.text(RowId{row}, io::Column{column})).dump().empty());
      read_as_position(table.text(RowId{row}, io::Column{column}));
      require(!table.try_decimal(RowId{row}, io::Column{column}) || !table.missing(RowId{row}, io::Column{column}));
    }
  }
  require(table.decimal(RowId{0}, table.require({"x", "lon"})).sign() < 2);
}
