#include "geometry/point_index.hpp"
#include "instance.hpp"
#include "places/annotated.hpp"

namespace geocut::disk_cover {
namespace {

/// For each point the nearest of the chosen disks that cover it.
IntList serving_disks(const CoverInstance& instance, const Cover& cover) {
  IntList serving(instance.points.size(), -1);
  const geometry::PointIndex index(geometry::approx(instance.points));
  for (const auto& [disk, color] : cover) {
    for (const int point : index.near(instance.disks[disk].centre.approx(), instance.disks[disk].radius.approx())) {
      const auto distance_to = [&](int mast) {
        return squared_distance(instance.disks[mast].centre.approx(), instance.points[point].approx());
      };
      if (covers(instance.disks[disk], instance.points[point]) &&
          (serving[point] < 0 || distance_to(disk) < distance_to(serving[point])))
        serving[point] = disk;
    }
  }
  return serving;
}

}  // namespace

std::string CoverInstance::write(const std::string& /*option*/, const std::string& path, const Json& solution) const {
  const Cover cover = question().cover_in(solution);
  const int input_rows = places.table.size();
  const Words blank(input_rows + (own_sites ? cover.size() : 0));
  AddedColumn row{"row", blank};
  AddedColumn mast{"mast", blank};
  AddedColumn channel{"channel", blank};
  AddedColumn reach{"reach", blank};
  for (int at = 0; at < input_rows; ++at) row.cells[at] = std::to_string(at);
  const IntList serving = serving_disks(*this, cover);
  for (int point = 0; point < length(points); ++point)
    mast.cells[number(point_rows[point])] = std::to_string(number(disk_rows.at(serving[point])));
  // Masts from a file of their own get rows after the input's.
  std::optional<OtherPlaces> sites;
  if (own_sites) sites.emplace(OtherPlaces{*own_sites, {}});
  for (const auto& [disk, color] : cover) {
    const int at = sites ? input_rows + length(sites->chosen) : number(disk_rows[disk]);
    if (sites) sites->chosen.push_back(disk);
    mast.cells[at] = std::to_string(number(disk_rows[disk]));
    channel.cells[at] = std::to_string(color + 1);
    reach.cells[at] = disks[disk].radius.text();
  }
  return annotated_table(places, all_rows(places.table), {row, mast, channel, reach}, path, sites);
}

}  // namespace geocut::disk_cover
