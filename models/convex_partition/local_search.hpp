#pragma once

#include "instance.hpp"
#include "subdivision.hpp"

namespace geocut::convex_partition {

/// Simulated annealing, which offers what it finds.
class LocalSearch {
 public:
  LocalSearch(const ConvexInstance& instance, Run& run);

  /// Anneals the best partition again and again, each time twice as slowly, for about so many moves a point in all.
  void improve(double moves_a_point);
  /// Anneals another partition.
  void polish(const geometry::Sides& sides, double moves_a_point);
  [[nodiscard]] IntLists best_faces() const;

 private:
  void anneal(Subdivision current, double first_heat, double moves_a_point);
  void keep(const Subdivision& found);

  const ConvexInstance& instance_;
  const geometry::PointSet& points_;
  Run& run_;
  Random random_;
  Subdivision best_;
  double pace_ = 50;
};

/// A bound on the faces from the degrees that the points need.
double degree_bound(const geometry::PointSet& points, const Deadline& deadline);

}  // namespace geocut::convex_partition
