#include "io/files.hpp"
#include "io/json.hpp"
#include "io/read_table.hpp"
#include "target.hpp"

/// Every format, with and without names for the columns. Whatever is read can be written as JSON.
void geocut::fuzz::take(const std::string& bytes) {
  io::TableRequest request;
  if (bytes.size() % 4 == 0) request.columns = {"x", "y"};
  const io::Table table = io::parse_table(io::decode(bytes, "f"), "f", request);
  for (int row = 0; row < table.size(); ++row) {
    require(table.line(RowId{row}) >= 1);
    for (int column = 0; column < static_cast<int>(table.header().size()); ++column) {
      require(!Json(table.text(RowId{row}, io::Column{column})).dump().empty());
      require(!table.try_decimal(RowId{row}, io::Column{column}) || !table.missing(RowId{row}, io::Column{column}));
    }
  }
  require(table.decimal(RowId{0}, table.require({"x", "lon"})).sign() < 2);
}
