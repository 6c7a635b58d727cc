#pragma once

#include "certificate/check/cases.hpp"
#include "geometry/shapes.hpp"

namespace geocut::proof {

/// Disks, or points as disks of no radius, in whole multiples of their finest digit and from their lower left corner.
class Plane {
 public:
  explicit Plane(const std::vector<geometry::Disk>& disks);

  [[nodiscard]] int size() const { return length(x); }
  [[nodiscard]] Integer squared(int a, int b) const {
    return (x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]);
  }
  /// All centres at most `reach` from that of `a`, its own too, in rising order of their numbers.
  [[nodiscard]] IntList near(int a, const Integer& reach) const;
  /// 1 if the segment from c to d points left of that from a to b, and 0 if they are parallel.
  [[nodiscard]] int turn(int a, int b, int c, int d) const;
  /// 1 if c is left of the line from a to b.
  [[nodiscard]] int turn(int a, int b, int c) const { return turn(a, b, a, c); }

  std::vector<Integer> x, y, r;
  Rational unit;

 private:
  /// Coordinates without their last `shift_` bits, so that they fit a machine word.
  std::vector<std::int64_t> short_x_, short_y_;
  unsigned shift_ = 0;
  IntList by_x_;
};

/// The distinct points, sorted by x and then by y. So the points of a line are numbered along it.
Plane distinct_points(std::vector<geometry::Point> points);

}  // namespace geocut::proof
