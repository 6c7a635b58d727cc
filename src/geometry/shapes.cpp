#include "geometry/shapes.hpp"

#include <algorithm>

#include "base/rational.hpp"

namespace geocut::geometry {

std::vector<Vec> approx(const std::vector<Point>& points) {
  std::vector<Vec> positions;
  positions.reserve(points.size());
  for (const Point& point : points) positions.push_back(point.approx());
  return positions;
}

std::vector<Vec> centres(const std::vector<Disk>& disks) {
  std::vector<Vec> positions;
  positions.reserve(disks.size());
  for (const Disk& disk : disks) positions.push_back(disk.centre.approx());
  return positions;
}

int compare_distance_exactly(const Point& a, const Point& b, const Decimal& first, const Decimal& second) {
  const int unit =
      std::min({a.x.exponent(), a.y.exponent(), b.x.exponent(), b.y.exponent(), first.exponent(), second.exponent()});
  const Integer dx = in_units(a.x, unit) - in_units(b.x, unit);
  const Integer dy = in_units(a.y, unit) - in_units(b.y, unit);
  const Integer reach = in_units(first, unit) + in_units(second, unit);
  return sgn(dx * dx + dy * dy - reach * reach);
}

}  // namespace geocut::geometry
