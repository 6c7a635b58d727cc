#pragma once

#include <array>
#include <vector>

#include "base/rational.hpp"
#include "geometry/shapes.hpp"

/// What disks hide of a circle, in angles of a known accuracy. An angle is a double, or a Rational of 1,000 bits.
namespace geocut::verifier {

struct ExactDisk {
  explicit ExactDisk(const geometry::Disk& disk);

  Rational x, y, r;
  /// Each coordinate as the sum of two doubles, so that a difference of two keeps all its digits.
  std::array<double, 2> split_x, split_y;
  double radius;
};

/// What of a circle lies in another disk's interior: `half` either way around `middle`.
template <class Angle>
struct Shade {
  bool interiors_meet = false;
  Angle middle = 0;
  Angle half = 0;
  Angle error = 0;  ///< of either end, with what the sums of `uncovered` round off
};

Shade<double> quick_shade(const ExactDisk& own, const ExactDisk& other);
Shade<Rational> precise_shade(const ExactDisk& own, const ExactDisk& other);

/// `low` widens each shade by its error, and `high` narrows it.
enum class Estimate { low = 1, middle = 0, high = -1 };

/// The stretches of the circle that no shade covers, counter-clockwise from the angle 0.
template <class Angle>
std::vector<std::array<Angle, 2>> uncovered(const std::vector<Shade<Angle>>& shades, Estimate estimate);

}  // namespace geocut::verifier
