#pragma once

#include <array>
#include <optional>
#include <string>

#include "io/table.hpp"

/// The ways to write a position in a cell, other than as one plain number.
namespace geocut::io {

enum class Angle { longitude, latitude };

/// Degrees from a text such as 48°45'30"N, N 48 45.5, 48:45:30 or 48.75S. Throws BadNumber.
Decimal read_angle(std::string_view text, Angle angle);
/// Spells out the short forms 48-45-30N and 484530N for `read_angle`. Any other text stays.
std::string with_parted_digits(std::string_view text);
/// The kind of angle that a hemisphere's letter in the text gives away.
std::optional<Angle> angle_named_in(std::string_view text);

/// Whether it starts like a geometry in well-known text, such as "POINT (2 48)", or in the hexadecimal well-known
/// binary that PostGIS exports.
bool is_wkt(std::string_view text);
/// The code of the coordinate system that such a geometry names.
std::optional<long> srid_in(std::string_view text);
/// The two coordinates, in the order written, of a cell such as "48.75, 2.25" or "(48.75 2.25)".
std::optional<std::array<std::string, 2>> coordinate_pair(std::string_view text);

/// The one position that a geometry in well-known text stands for.
struct Spot {
  std::array<std::string, 2> coordinates;  ///< x first; both empty for an empty geometry
  bool is_polygon = false;
  std::optional<double> height{};
};
/// A polygon gives a point inside its largest part. Throws BadNumber for a line, for several points and for faulty
/// text.
Spot spot_of_wkt(std::string_view text, Edition edition = Edition::second);

}  // namespace geocut::io
