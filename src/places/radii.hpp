#pragma once

#include "places/places.hpp"

namespace geocut {

Option radius_option();

/// The radius of a row, on the plane: the option `radius`, or else its column.
class Radii {
 public:
  /// `base` is the input, if the places are from a second file.
  Radii(const Places& places, const Options& options, Reading& reading, const Places* base = nullptr);
  [[nodiscard]] bool missing(RowId row) const;
  /// Refuses a negative one.
  [[nodiscard]] Decimal of(RowId row) const;

 private:
  void find_unit_column(bool has_own_unit, Reading& reading);
  /// For a unit that the row names in `column`.
  [[nodiscard]] Decimal factor_for(const Decimal& metres, RowId row, io::Column column) const;

  const Places& places_;
  const io::Table& table_;
  std::optional<io::Column> unit_column_;
  std::optional<io::Column> column_;
  Decimal common_;
  Decimal factor_{1};
};

/// Notes for the summary which radii are used.
void note_radii(const Places& places, const std::vector<geometry::Disk>& disks, Reading& reading);

/// Warns of the value in `row`, which Table::open_point has found.
std::string open_point_warning(const io::Table& table, RowId row, io::Column column);

}  // namespace geocut
