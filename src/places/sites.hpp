#pragma once

#include "geometry/point_set.hpp"
#include "places/canvas.hpp"

namespace geocut {

/// The distinct positions of places, as the points of a PointSet.
struct Sites {
  explicit Sites(const std::vector<geometry::Point>& positions);

  /// The first place at each of these points.
  [[nodiscard]] IntList first_places(const IntList& some) const;

  /// Each place that repeats a position, in order, with the first one there.
  [[nodiscard]] std::vector<std::pair<int, int>> repeats() const;

  IntLists places;  ///< by point, ascending
  geometry::PointSet points;
};

/// Throws InputError unless the points span an area.
void require_area(const Sites& sites, const Places& places);

}  // namespace geocut
