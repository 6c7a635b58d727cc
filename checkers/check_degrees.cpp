#include "check_degrees.hpp"

#include <map>
#include <set>

#include "base/errors.hpp"

namespace geocut::check {
namespace {

using namespace proof;

/// A point between its two neighbours on a line.
struct Straight {
  int from, middle, to;
  friend auto operator<=>(const Straight&, const Straight&) = default;
};

/// Whether no partition has both as the only edges at their middles.
bool clash(const Plane& plane, const Straight& a, const Straight& b) {
  if (a.middle == b.middle) return true;
  if (a.middle == b.from || a.middle == b.to || b.middle == a.from || b.middle == a.to)
    return plane.turn(a.from, a.to, b.from, b.to) != 0;
  return plane.turn(a.from, a.to, b.from) * plane.turn(a.from, a.to, b.to) < 0 &&
         plane.turn(b.from, b.to, a.from) * plane.turn(b.from, b.to, a.to) < 0;
}

/// The lines through one point.
struct Star {
  Star(const Plane& plane, int centre) {
    IntList others = first_numbers(plane.size());
    others.erase(others.begin() + centre);
    const auto is_flatter = [&](int a, int b) {
      return plane.turn(std::min(a, centre), std::max(a, centre), std::min(b, centre), std::max(b, centre)) > 0;
    };
    std::ranges::stable_sort(others, is_flatter);
    // The centre is inside the hull if no line through it has all others on one side. As a line turns, those that it
    // has passed change sides.
    int on_the_left = plane.size() - 1 - centre;
    for (auto first = others.begin(); first != others.end();) {
      const auto end = std::find_if(first, others.end(), [&](int other) { return is_flatter(*first, other); });
      const auto after = std::lower_bound(first, end, centre);
      const auto count = static_cast<int>(end - first);
      on_the_left -= static_cast<int>(end - after);
      is_inner = is_inner && on_the_left > 0 && on_the_left + count < length(others);
      on_the_left += static_cast<int>(after - first);
      longest = std::max(longest, count + 1);
      if (after != first && after != end) straights.push_back({after[-1], centre, *after});
      first = end;
    }
  }

  bool is_inner = true;
  int longest = 2;  ///< the most points on one of them
  std::vector<Straight> straights;
};

}  // namespace

Rational least_by_degrees(const Points& points, io::Tokens& tokens) {
  const Plane plane = distinct_points(points);
  if (plane.size() > 30'000) throw TooLarge("more than 30,000 points are too many to check");
  std::set<Straight> covered;
  const std::int64_t families = tokens.number(0, plane.size());
  double pairs = 0;
  for (int family = 0; family < families; ++family) {
    const IntList list = tokens.list();
    pairs += std::pow(length(list) / 3.0, 2);
    if (pairs > 1e10) throw TooLarge("the families are too large to check");
    std::vector<Straight> members;
    for (int at = 0; at < length(list); at += 3) {
      const Straight next{item(list, at, plane.size()), item(list, at + 1, plane.size()),
                          item(list, at + 2, plane.size())};
      for (const Straight& member : members) require(clash(plane, next, member), "two of a family do not clash");
      members.push_back(next);
    }
    covered.insert(members.begin(), members.end());
  }
  int inner = 0;
  bool is_covered = true;
  std::map<int, int> by_longest_line;
  for (int centre = 0; centre < plane.size(); ++centre) {
    const Star star(plane, centre);
    if (!star.is_inner || plane.size() < 4) continue;
    ++inner;
    ++by_longest_line[star.longest];
    for (const Straight& straight : star.straights) is_covered = is_covered && covered.contains(straight);
  }
  if (inner == 0) return 1;
  Rational by_lines = Rational(5) / 3;
  for (const auto& [longest, count] : by_longest_line) by_lines += Rational(count) / (3 * longest - 4);
  return is_covered ? std::max(by_lines, Rational(2 + Rational(inner - families) / 2)) : by_lines;
}

}  // namespace geocut::check
