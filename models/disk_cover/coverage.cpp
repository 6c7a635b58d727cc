#include "coverage.hpp"

#include "base/memory.hpp"
#include "base/subsets.hpp"

namespace geocut::disk_cover {

Coverage::Coverage(const CoverInstance& source, Run& run)
    : instance(source), centres_(geometry::centres(source.disks)) {
  const Timed timed(run.stats(), "geometry_seconds");
  const geometry::PointIndex index(geometry::approx(instance.points));
  disks_over.resize(instance.points.size());
  double entries = 0;
  for (int at = 0; at < length(instance.disks); ++at) {
    run.deadline().check();
    const geometry::Disk& disk = instance.disks[at];
    largest_radius_ = std::max(largest_radius_, disk.radius.approx());
    for (const int point : index.near(disk.centre.approx(), disk.radius.approx())) {
      if (!covers(disk, instance.points[point])) continue;
      disks_over[point].push_back(at);
      ++entries;
    }
    if (at % 16 == 0)
      require_memory("the lists of points in each disk", 24 * entries, "fewer --sites, or --method auto");
  }
  if (run.options().flag("reduce-points") && instance.unreachable.empty()) {
    disks_over = pick(disks_over, minimal_sets(disks_over, length(instance.disks), run.deadline()));
  }
  points_in = transpose(disks_over, length(instance.disks));
}

IntList Coverage::disks_meeting(int disk) const {
  const geometry::Disk& own = instance.disks[disk];
  IntList found = centres_.near(own.centre.approx(), own.radius.approx() + largest_radius_);
  std::erase_if(found, [&](int other) { return !meet(disk, other); });
  return found;
}

IntList Coverage::useful_disks() const {
  IntList disks = first_numbers(disk_count());
  std::erase_if(disks, [&](int disk) { return points_in[disk].empty(); });
  return disks;
}

bool settle_trivial(const CoverInstance& instance, Run& run) {
  if (!instance.unreachable.empty()) run.report_infeasible(instance.unreachable);
  if (instance.points.empty()) {
    offer(instance, {}, run);
    run.report_bound(0);
  }
  return run.closed();
}

}  // namespace geocut::disk_cover
