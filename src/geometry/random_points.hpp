#pragma once

#include "base/random.hpp"
#include "geometry/shapes.hpp"

namespace geocut::geometry {

/// Uniform in the unit square, to nine decimals. Up to 2,000 points, one in line with two others is drawn again.
std::vector<Point> general_points(int count, Random& random);
/// Distinct whole points from 0 to `side` - 1, of which there must be enough.
std::vector<Point> grid_points(int count, int side, Random& random);

}  // namespace geocut::geometry
