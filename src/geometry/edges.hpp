#pragma once

#include "base/deadline.hpp"
#include "base/square.hpp"
#include "geometry/point_set.hpp"

namespace geocut::geometry {

/// Which of two edges of equal value a greedy triangulation takes first.
enum class Ties { fewest_crossings, most_crossings };

/// The edges of a point set: the segments between two of its points that pass through no third. They are numbered, and
/// stored from their lesser end. The set must span an area.
class Edges {
 public:
  Edges(const PointSet& points, const Deadline& deadline);

  [[nodiscard]] const PointSet& points() const { return points_; }
  [[nodiscard]] int size() const { return length(ends_); }
  [[nodiscard]] Side ends(int edge) const { return ends_[edge]; }
  /// -1 for a segment that is no edge.
  [[nodiscard]] int number(Side segment) const { return numbers_(segment.from, segment.to); }
  /// The first point after `from` on the segment.
  [[nodiscard]] int step(Side segment) const { return steps_(segment.from, segment.to); }
  /// The other ends of a point's edges, counter-clockwise.
  [[nodiscard]] const IntList& around(int point) const { return around_[point]; }

  [[nodiscard]] bool is_inner(int point) const { return along_border_[point] < 0; }
  /// Whether a counter-clockwise walk around the hull takes this edge in this direction.
  [[nodiscard]] bool leads_along_border(Side edge) const { return along_border_[edge.from] == edge.to; }
  [[nodiscard]] bool on_border(int edge) const {
    return leads_along_border(ends(edge)) || leads_along_border(ends(edge).reversed());
  }
  /// The corners of a polygon with all points on its sides between them.
  [[nodiscard]] IntList whole_border(const IntList& corners) const;

  /// Takes each edge of `order` that crosses none taken before.
  [[nodiscard]] IntList uncrossed(const IntList& order) const;
  /// Takes the uncrossed edges `first`, and then goes by falling value. Ties go by how many edges of positive value
  /// an edge crosses.
  [[nodiscard]] IntList greedy_triangulation(const std::vector<double>& values, const IntList& first = {},
                                             Ties ties = Ties::fewest_crossings) const;
  /// The sorted edges of a triangulation together with those that a flip would bring in.
  [[nodiscard]] IntList with_flips(const IntList& triangulation) const;
  [[nodiscard]] IntList numbers(const Sides& sides) const;
  [[nodiscard]] Sides ends(const IntList& edges) const { return pick(ends_, edges); }

 private:
  const PointSet& points_;
  Sides ends_;
  Square<int> numbers_;
  Square<int> steps_;
  IntLists around_;
  IntList along_border_;
};

/// For each point the other ends of its sides, counter-clockwise.
IntLists neighbours_in_turn(const PointSet& points, const Sides& sides);
/// The faces, counter-clockwise, of a graph that splits the hull into convex ones.
IntLists faces_of(const PointSet& points, const Sides& sides);

}  // namespace geocut::geometry
