#include <fmt/core.h>

#include <array>
#include <map>

#include "drawing/svg.hpp"
#include "instance.hpp"
#include "io/json.hpp"

namespace geocut::disk_cover {
namespace {

/// The border's dashes tell the colours apart in grey print too.
std::string style_of(int color) {
  constexpr std::array dashes{"none", "7 3", "2 2.5", "9 3 2 3", "12 4"};
  return fmt::format(R"(fill="{0}" fill-opacity="0.2" stroke="{0}" stroke-width="1.6" stroke-dasharray="{1}")",
                     drawing::safe_colour(color), dashes[color % dashes.size()]);
}

void draw_legend(drawing::Svg& svg, const Cover& cover) {
  std::map<int, int> disks_of_color;
  for (const ColoredDisk& chosen : cover) ++disks_of_color[chosen.color];
  geometry::Vec at{drawing::Svg::margin, svg.footer_top() + 38};
  for (const auto& [color, count] : disks_of_color) {
    constexpr double entry_width = 150;
    if (at.x + entry_width > svg.width()) {
      at = {drawing::Svg::margin, at.y + 26};
      svg.grow_footer(26);
    }
    svg.mark({at.x + 10, at.y}, 10, style_of(color));
    svg.label({at.x + 26, at.y + 5}, fmt::format("colour {}: {}", color, count));
    at.x += entry_width;
  }
}

}  // namespace

std::string CoverInstance::draw(const Json& solution) const {
  Cover cover;
  drawing::Bounds bounds;
  if (!solution.is_null()) cover = cover_of(*this, solution);
  for (const geometry::Point& point : points) bounds.include(point.approx());
  for (const ColoredDisk& chosen : cover)
    bounds.include(disks[chosen.disk].centre.approx(), disks[chosen.disk].radius.approx());
  drawing::Svg svg(bounds, 60);
  for (const auto& [disk, color] : cover) {
    svg.circle(disks[disk].centre.approx(), disks[disk].radius.approx(), style_of(color),
               fmt::format("row {}, colour {}", number(disk_rows[disk]), color));
  }
  svg.open_group(R"(fill="#222222")");
  for (const geometry::Point& point : points) svg.dot(point.approx(), points.size() > 1000 ? 1.3 : 2.4);
  svg.close_group();
  if (in_metres) svg.scale_bar();
  svg.label({drawing::Svg::margin, svg.footer_top() + 14},
            solution.is_null()
                ? fmt::format("{} points; no cover", points.size())
                : fmt::format("{} points covered by {} of {} disks", points.size(), cover.size(), disks.size()));
  draw_legend(svg, cover);
  return svg.finish();
}

}  // namespace geocut::disk_cover
