#pragma once

#include "base/deadline.hpp"
#include "base/lists.hpp"
#include "geometry/shapes.hpp"

namespace geocut::geometry {

/// A place where a circle, walked counter-clockwise, enters or leaves another disk.
struct Crossing {
  double angle = 0;  ///< in [0, 2 pi], good to about 1e-15
  int other = 0;
  bool enters = false;
  bool ties_previous = false;  ///< exactly the point of the crossing before it
};

/// How the other disks lie on one circle. Every decision is exact.
struct Circle {
  IntList holders;  ///< larger disks that hold the whole circle; they may touch it in one point
  IntList twins;    ///< identical disks
  IntList open;     ///< crossing disks that hold the circle just before angle 0
  /// By angle; at one point, entries come first. A disk that only touches enters and leaves at that point.
  std::vector<Crossing> crossings;
};

/// The arrangement of the disks' borders, circle by circle. `neighbours` lists the disks that meet.
std::vector<Circle> walk_circles(const std::vector<Disk>& disks, const IntLists& neighbours, const Deadline& deadline);

/// Sorted sets of closed disks that share a point. With `maximal_only` these are the arrangement's convex faces;
/// without it, all faces and touching points.
IntLists common_point_sets(const std::vector<Disk>& disks, bool maximal_only, const Deadline& deadline);

}  // namespace geocut::geometry
