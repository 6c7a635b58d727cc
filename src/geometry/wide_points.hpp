#pragma once

#include "base/rational.hpp"
#include "geometry/point_set.hpp"

namespace geocut::geometry {

/// A PointSet's coordinates as whole numbers of any size, for constructions.
struct PointSet::Wide {
  std::vector<Integer> x;
  std::vector<Integer> y;
};

}  // namespace geocut::geometry
