#include "geometry/point_index.hpp"
#include "methods.hpp"

namespace geocut::disk_cover {

void cover_by_sweep(const CoverInstance& instance, Run& run) {
  const geometry::PointIndex centres(geometry::centres(instance.disks));
  const geometry::PointIndex points(geometry::approx(instance.points));
  double largest = 0;
  for (const geometry::Disk& disk : instance.disks) largest = std::max(largest, disk.radius.approx());
  IntList order = first_numbers(length(instance.points));
  sort_by(order, [&](int point) { return instance.points[point].x.approx(); });
  std::vector<bool> covered(order.size());
  Cover cover;
  Cover recent;
  for (const int point : order) {
    if (covered[point]) continue;
    run.deadline().check();
    const geometry::Vec at = instance.points[point].approx();
    std::erase_if(recent, [&](ColoredDisk chosen) {
      return instance.disks[chosen.disk].centre.x.approx() < at.x - 3.2 * largest - 1e-14 * std::abs(at.x);
    });
    // The disk that reaches farthest ahead, among those that have a colour free.
    IntList candidates = centres.near(at, largest);
    sort_by(candidates,
            [&](int disk) { return -instance.disks[disk].centre.x.approx() - instance.disks[disk].radius.approx(); });
    ColoredDisk choice{-1, instance.colors};
    for (int next = 0; next < length(candidates) && choice.color == instance.colors; ++next) {
      const geometry::Disk& disk = instance.disks[candidates[next]];
      if (!covers(disk, instance.points[point])) continue;
      const auto clashes = [&](ColoredDisk other) {
        return other.color == choice.color && meet(disk, instance.disks[other.disk]);
      };
      for (choice = {candidates[next], 0}; choice.color < instance.colors && std::ranges::any_of(recent, clashes);)
        ++choice.color;
    }
    if (choice.color == instance.colors) return;
    cover.push_back(choice);
    recent.push_back(choice);
    const geometry::Disk& disk = instance.disks[choice.disk];
    for (const int other : points.near(disk.centre.approx(), disk.radius.approx()))
      covered[other] = covered[other] || covers(disk, instance.points[other]);
  }
  offer(instance, cover, run);
}

}  // namespace geocut::disk_cover
