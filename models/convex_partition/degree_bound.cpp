// By Euler's formula the faces are 1 and half of what the degrees exceed 2 by. Only a point that a straight run passes
// through can have degree 2.
#include "degree_bound.hpp"

#include <bit>

#include "base/parallel.hpp"
#include "base/random.hpp"

namespace geocut::convex_partition {
namespace {

using geometry::PointSet;
using geometry::Side;

/// Finds the lines through one point, by hashing slopes.
class Star {
 public:
  explicit Star(const PointSet& points) : points_(points), slots_(std::bit_ceil(3U * points.size())) {}

  /// Adds the point's straights, and returns at least as many points as any line through it has.
  int scan(int centre, std::vector<Straight>& straights) {
    int most = 0;
    // From the centre outwards, first down and then up, so that the nearest points of a line meet first.
    for (int step = 1; step < points_.size(); ++step) {
      const int other = step <= centre ? centre - step : step;
      Slot& line = line_of(centre, other);
      most = std::max(most, ++line.count);
      if (other > centre && line.nearest < centre && !std::exchange(line.is_straight, true))
        straights.push_back({centre, {line.nearest, other}});
    }
    return most + 1;
  }

 private:
  struct Slot {
    double slope = 0;
    int centre = -1;
    int nearest = 0;
    int count = 0;
    bool is_straight = false;
  };

  Slot& line_of(int centre, int other) {
    const std::size_t mask = slots_.size() - 1;
    const double slope = points_.slope({centre, other}) + 0.0;
    for (std::size_t at = Random(std::bit_cast<std::uint64_t>(slope)).next() & mask;; at = (at + 1) & mask) {
      Slot& slot = slots_[at];
      if (slot.centre != centre) return slot = {slope, centre, other};
      if (slot.slope == slope && points_.turn(centre, slot.nearest, other) == 0) return slot;
    }
  }

  const PointSet& points_;
  std::vector<Slot> slots_;
};

/// Whether no partition has both as the only edges at their middles.
bool clash(const PointSet& points, const Straight& a, const Straight& b) {
  if (a.middle == b.middle) return true;
  const auto is_end = [](int point, Side ends) { return point == ends.from || point == ends.to; };
  if (is_end(a.middle, b.ends) || is_end(b.middle, a.ends)) return points.turn(a.ends, b.ends) != 0;
  return points.cross(a.ends, b.ends);
}

/// Gives up with `most` empty families.
Families first_fit(const PointSet& points, const std::vector<Straight>& straights, int most, const Deadline& deadline) {
  Families families;
  for (const Straight& run : straights) {
    const auto fits = [&](const std::vector<Straight>& family) {
      return std::ranges::all_of(family, [&](const Straight& other) { return clash(points, run, other); });
    };
    const auto family = std::ranges::find_if(families, fits);
    (family == families.end() ? families.emplace_back() : *family).push_back(run);
    if (length(families) >= most || deadline.passed()) return Families(most);
  }
  return families;
}

/// Few families that cover the straights. It gives up at `most`.
Families covering_families(const PointSet& points, std::vector<Straight> straights, int most,
                           const Deadline& deadline) {
  sort_by(straights, [&](const Straight& run) {
    return squared_distance(points.approx(run.ends.from), points.approx(run.ends.to));
  });
  Families families = first_fit(points, straights, most, deadline);
  // Taking whole families in another order never needs more of them, and often fewer.
  constexpr int passes = 12;
  for (int pass = 0; pass < passes && length(families) < most; ++pass) {
    std::ranges::reverse(families);
    if (pass % 2 == 1) sort_by(families, [](const std::vector<Straight>& family) { return -length(family); });
    Families fewer = first_fit(points, flattened(families), most, deadline);
    if (fewer.size() <= families.size()) families = std::move(fewer);
  }
  return families;
}

}  // namespace

/// Two links or more end on the hull, and there are two ways to count.
///
/// Join each straight run through points of degree 2 into one link. An inner point of degree d >= 3 has (d - 2) / 2 >=
/// d / 6 to give, so every link gets 1/3, and shares it among its m inner points and a third of each end. A point that
/// is on no line of more than k points has m <= k - 2, and so gets at least 1 / (3k - 4). The hull gives 2/3.
///
/// Each family of clashing straights holds at most one point of degree 2. Each other inner point gives 1/2, and the
/// hull 1.
DegreeBound degree_bound(const PointSet& points, const Deadline& deadline) {
  IntList border = points.border();
  std::sort(border.begin(), border.end());
  const int inner = points.size() - length(border);
  if (inner == 0) return {};
  constexpr int most_for_all_pairs = 30'000;
  constexpr std::size_t most_straights = 1'000'000;
  double bound = 1 + 2.0 / 3;
  if (points.size() > most_for_all_pairs) return {bound};
  Star star(points);
  std::vector<Straight> straights;
  for (int point = 0; point < points.size() && !deadline.passed(); ++point) {
    if (!sorted_contains(border, point)) bound += 1.0 / (3 * star.scan(point, straights) - 4);
    straights.resize(std::min(straights.size(), most_straights));
  }
  if (straights.size() == most_straights || deadline.passed()) return {bound};
  const int useless = std::max(0, inner - 2 * static_cast<int>(bound - 2));
  Families families = covering_families(points, std::move(straights), useless, deadline);
  if (length(families) >= useless) return {bound};
  return {std::max(bound, 2 + (inner - length(families)) / 2.0), std::move(families)};
}

}  // namespace geocut::convex_partition
