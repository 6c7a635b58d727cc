#include <fmt/core.h>

#include "drawing/svg.hpp"
#include "instance.hpp"
#include "io/json.hpp"

namespace geocut::merge_disks {
namespace {

using geometry::Vec;

std::string style_of(bool merges) {
  return fmt::format(R"(fill="{0}" fill-opacity="0.3" stroke="{0}" stroke-width="{1}")",
                     drawing::safe_colour(merges ? 5 : 0), merges ? 1.4 : 0.7);
}

}  // namespace

std::string MergeInstance::draw(const Json& solution) const {
  const std::vector<std::optional<IntList>> members =
      solution.is_null() ? std::vector<std::optional<IntList>>(disks.size()) : members_in(solution);
  std::vector<double> radii;
  std::vector<bool> merges(disks.size());
  drawing::Bounds bounds;
  for (int disk = 0; disk < length(disks); ++disk) {
    radii.push_back(final_radius(disk, members[disk].value_or(IntList())).approx());
    bounds.include(disks[disk].centre.approx(), radii.back());
    for (const int member : members[disk].value_or(IntList())) merges[member] = merges[disk] = true;
  }
  // Before and after stand side by side, or one above the other if the map is wide.
  const Vec size{bounds.right - bounds.left, bounds.top - bounds.bottom};
  const double gutter = 0.06 * std::max(size.x, size.y);
  const Vec shift = size.x > 2 * size.y ? Vec{0, -size.y - gutter} : Vec{size.x + gutter, 0};
  const Vec corner{bounds.left, bounds.top + gutter / 4};
  bounds.include({bounds.right + shift.x, bounds.bottom + shift.y});
  bounds.top += gutter / 2;
  drawing::Svg svg(bounds, 40, 1400);
  const auto after = [&](Vec point) { return Vec{point.x + shift.x, point.y + shift.y}; };
  const auto draw_disk = [&](int disk, Vec centre, double radius) {
    // A disk too small to see is drawn as a dot.
    svg.circle(centre, std::max(radius, 0.8 / svg.scale()), style_of(merges[disk]), fmt::format("row {}", disk));
    if (radius * svg.scale() > 4) svg.dot(centre, 1.5, R"(fill="#222222")");
  };
  int kept = 0;
  for (int disk = 0; disk < length(disks); ++disk) {
    const Vec centre = disks[disk].centre.approx();
    draw_disk(disk, centre, disks[disk].radius.approx());
    if (!members[disk]) continue;
    ++kept;
    draw_disk(disk, after(centre), radii[disk]);
    for (const int member : *members[disk])
      svg.line({after(centre), after(disks[member].centre.approx())}, R"(stroke="#222222" stroke-width="0.6")");
  }
  svg.label(svg.pixel(corner), fmt::format("before: {} disks", disks.size()), R"(font-weight="bold")");
  svg.label(svg.pixel(after(corner)), solution.is_null() ? "after: no assignment" : fmt::format("after: {} kept", kept),
            R"(font-weight="bold")");
  for (const bool merged : {false, true}) {
    const Vec at{drawing::Svg::margin + (merged ? 150 : 8), svg.footer_top() + 12};
    svg.mark(at, 8, style_of(merged));
    svg.label({at.x + 14, at.y + 5}, merged ? "merged; a line leads to each member" : "unchanged");
  }
  if (places.projection) svg.scale_bar();
  return svg.finish();
}

}  // namespace geocut::merge_disks
