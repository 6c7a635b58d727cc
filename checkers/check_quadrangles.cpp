#include <array>

#include "triangle_fans.hpp"

namespace geocut::check {
namespace {

using namespace proof;

/// An inner edge has two rows, one for each colour of its lesser end, and an edge of the border has one. A question is
/// 0 and a point, which asks whether it is red, or 1 and an edge's two ends, which asks whether it is drawn.
class Quadrangles {
 public:
  Quadrangles(const Points& points, const std::vector<bool>& is_red)
      : fans_(points), count_(fans_.size()), ranks_(count_), wedges_(count_) {
    IntList order = first_numbers(length(points));
    sort_by(order, [&](int row) -> const geometry::Point& { return points[row]; });
    for (const int row : order) is_red_.push_back(is_red[row]);
    require(length(order) == count_, "two points coincide");
    for (int point = 0; point < count_; ++point) {
      rank_edges(point);
      add_quadrangles(point);
    }
    while (peel()) continue;
  }

  /// Each quadrangle has an even number of sides, each point is a corner, and each edge of the border is a side.
  [[nodiscard]] bool is_plainly_infeasible() const {
    const Square<char> used = used_sides();
    std::vector<bool> is_corner(count_);
    for (const Corners& corners : all_) {
      for (const int corner : corners) is_corner[corner] = true;
    }
    int border = 0;
    for (int point = 0; point < count_; ++point) {
      if (!is_corner[point] || (!fans_.is_inner(point) && used(point, fans_.onward[point]) == 0)) return true;
      border += fans_.is_inner(point) ? 0 : 1;
    }
    return border % 2 == 1;
  }

  [[nodiscard]] Wide value(const Decisions& path, const Leaf& leaf) const {
    const std::vector<std::int64_t> duals = leaf.dense(2 * count_ * count_);
    const Wide flip = leaf.weighed(1);
    std::vector<Wide> negative;
    for (const Corners& corners : all_) {
      for (const bool starts_red : {true, false}) {
        Wide reduced = 0;
        for (int at = 0; at < 4; ++at) {
          const int a = corners[at];
          const int b = corners[(at + 1) % 4];
          const bool is_red = starts_red == (at % 2 == 0);
          const int lesser_is_blue = fans_.onward[a] == b || is_red == (a < b) ? 0 : 1;
          reduced -= Wide{duals[2 * fans_.number(a, b) + lesser_is_blue]} * fans_.sign(a, b);
          if (is_red != is_red_[a]) reduced += flip * wedges_between(a, b, corners[(at + 3) % 4]) / wedges_[a];
        }
        if (reduced < 0 && agrees(corners, starts_red, path)) negative.push_back(reduced);
      }
    }
    Wide sides = 0;
    for (int point = 0; point < count_; ++point)
      sides += fans_.is_inner(point) ? 0 : duals[2 * fans_.number(point, fans_.onward[point])];
    return sides + most_negative(std::move(negative), count_);
  }

 private:
  using Corners = std::array<int, 4>;

  /// The edges of a point split the hull around it into wedges. A flip's cost is shared out among them.
  void rank_edges(int point) {
    IntList ring = first_numbers(count_);
    std::erase_if(ring, [&](int other) { return other == point || !fans_.is_edge(point, other); });
    std::ranges::sort(
        ring, [&](int a, int b) { return (a > point) != (b > point) ? a > point : fans_.plane.turn(point, a, b) > 0; });
    std::ranges::rotate(ring, std::ranges::find(ring, fans_.onward[point]));
    for (int rank = 0; rank < length(ring); ++rank) ranks_(point, ring[rank]) = rank;
    wedges_[point] = length(ring) - (fans_.is_inner(point) ? 0 : 1);
  }

  [[nodiscard]] int wedges_between(int point, int from, int to) const {
    const int difference = ranks_(point, to) - ranks_(point, from);
    return difference > 0 ? difference : difference + wedges_[point];
  }

  void add_quadrangles(int first) {
    IntLists before(count_);
    for (const auto [b, c] : fans_.triangles[first]) {
      if (!fans_.is_edge(first, b) || !fans_.is_edge(b, c) || !fans_.is_edge(c, first)) continue;
      for (const int a : before[b]) {
        if (fans_.plane.turn(a, b, c) > 0) all_.push_back({first, a, b, c});
      }
      before[c].push_back(b);
      require(all_.size() < 30'000'000, "the quadrangles are too many to check");
    }
  }

  [[nodiscard]] Square<char> used_sides() const {
    Square<char> used(count_);
    for (const Corners& corners : all_) {
      for (int at = 0; at < 4; ++at) used(corners[at], corners[(at + 1) % 4]) = 1;
    }
    return used;
  }

  /// Drops each quadrangle with an inner side that no other can meet.
  bool peel() {
    const Square<char> used = used_sides();
    const auto is_unmet = [&](const Corners& corners) {
      return std::ranges::any_of(std::array{0, 1, 2, 3}, [&](int at) {
        const int to = corners[(at + 1) % 4];
        return used(to, corners[at]) == 0 && fans_.onward[corners[at]] != to;
      });
    };
    return std::erase_if(all_, is_unmet) > 0;
  }

  [[nodiscard]] bool agrees(const Corners& corners, bool starts_red, const Decisions& path) const {
    return std::ranges::all_of(path, [&](const Decision& decision) {
      const int a = item(decision.question, 1, count_);
      const long place = std::ranges::find(corners, a) - corners.begin();
      if (item(decision.question, 0, 2) == 0) return place == 4 || (starts_red == (place % 2 == 0)) == decision.yes;
      const int b = item(decision.question, 2, count_);
      if (decision.yes) return !fans_.enters(a, b, {corners.begin(), corners.end()});
      return place == 4 || (corners[(place + 1) % 4] != b && corners[(place + 3) % 4] != b);
    });
  }

  Fans fans_;
  int count_;
  std::vector<bool> is_red_;
  Square<int> ranks_;
  IntList wedges_;
  std::vector<Corners> all_;
};

}  // namespace

double quadrangulation(const Points& points, const std::vector<bool>& is_red, io::Tokens& tokens, double claim) {
  const Quadrangles all(points, is_red);
  // One of a quadrangulation's two colourings flips at most half of the points.
  const Goal goal(std::ceil(claim), length(points) / 2);
  const Rational known = all.is_plainly_infeasible() ? goal.cost : 0;
  return goal.settled(ceiling_of(least_of_tree(
      tokens, goal.cost, known, [&](const Decisions& path, const Leaf& leaf) { return all.value(path, leaf); })));
}

Valuation quadrangle_valuation(const Points& points, const std::vector<bool>& is_red) {
  return [all = Quadrangles(points, is_red)](const Decisions& path, const Leaf& leaf) { return all.value(path, leaf); };
}

}  // namespace geocut::check
