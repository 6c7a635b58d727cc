#pragma once

#include "geometry/point_index.hpp"
#include "instance.hpp"

namespace geocut::disk_cover {

/// Which disk covers which point. With `reduce-points`, a point is left out if each disk over some other point covers
/// it too; the rest are numbered anew. No cover and no colouring is lost by that.
class Coverage {
 public:
  Coverage(const CoverInstance& source, Run& run);

  [[nodiscard]] int point_count() const { return length(disks_over); }
  [[nodiscard]] int disk_count() const { return length(points_in); }
  [[nodiscard]] bool meet(int a, int b) const { return geometry::meet(instance.disks[a], instance.disks[b]); }
  /// In no order, `disk` among them.
  [[nodiscard]] IntList disks_meeting(int disk) const;
  /// The disks that cover a point; no minimum cover has another.
  [[nodiscard]] IntList useful_disks() const;

  const CoverInstance& instance;
  IntLists points_in;   ///< for each disk, sorted
  IntLists disks_over;  ///< for each point, sorted

 private:
  geometry::PointIndex centres_;
  double largest_radius_ = 0;
};

/// Settles an instance that has no points, or one that no disk reaches. Every method asks this first.
bool settle_trivial(const CoverInstance& instance, Run& run);

}  // namespace geocut::disk_cover
