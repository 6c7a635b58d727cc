#include <fmt/core.h>

#include <set>

#include "base/errors.hpp"
#include "certificate/check/plain_geometry.hpp"
#include "instance.hpp"

namespace geocut::disk_cover {
namespace {

void check_colors(const CoverInstance& instance, const Cover& cover) {
  std::vector<geometry::Vec> centres;
  for (const ColoredDisk& chosen : cover) centres.push_back(instance.disks[chosen.disk].centre.approx());
  const plain::Strips strip(centres);
  for (const ColoredDisk& first : cover) {
    const geometry::Disk& a = instance.disks[first.disk];
    // Two disks that meet lie within twice the larger radius.
    for (const ColoredDisk& second : pick(cover, strip.around(a.centre.approx(), 2 * a.radius.approx()))) {
      const geometry::Disk& b = instance.disks[second.disk];
      if (first.disk == second.disk || first.color != second.color) continue;
      if (plain::squared_distance(a.centre, b.centre) > plain::square(exact(a.radius) + exact(b.radius))) continue;
      throw WrongSolution(fmt::format("disks {} and {} meet and both have colour {}",
                                      number(instance.disk_rows[first.disk]), number(instance.disk_rows[second.disk]),
                                      first.color));
    }
  }
}

void check_points(const CoverInstance& instance, const Cover& cover) {
  const plain::Strips strip(geometry::approx(instance.points));
  std::vector<bool> covered(instance.points.size());
  for (const ColoredDisk& chosen : cover) {
    const geometry::Disk& disk = instance.disks[chosen.disk];
    const Rational reach = plain::square(exact(disk.radius));
    for (const int point : strip.around(disk.centre.approx(), disk.radius.approx())) {
      if (!covered[point]) covered[point] = plain::squared_distance(disk.centre, instance.points[point]) <= reach;
    }
  }
  for (int point = 0; point < length(covered); ++point) {
    if (!covered[point])
      throw WrongSolution(fmt::format("the point in row {} is not covered", number(instance.point_rows[point])));
  }
}

}  // namespace

double CoverInstance::verify(const Json& solution) const {
  const Cover cover = cover_of(*this, solution);
  std::set<int> seen;
  for (const ColoredDisk& chosen : cover) {
    if (!seen.insert(chosen.disk).second)
      throw WrongSolution(fmt::format("disk {} is listed twice", number(disk_rows[chosen.disk])));
  }
  check_colors(*this, cover);
  check_points(*this, cover);
  return length(cover);
}

}  // namespace geocut::disk_cover
