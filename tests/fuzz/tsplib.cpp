#include <cmath>

#include "io/encoding.hpp"
#include "io/read_table.hpp"
#include "target.hpp"

void geocut::fuzz::take(const std::string& bytes) {
  const io::Table table = io::parse_tsplib(io::decode(bytes, "f"), "f", {});
  for (int row = 0; row < table.size(); ++row) {
    for (const int column : {1, 2}) require(std::isfinite(table.decimal(RowId{row}, io::Column{column}).approx()));
  }
}
