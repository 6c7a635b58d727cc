#pragma once

#include <memory>

#include "geometry/projection.hpp"
#include "io/table.hpp"
#include "problem/problem.hpp"

namespace geocut {

/// The options that say how to read any file of places, followed by `own`.
std::vector<Option> with_place_options(const std::vector<Option>& own);
Option radius_option();

/// A table whose rows have positions in the plane.
struct Places {
  io::Table table;
  std::vector<geometry::Point> points{};
  /// Both are set only for a file in degrees.
  std::vector<geometry::LonLat> degrees{};
  std::shared_ptr<const geometry::Projection> projection{};
};

/// Reads any supported format, and projects degrees to metres, rounded to the millimetre.
Places read_places(const std::string& path, const Options& options, geometry::Preserve preserve, Reading& reading);
/// A second file, whole, on the plane of `base`.
Places read_more_places(const std::string& path, const Options& options, const Places& base);

/// The radius of a row: the option `radius`, or else its column. On the ground that is in metres, or `radius (km)`.
class Radii {
 public:
  Radii(const Places& places, const Options& options);
  [[nodiscard]] static bool available(const io::Table& table, const Options& options);
  [[nodiscard]] bool missing(RowId row) const { return column_ && table_.missing(row, *column_); }
  /// Refuses a negative one.
  [[nodiscard]] Decimal of(RowId row) const;

 private:
  const io::Table& table_;
  std::optional<io::Column> column_;
  Decimal common_;
  bool in_kilometres_ = false;
};

}  // namespace geocut
