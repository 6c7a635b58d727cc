#pragma once

#include <functional>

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
  [[nodiscard]] std::vector<Lightest> lightest(const Square<double>& weights, double below, int threads = 1) const;

  /// Visits all of weight at most `most`, with at most so many corners, until `visit` says false; then it says false.
  bool visit(const Square<double>& weights, double most, const std::function<bool(const IntList&)>& visit,
             int most_corners = std::numeric_limits<int>::max()) const;

 private:
  struct Triangle {
    Side far;
    bool barred = false;
    bool extendable = false;  ///< whether the side back to the first corner may become a diagonal
  };
  struct Chains;
  class Walk;

  void weigh_chains(int first, const Square<double>& weights, Chains& chains) const;

  const Edges& edges_;
  const Deadline& deadline_;
  std::vector<std::vector<Triangle>> fans_;  ///< by first corner, in the order of their far sides
};

}  // namespace geocut::geometry
