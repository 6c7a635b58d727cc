#pragma once

#include "base/random.hpp"
#include "geometry/point_set.hpp"

namespace geocut::convex_partition {

/// A convex partition that changes an edge at a time, after Zheng, Spalding-Jamieson and Zhang (2020). An edge's end is
/// loose if the angles at that point stay convex without the edge. An edge with two loose ends can go, and one with a
/// loose end can swing about the other.
class Subdivision {
 public:
  /// `sides` are the edges of a convex partition.
  Subdivision(const geometry::PointSet& points, const geometry::Sides& sides);

  [[nodiscard]] int face_count() const { return edge_count_ - points_->size() + 1; }
  [[nodiscard]] geometry::Sides sides() const;

  /// Removes what edges can go, except the sorted `kept`.
  void thin_out(const geometry::Sides& kept = {});
  /// The edges that both have split the hull into regions. This takes the other's edges in each region where they are
  /// fewer, or as many.
  [[nodiscard]] Subdivision crossed_with(const Subdivision& other) const;
  /// One step of annealing: each inner half-edge would split its face at the rate `heat`, and each loose end moves at
  /// the rate 1.
  void stir(double heat, Random& random);

 private:
  /// A half-edge has its face on the left, and its twin is the one whose number differs in the last bit.
  struct Half {
    int from = -1;  ///< -1 while unused
    int next = 0;
    int previous = 0;
    int loose_at = -1;  ///< its place in `loose_`, if its start is loose
  };

  static int twin(int half) { return half % 2 == 0 ? half + 1 : half - 1; }
  [[nodiscard]] int from(int half) const { return halves_[half].from; }
  [[nodiscard]] int to(int half) const { return from(twin(half)); }
  [[nodiscard]] int next(int half) const { return halves_[half].next; }
  [[nodiscard]] int previous(int half) const { return halves_[half].previous; }
  [[nodiscard]] bool is_loose(int half) const { return halves_[half].loose_at >= 0; }

  void link(int first, int second);
  void set_loose(int half, bool loose);
  void review(int half);
  void review_corner(int into);
  void remove(int half);
  void insert(int into_first, int into_second);
  void swing(int half, bool leftwards);
  void split(int half);

  const geometry::PointSet* points_;
  std::vector<Half> halves_;
  IntList loose_;
  IntList unused_;
  int border_halves_;  ///< those along the hull come first, the outer ones with odd numbers
  int edge_count_;
};

}  // namespace geocut::convex_partition
