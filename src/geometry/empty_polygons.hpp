#pragma once

#include <functional>
#include <map>

#include "base/bitset.hpp"
#include "geometry/edges.hpp"

namespace geocut::geometry {

/// The convex polygons with no point of the set in their interior, each as its true corners, counter-clockwise from
/// the first. Such a polygon is a fan of empty triangles from its first corner, whose far sides turn left (Avis and
/// Rappaport, 1985). Its weight is the sum over its sides; an infinite weight bars a side.
class EmptyPolygons {
 public:
  EmptyPolygons(const Edges& edges, const Deadline& deadline);

  /// Bars the polygons whose interior meets one of these edges, each from its lesser end, in place of any before.
  void keep_clear(const Sides& edges);

  struct Lightest {
    double weight;
    IntList corners;
  };
  /// For each last side, the lightest polygon that ends in it, if it weighs less than `below`. The time is linear in
  /// the number of empty triangles: recurrence 3.4 of Sapucaia (2022).
  [[nodiscard]] std::vector<Lightest> lightest(const Square<double>& weights, double below, int threads);
  /// Sets each side to the weight of the lightest polygon that has it. The weights are those of the last `lightest`.
  void weigh_sides(const Square<double>& weights, Square<float>& lightest) const;

  /// Visits all of weight at most `most`, with at most so many corners, until `visit` says false; then it says false.
  bool visit(const Square<double>& weights, double most, const std::function<bool(const IntList&)>& visit,
             int most_corners = std::numeric_limits<int>::max()) const;

 private:
  /// Without its first corner.
  struct Triangle {
    std::uint16_t from;
    std::uint16_t to;
    /// `from`, or the number of points if the side from the first corner to there may not become a diagonal.
    std::uint16_t through;
  };
  struct Fan {
    std::vector<Triangle> all;  ///< in the order of their far sides
    std::vector<Triangle> open;
    /// For each open one, the one before it with the same last corner, or -1; and the last of each such list.
    IntList earlier, last_into;
    /// For each open one, the lightest chain from the first corner that ends with its far side.
    std::vector<double> chains;
  };
  class Walk;

  const Bitset& entered_by(Side edge);
  /// `ends` gets for each point the lightest chain that ends there.
  void weigh_chains(int first, const Square<double>& weights, std::vector<double>& chains,
                    std::vector<double>& ends) const;
  [[nodiscard]] IntList corners_of(int first, int last, const Square<double>& weights) const;

  const Edges& edges_;
  const Deadline& deadline_;
  std::vector<Fan> fans_;  ///< by first corner
  int triangle_count_ = 0;
  std::map<Side, Bitset> entered_;
};

}  // namespace geocut::geometry
