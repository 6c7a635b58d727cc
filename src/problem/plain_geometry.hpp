#pragma once

#include <algorithm>

#include "base/lists.hpp"
#include "base/rational.hpp"
#include "geometry/shapes.hpp"

/// Geometry for verifiers: plain fractions, with none of the methods' filters or trees.
namespace geocut::plain {

inline Rational squared_distance(const geometry::Point& a, const geometry::Point& b) {
  const Rational dx = exact(a.x) - exact(b.x);
  const Rational dy = exact(a.y) - exact(b.y);
  return dx * dx + dy * dy;
}

inline Rational square(const Rational& value) { return value * value; }

/// Points sorted by x, to pass over those that are plainly too far away.
class Strip {
 public:
  explicit Strip(std::vector<geometry::Vec> points)
      : points_(std::move(points)), by_x_(first_numbers(length(points_))) {
    sort_by(by_x_, [&](int point) { return points_[point].x; });
  }

  /// All points within `reach` of `centre`, and some more.
  [[nodiscard]] IntList around(geometry::Vec centre, double reach) const {
    const double wide = 1.000001 * reach + 1e-12 * (std::abs(centre.x) + std::abs(centre.y));
    IntList found;
    auto point =
        std::partition_point(by_x_.begin(), by_x_.end(), [&](int p) { return points_[p].x < centre.x - wide; });
    for (; point != by_x_.end() && points_[*point].x <= centre.x + wide; ++point) {
      if (std::abs(points_[*point].y - centre.y) <= wide) found.push_back(*point);
    }
    return found;
  }

 private:
  std::vector<geometry::Vec> points_;
  IntList by_x_;
};

}  // namespace geocut::plain
