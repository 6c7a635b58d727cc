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

/// Points sorted along their longer extent, to pass over those that are plainly too far away.
class Strip {
 public:
  explicit Strip(std::vector<geometry::Vec> points)
      : points_(std::move(points)), along_(first_numbers(length(points_))) {
    const auto extent = [&](double geometry::Vec::*axis) {
      const auto [low, high] =
          std::minmax_element(points_.begin(), points_.end(), [&](auto a, auto b) { return a.*axis < b.*axis; });
      return points_.empty() ? 0 : (*high).*axis - (*low).*axis;
    };
    if (extent(across_) > extent(axis_)) std::swap(axis_, across_);
    sort_by(along_, [&](int point) { return points_[point].*axis_; });
  }

  /// All points within `reach` of `centre`, and some more.
  [[nodiscard]] IntList around(geometry::Vec centre, double reach) const {
    const double wide = 1.000001 * reach + 1e-12 * (std::abs(centre.x) + std::abs(centre.y));
    IntList found;
    auto point = std::partition_point(along_.begin(), along_.end(),
                                      [&](int p) { return points_[p].*axis_ < centre.*axis_ - wide; });
    for (; point != along_.end() && points_[*point].*axis_ <= centre.*axis_ + wide; ++point) {
      if (std::abs(points_[*point].*across_ - centre.*across_) <= wide) found.push_back(*point);
    }
    return found;
  }

 private:
  std::vector<geometry::Vec> points_;
  IntList along_;
  double geometry::Vec::*axis_ = &geometry::Vec::x;
  double geometry::Vec::*across_ = &geometry::Vec::y;
};

}  // namespace geocut::plain
