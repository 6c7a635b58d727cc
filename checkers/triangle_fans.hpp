#pragma once

#include "base/square.hpp"
#include "certificate/check/plane.hpp"
#include "checks.hpp"

namespace geocut::check {

/// The distinct points of a set, its edges and its empty triangles. An edge is a segment with no third point on it.
class Fans {
 public:
  /// A counter-clockwise triangle with no point strictly inside, without its least corner.
  struct Far {
    int from;
    int to;
  };

  explicit Fans(const Points& points);

  [[nodiscard]] int size() const { return plane.size(); }
  [[nodiscard]] bool is_edge(int a, int b) const { return next(a, b) == b; }
  [[nodiscard]] bool is_inner(int point) const { return onward[point] < 0; }
  /// An edge's number, in either direction.
  [[nodiscard]] int number(int a, int b) const { return std::min(a, b) * size() + std::max(a, b); }
  /// The factor of a side in its edge's row. Sides cancel inside the hull, and sum to 1 along its border.
  [[nodiscard]] int sign(int a, int b) const { return a < b || onward[a] == b ? 1 : -1; }
  /// Whether the segment from a to b meets the interior of a convex, counter-clockwise polygon.
  [[nodiscard]] bool enters(int a, int b, const IntList& polygon) const;

  proof::Plane plane;
  Square<int> next;  ///< the first point after a on the way to b
  IntList onward;    ///< the next point counter-clockwise on the hull's border, or -1
  bool is_flat = true;
  /// For each least corner its triangles, in counter-clockwise order of their last corners.
  std::vector<std::vector<Far>> triangles;

 private:
  void find_edges();
  void find_triangles(int first);
};

}  // namespace geocut::check
