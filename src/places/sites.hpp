#pragma once

#include "drawing/svg.hpp"
#include "geometry/point_set.hpp"
#include "places/places.hpp"

namespace geocut {

/// The distinct positions of a file, as the points of a PointSet.
struct Sites {
  explicit Sites(const std::vector<geometry::Point>& positions);

  /// The first row of each of these points.
  [[nodiscard]] IntList first_rows(const IntList& some) const;

  /// Each row that repeats a position, in order, with the first row there.
  [[nodiscard]] std::vector<std::pair<RowId, RowId>> repeats() const;

  IntLists rows;  ///< by point, ascending
  geometry::PointSet points;
};

/// Throws InputError unless the points span an area.
void require_area(const Sites& sites, const io::Table& table);

/// An empty picture of all places and of `bounds`, with a caption.
drawing::Svg canvas_for(const Places& places, const std::string& caption, drawing::Bounds bounds = {});
/// A radius for points' dots, in pixels, that keeps them apart.
double dot_radius(int count);

}  // namespace geocut
