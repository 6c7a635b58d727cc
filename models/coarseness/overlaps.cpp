#include "overlaps.hpp"

#include <map>

#include "geometry/wide_points.hpp"

namespace geocut::coarseness {
namespace {

using geometry::PointSet;
using geometry::Side;

std::vector<Crossing> worst_first(std::vector<std::pair<double, Crossing>> scored) {
  sort_by(scored, [](const auto& entry) { return -entry.first; });
  std::vector<Crossing> crossings;
  crossings.reserve(scored.size());
  for (const auto& [score, crossing] : scored) crossings.push_back(crossing);
  return crossings;
}

std::map<Side, double> side_values(const pricing::Mixture& islands) {
  std::map<Side, double> values;
  for (const auto [corners, value] : islands) {
    for (const Side side : sides_of(*corners)) values[side] += value;
  }
  return values;
}

/// How far along `segment` the line through `other` lies, from 0 to 1.
double share_until(const PointSet& points, Side segment, Side other) {
  const geometry::Vec a = points.approx(other.from);
  const geometry::Vec b = points.approx(other.to);
  const auto height = [&](int point) {
    return std::abs((b.x - a.x) * (points.approx(point).y - a.y) - (b.y - a.y) * (points.approx(point).x - a.x));
  };
  const double span = height(segment.from) + height(segment.to);
  return span > 0 ? height(segment.from) / span : 0.5;
}

/// The part of a segment in an island that crosses it.
struct Stretch {
  double begin = 0;
  double end = 1;
  double value = 0;
  Side crosser;
  double crossed_at = -1;
};

Stretch stretch_within(const PointSet& points, Side segment, const pricing::Share& island) {
  Stretch stretch{0, 1, island.value, {}};
  for (int at = 0; at < length(*island.shape); ++at) {
    const Side side = geometry::side_of(*island.shape, at);
    const bool starts_outside = points.turn(side.from, side.to, segment.from) < 0;
    const bool ends_outside = points.turn(side.from, side.to, segment.to) < 0;
    if (starts_outside && ends_outside) return {};
    if (!starts_outside && !ends_outside) continue;
    const double share = share_until(points, segment, side);
    if (starts_outside) stretch.begin = std::max(stretch.begin, share);
    if (ends_outside) stretch.end = std::min(stretch.end, share);
    if (points.cross(segment, side) && (starts_outside || stretch.crossed_at < 0)) {
      stretch.crosser = std::min(side, side.reversed());
      stretch.crossed_at = share;
    }
  }
  // A flat island bounds the segment on two sides only.
  const bool meets = island.shape->size() > 2 ||
                     (island.shape->size() == 2 && Side{island.shape->front(), island.shape->back()} == segment);
  return stretch.crossed_at >= 0 || meets ? stretch : Stretch{};
}

}  // namespace

geometry::Sides sides_of(const IntList& corners) {
  geometry::Sides sides;
  for (int at = corners.size() > 2 ? 0 : 1; at < length(corners); ++at)
    sides.push_back(std::min(geometry::side_of(corners, at), geometry::side_of(corners, at).reversed()));
  return sides;
}

std::vector<Crossing> overused_pairs(const PointSet& points, const pricing::Mixture& islands) {
  const std::map<Side, double> values = side_values(islands);
  std::vector<std::pair<double, Crossing>> found;
  for (auto first = values.begin(); first != values.end(); ++first) {
    for (auto second = std::next(first); second != values.end(); ++second) {
      const double sum = first->second + second->second;
      if (sum > 1 + 1e-4 && points.cross(first->first, second->first))
        found.push_back({sum, {first->first, second->first}});
    }
  }
  return worst_first(std::move(found));
}

std::vector<Crossing> crowded_spots(const PointSet& points, const pricing::Mixture& islands, double depth) {
  std::vector<std::pair<double, Crossing>> found;
  for (const auto& [segment, value] : side_values(islands)) {
    std::vector<Stretch> stretches;
    for (const pricing::Share& island : islands) {
      if (const Stretch stretch = stretch_within(points, segment, island); stretch.value > 0)
        stretches.push_back(stretch);
    }
    std::pair<double, Crossing> deepest{depth, {}};
    for (const Stretch& spot : stretches) {
      if (spot.crossed_at < 0) continue;
      double sum = 0;
      for (const Stretch& other : stretches) {
        if (&other == &spot || (other.begin <= spot.crossed_at + 1e-12 && spot.crossed_at <= other.end + 1e-12))
          sum += other.value;
      }
      if (sum > deepest.first) deepest = {sum, std::minmax(segment, spot.crosser)};
    }
    if (deepest.first > depth) found.push_back(deepest);
  }
  return worst_first(std::move(found));
}

std::optional<Square<signed char>> holding(const PointSet& points, const Crossing& crossing) {
  const std::shared_ptr<const PointSet::Wide> whole = points.wide();
  const auto& [x, y] = *whole;
  const auto [a, b] = crossing.first;
  const auto [c, d] = crossing.second;
  Integer scale = (x[b] - x[a]) * (y[d] - y[c]) - (y[b] - y[a]) * (x[d] - x[c]);
  const Integer along = abs((x[c] - x[a]) * (y[d] - y[c]) - (y[c] - y[a]) * (x[d] - x[c]));
  scale = abs(scale);
  // The points as seen from the crossing, times `scale`.
  std::vector<std::pair<Integer, Integer>> seen;
  int before = 0;
  for (int point = 0; point < points.size(); ++point) {
    const auto& [dx, dy] = seen.emplace_back((x[point] - x[a]) * scale - (x[b] - x[a]) * along,
                                             (y[point] - y[a]) * scale - (y[b] - y[a]) * along);
    if (dx == 0 && dy == 0) return std::nullopt;
    if (dx < 0 || (dx == 0 && dy < 0)) ++before;
  }
  Square<signed char> factors(points.size());
  Integer left;
  Integer right;
  for (int from = 0; from < before; ++from) {
    for (int to = before; to < points.size(); ++to) {
      left = seen[from].first * seen[to].second;
      right = seen[from].second * seen[to].first;
      factors(from, to) = left < right ? -1 : 0;
      factors(to, from) = left <= right ? 1 : 0;
    }
  }
  return factors;
}

}  // namespace geocut::coarseness
