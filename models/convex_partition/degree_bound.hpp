#pragma once

#include "base/deadline.hpp"
#include "geometry/point_set.hpp"

namespace geocut::convex_partition {

/// An inner point between its two neighbours on a line.
struct Straight {
  int middle;
  geometry::Side ends;
};
/// Of the straights of one family, at most one can be the only edges at its middle.
using Families = std::vector<std::vector<Straight>>;

/// A bound on the faces from the degrees that the points need.
struct DegreeBound {
  double faces = 1;
  Families families{};  ///< those behind it, if it rests on any
};

DegreeBound degree_bound(const geometry::PointSet& points, const Deadline& deadline);

}  // namespace geocut::convex_partition
