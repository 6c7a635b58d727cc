#pragma once

#include <mutex>

#include "instance.hpp"
#include "subdivision.hpp"

namespace geocut::convex_partition {

/// Simulated annealing, which keeps the better regions of each result and offers what it finds. Any thread may use it.
class LocalSearch {
 public:
  LocalSearch(const ConvexInstance& instance, Run& run);

  /// Anneals the best partition again and again, for so many moves a point in all.
  void improve(double moves_a_point, int threads);
  /// Anneals another partition.
  void polish(const geometry::Sides& sides, double moves_a_point);
  [[nodiscard]] IntLists best_faces() const;

 private:
  [[nodiscard]] Subdivision annealed(Subdivision current, double first_heat, double moves_a_point, Random random) const;
  [[nodiscard]] Random fresh_random();
  void keep(const Subdivision& found);

  const ConvexInstance& instance_;
  const geometry::PointSet& points_;
  Run& run_;
  mutable std::mutex mutex_;  ///< for all below
  Random random_;
  Subdivision best_;
  double pace_;  ///< moves a point in the next annealing
};

}  // namespace geocut::convex_partition
