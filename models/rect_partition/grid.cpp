#include "grid.hpp"

#include "base/rational.hpp"

namespace geocut::rect_partition {
namespace {

using geometry::Point;

Lines lines_through(const std::vector<Point>& points, Decimal Point::*axis, Rational& unit) {
  Lines lines;
  for (const Point& point : points) lines.exact.push_back(point.*axis);
  sort_unique(lines.exact);
  for (int line = 0; line < lines.last(); ++line) {
    const Rational gap = exact(lines.exact[line + 1]) - exact(lines.exact[line]);
    lines.gaps.push_back(gap.get_d());
    unit = Rational(gcd(unit.get_num(), gap.get_num()), lcm(unit.get_den(), gap.get_den()));
  }
  return lines;
}

int number_of(const Lines& lines, const Decimal& value) {
  return static_cast<int>(std::lower_bound(lines.exact.begin(), lines.exact.end(), value) - lines.exact.begin());
}

}  // namespace

Grid::Grid(const Point& low, const Point& high, const std::vector<Point>& points) {
  std::vector<Point> inner;
  std::copy_if(points.begin(), points.end(), std::back_inserter(inner), [&](const Point& point) {
    return low.x < point.x && point.x < high.x && low.y < point.y && point.y < high.y;
  });
  std::vector<Point> all = inner;
  all.insert(all.end(), {low, high});
  Rational divisor = 0;
  xs = lines_through(all, &Point::x, divisor);
  ys = lines_through(all, &Point::y, divisor);
  unit = divisor.get_d();
  for (const Point& point : inner) terminals.push_back({number_of(xs, point.x), number_of(ys, point.y)});
  sort_unique(terminals);
}

}  // namespace geocut::rect_partition
