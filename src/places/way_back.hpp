#pragma once

#include "places/places.hpp"

namespace geocut {

/// Takes the corners of polygons from the plane back to the file's coordinates.
class WayBack {
 public:
  explicit WayBack(const Places& places);

  /// A ring, or a line or a point for fewer than three corners. In degrees it is cut at the date line (RFC 7946,
  /// section 3.1.9), and may so have several parts.
  [[nodiscard]] Lines outline(const std::vector<geometry::Point>& corners) const;

 private:
  using Vec = geometry::Vec;

  /// Longitudes run on across the date line, so that a polygon there stays whole until it is cut.
  [[nodiscard]] Vec unbroken(Vec at) const;
  [[nodiscard]] Vec corner(const geometry::Point& point) const;
  [[nodiscard]] std::optional<Vec> on_plane(Vec at) const;
  /// A straight side of the plane is a curve in the file's system, so it is halved until chords follow it.
  void bend(Vec from, Vec to, Vec start, Vec end, int depth, std::vector<Vec>& line) const;

  const Places& places_;
  std::map<geometry::Point, Vec> original_;
  double tolerance_ = 0;  ///< squared: a ten-thousandth of the map
  std::optional<double> middle_;
};

}  // namespace geocut
