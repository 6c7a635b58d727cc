#pragma once

#include "base/square.hpp"
#include "instance.hpp"

namespace geocut::coarseness {

/// An island is known by its true corners, counter-clockwise from the first: one for a point, two for a segment.
///
/// Whatever adds up over the points of an island adds up over its sides and its first corner: a side that runs back
/// counts its start and the points between its ends that are on or under it, and one that runs forward takes off those
/// that are under it (Eppstein et al., 1992).
class Islands {
 public:
  /// Throws TooLarge.
  Islands(const CoarseInstance& instance, const Deadline& deadline);

  [[nodiscard]] const geometry::PointSet& points() const { return points_; }
  [[nodiscard]] IntList members(const IntList& corners) const;
  [[nodiscard]] int excess(const IntList& corners) const;
  /// What each side counts of a value for each point.
  [[nodiscard]] Square<double> side_sums(const std::vector<double>& values, int threads = 1) const;

  [[nodiscard]] int excess_of_point(int point) const { return instance_.excess[point]; }
  [[nodiscard]] int excess_of_side(int from, int to) const { return static_cast<int>(side_excess_(from, to)); }
  /// Those with one or two corners, whose discrepancy is at least `least`.
  [[nodiscard]] IntLists flat_ones(int least) const;

 private:
  const CoarseInstance& instance_;
  const geometry::PointSet& points_;
  std::vector<signed char> heights_;        ///< for a < c and each point between them: -1 under the segment, 0 on it
  std::vector<std::size_t> first_heights_;  ///< of each first point
  Square<double> side_excess_;
};

}  // namespace geocut::coarseness
