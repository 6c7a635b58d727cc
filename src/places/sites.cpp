#include "places/sites.hpp"

#include <fmt/core.h>

#include "base/exact_order.hpp"

namespace geocut {
namespace {

IntLists rows_by_position(const std::vector<geometry::Point>& positions) {
  const IntList order = exact_order(positions, [](const geometry::Point& point) { return point.x.approx(); });
  IntLists groups;
  groups.reserve(order.size());
  for (const int row : order) {
    if (groups.empty() || positions[groups.back().front()] != positions[row]) groups.emplace_back();
    groups.back().push_back(row);
  }
  return groups;
}

}  // namespace

Sites::Sites(const std::vector<geometry::Point>& positions)
    : rows(rows_by_position(positions)), points(positions, first_rows(first_numbers(length(rows)))) {}

IntList Sites::first_rows(const IntList& some) const {
  IntList firsts;
  firsts.reserve(some.size());
  for (const int point : some) firsts.push_back(rows[point].front());
  return firsts;
}

std::vector<std::pair<RowId, RowId>> Sites::repeats() const {
  std::vector<std::pair<RowId, RowId>> pairs;
  for (const IntList& same : rows) {
    for (int at = 1; at < length(same); ++at) pairs.emplace_back(RowId{same[at]}, RowId{same.front()});
  }
  std::sort(pairs.begin(), pairs.end());
  return pairs;
}

void require_area(const Sites& sites, const io::Table& table) {
  if (!sites.points.on_one_line()) return;
  const int count = sites.points.size();
  table.fail(RowId{table.size() - 1},
             count < 3 ? fmt::format("the file ends with only {} of the 3 distinct points that an area needs", count)
                       : fmt::format("all {} points up to here lie on one line, so there is no area to split", count));
}

drawing::Svg canvas_for(const Places& places, const std::string& caption, drawing::Bounds bounds) {
  constexpr double footer_height = 34;
  for (const geometry::Point& point : places.points) bounds.include(point.approx());
  drawing::Svg svg(bounds, footer_height);
  svg.label({drawing::Svg::margin, svg.footer_top() + 16}, caption);
  if (places.projection) svg.scale_bar();
  return svg;
}

double dot_radius(int count) { return std::clamp(45 / std::sqrt(count), 0.6, 5.0); }

}  // namespace geocut
