#pragma once

#include <cstdint>
#include <memory>
#include <tuple>

#include "base/lists.hpp"
#include "geometry/shapes.hpp"

namespace geocut::geometry {

/// A directed segment between two points of a PointSet.
struct Side {
  int from = 0;
  int to = 0;

  [[nodiscard]] Side reversed() const { return {to, from}; }
  friend auto operator<=>(const Side&, const Side&) = default;
};
using Sides = std::vector<Side>;

/// The side of a polygon that leaves its corner number `at`.
inline Side side_of(const IntList& polygon, int at) {
  return {polygon[at], polygon[at + 1 == length(polygon) ? 0 : at + 1]};
}

/// Distinct points, numbered by x and then by y, with exact predicates. So the points of a line are numbered in their
/// order along it, and a polygon's first corner is the one with the least number.
class PointSet {
 public:
  /// Those of `places` at the `positions`, which must be in sorted order and distinct.
  PointSet(const std::vector<Point>& places, const IntList& positions);

  [[nodiscard]] int size() const { return length(shifted_); }
  /// Relative to the lower left corner of the set, in units of its finest digit.
  [[nodiscard]] Vec approx(int point) const { return shifted_[point]; }

  /// The sign of the cross product: 1 if `second` points to the left of `first`.
  [[nodiscard]] int turn(Side first, Side second) const {
    if (narrow_.empty()) return wide_turn(first, second);
    __extension__ using Product = __int128;
    const auto [a, b, c, d] =
        std::tie(narrow_[first.from], narrow_[first.to], narrow_[second.from], narrow_[second.to]);
    const Product left = static_cast<Product>(b.x - a.x) * (d.y - c.y);
    const Product right = static_cast<Product>(b.y - a.y) * (d.x - c.x);
    return static_cast<int>(left > right) - static_cast<int>(left < right);
  }
  /// 1 if `c` lies left of the line from `a` to `b`, and 0 on it.
  [[nodiscard]] int turn(int a, int b, int c) const { return turn(Side{a, b}, Side{a, c}); }

  /// Whether they meet in one point that ends neither.
  [[nodiscard]] bool cross(Side first, Side second) const {
    return turn(first.from, first.to, second.from) * turn(first.from, first.to, second.to) < 0 &&
           turn(second.from, second.to, first.from) * turn(second.from, second.to, first.to) < 0;
  }
  /// Whether the segment meets the open interior of a convex, counter-clockwise polygon.
  [[nodiscard]] bool enters(Side segment, const IntList& polygon) const;

  /// The order in which a convex polygon takes its sides from its first corner on: by angle, counter-clockwise from
  /// just past straight down. Of two sides that continue each other the later comes first, so that a walk in this
  /// order makes true corners only.
  [[nodiscard]] bool comes_before(Side first, Side second) const;
  /// The same for all parallel segments; others may share it.
  [[nodiscard]] double slope(Side segment) const;

  enum class Straight { skip, keep };
  /// The hull of the sorted `points`, counter-clockwise from the first. `keep` needs three points that span an area.
  [[nodiscard]] IntList hull(const IntList& points, Straight straight) const;
  [[nodiscard]] IntList border() const { return hull(first_numbers(size()), Straight::keep); }
  [[nodiscard]] bool on_one_line() const { return hull(first_numbers(size()), Straight::skip).size() < 3; }

  /// The sides of a triangulation that has the `required` ones, which must not cross, and is Delaunay otherwise.
  [[nodiscard]] Sides delaunay(const Sides& required = {}) const;

  struct Wide;
  /// It may be made anew, in linear time.
  [[nodiscard]] std::shared_ptr<const Wide> wide() const;

 private:
  struct Narrow {
    std::int64_t x;
    std::int64_t y;
  };

  bool take_small(const std::vector<Point>& places, const IntList& positions, int unit);
  void take_any(const std::vector<Point>& points, int unit);
  [[nodiscard]] int wide_turn(Side first, Side second) const;

  std::vector<Vec> shifted_;
  std::vector<Narrow> narrow_;        ///< empty unless all coordinates fit
  std::shared_ptr<const Wide> wide_;  ///< null if doubles hold the coordinates exactly
};

}  // namespace geocut::geometry
