#include <fmt/core.h>

#include <map>

#include "base/errors.hpp"
#include "base/rational.hpp"
#include "instance.hpp"

namespace geocut::rect_partition {
namespace {

using geometry::Point;

/// A rectangle is the signed sum of the four quadrants above and right of its corners. So rectangles tile the box if
/// and only if their corners cancel to the box's.
void check_tiling(const std::vector<Box>& boxes, const Box& whole) {
  std::map<Point, int> quadrants;
  const auto add = [&](const Box& box, int sign) {
    quadrants[box.low] += sign;
    quadrants[box.high] += sign;
    quadrants[{box.low.x, box.high.y}] -= sign;
    quadrants[{box.high.x, box.low.y}] -= sign;
  };
  add(whole, -1);
  for (const Box& box : boxes) add(box, 1);
  for (const auto& [corner, count] : quadrants) {
    if (count == 0) continue;
    throw WrongSolution(fmt::format("the rectangles {} at ({}, {})",
                                    count > 0 ? "overlap or leave the box" : "leave a gap", corner.x.text(),
                                    corner.y.text()));
  }
}

Rational half_perimeter(const Box& box) {
  return exact(box.high.x) - exact(box.low.x) + exact(box.high.y) - exact(box.low.y);
}

}  // namespace

double RectInstance::verify(const Json& solution) const {
  const std::vector<Box> boxes = boxes_in(solution);
  const std::vector<geometry::Point>& points = places.points;
  IntList by_x = point_places;
  sort_by(by_x, [&](int point) -> const Decimal& { return points[point].x; });
  Rational cuts = -half_perimeter(box);
  for (int at = 0; at < length(boxes); ++at) {
    const Box& part = boxes[at];
    if (part.low.x >= part.high.x || part.low.y >= part.high.y)
      throw WrongSolution(fmt::format("rectangle {} has no area", at));
    auto point =
        std::partition_point(by_x.begin(), by_x.end(), [&](int other) { return points[other].x <= part.low.x; });
    for (; point != by_x.end() && points[*point].x < part.high.x; ++point) {
      if (part.low.y < points[*point].y && points[*point].y < part.high.y)
        throw WrongSolution(fmt::format("row {} lies inside rectangle {}", number(places.rows[*point]), at));
    }
    cuts += half_perimeter(part);
  }
  check_tiling(boxes, box);
  return nearest_double(cuts);
}

}  // namespace geocut::rect_partition
