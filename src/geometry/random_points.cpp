#include "geometry/random_points.hpp"

#include <set>

#include "base/errors.hpp"
#include "base/lists.hpp"

namespace geocut::geometry {
namespace {

using Whole = std::pair<int, int>;

bool in_line_with_two(Whole point, const std::vector<Whole>& others) {
  std::vector<Whole> directions;
  for (const Whole& other : others) {
    const auto [low, high] = std::minmax(point, other);
    const int divisor = std::gcd(high.first - low.first, high.second - low.second);
    if (divisor == 0) return true;
    directions.emplace_back((high.first - low.first) / divisor, (high.second - low.second) / divisor);
  }
  sort_unique(directions);
  return directions.size() < others.size();
}

}  // namespace

std::vector<Point> general_points(int count, Random& random) {
  constexpr int decimals = 9;
  constexpr int steps = 1'000'000'000;
  constexpr int most_checked = 2000;
  std::vector<Whole> drawn;
  std::vector<Point> points;
  while (length(points) < count) {
    const Whole point{random.below(steps), random.below(steps)};
    if (count <= most_checked && in_line_with_two(point, drawn)) continue;
    drawn.push_back(point);
    points.push_back({Decimal(point.first, -decimals), Decimal(point.second, -decimals)});
  }
  return points;
}

std::vector<Point> grid_points(int count, int side, Random& random) {
  if (count > static_cast<long>(side) * side)
    throw InputError(std::to_string(count) + " points do not fit a grid of " + std::to_string(side) + " by " +
                     std::to_string(side) + "; raise --side");
  std::set<Whole> drawn;
  std::vector<Point> points;
  while (length(points) < count) {
    const Whole point{random.below(side), random.below(side)};
    if (drawn.insert(point).second) points.push_back({Decimal(point.first), Decimal(point.second)});
  }
  return points;
}

}  // namespace geocut::geometry
