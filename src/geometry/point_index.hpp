#pragma once

#include <memory>

#include "base/deadline.hpp"
#include "base/lists.hpp"
#include "geometry/shapes.hpp"

namespace geocut::geometry {

/// A k-d tree that narrows down the candidates for an exact predicate.
class PointIndex {
 public:
  explicit PointIndex(const std::vector<Vec>& points);
  PointIndex(PointIndex&&) noexcept;
  ~PointIndex();

  /// In no order: all points within `radius` of `centre`, and those that rounding could have moved past it.
  [[nodiscard]] IntList near(Vec centre, double radius) const;
  /// Whether `near` would give two points or more. It does not list a crowd.
  [[nodiscard]] bool has_several_near(Vec centre, double radius) const;
  /// The `count` nearest points by doubles, nearest first.
  [[nodiscard]] IntList nearest(Vec centre, int count) const;

 private:
  struct Tree;
  std::unique_ptr<Tree> tree_;
};

/// For each closed disk, the sorted list of the others that it meets.
IntLists meeting_disks(const std::vector<Disk>& disks, const Deadline& deadline);
/// The same for open disks: touching does not count.
IntLists overlapping_disks(const std::vector<Disk>& disks, const Deadline& deadline);

}  // namespace geocut::geometry
