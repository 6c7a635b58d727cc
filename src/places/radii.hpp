#pragma once

#include "places/places.hpp"

namespace geocut {

Option radius_option();

/// The radius of a row, on the plane: the option `radius`, or else its column.
class Radii {
 public:
  /// `base` is the input, if the places are from a second file.
  Radii(const Places& places, const Options& options, Words& warnings, const Places* base = nullptr);
  [[nodiscard]] bool missing(RowId row) const;
  /// Refuses a negative one.
  [[nodiscard]] Decimal of(RowId row) const;

 private:
  const io::Table& table_;
  std::optional<io::Column> column_;
  Decimal common_;
  Decimal factor_{1};
};

/// Warns of the value in `row`, which Table::open_point has found.
std::string open_point_warning(const io::Table& table, RowId row, io::Column column);

}  // namespace geocut
