#include "base/errors.hpp"
#include "certificate/check/plane.hpp"
#include "checks.hpp"

namespace geocut::check {
namespace {

using namespace proof;

/// The grid lines across one axis, through the box's sides and its inner points.
struct Axis {
  [[nodiscard]] int last() const { return length(at) - 1; }
  /// Whether a line has points, and all lie at or before a place along it; or all at or after.
  [[nodiscard]] bool ends_by(int line, int place) const {
    return !points[line].empty() && points[line].back() <= place;
  }
  [[nodiscard]] bool starts_from(int line, int place) const {
    return !points[line].empty() && points[line].front() >= place;
  }
  [[nodiscard]] int inner_sides(int low, int high) const { return (low > 0 ? 1 : 0) + (high < last() ? 1 : 0); }

  /// Sums of half gaps, each weighed, rounded down, and cut at a length that no proof needs.
  [[nodiscard]] std::vector<Wide> halves(const Rational& weight) const {
    std::vector<Wide> sums{0};
    for (int line = 0; line < last(); ++line)
      sums.push_back(sums.back() +
                     floor_of(std::min(Rational((at[line + 1] - at[line]) * weight / 2), power_of_two(90))));
    return sums;
  }

  std::vector<Rational> at;
  IntLists points;  ///< of each line, as the other axis's lines, in order
};

struct Corners {
  int left, bottom, right, top;
};

class Rectangles {
 public:
  Rectangles(const geometry::Point& low, const geometry::Point& high, Points points) {
    std::erase_if(points,
                  [&](const auto& p) { return p.x <= low.x || p.x >= high.x || p.y <= low.y || p.y >= high.y; });
    sort_unique(points);
    count_ = length(points);
    xs_.at = {exact(low.x), exact(high.x)};
    ys_.at = {exact(low.y), exact(high.y)};
    for (const auto& [x, y] : points) xs_.at.push_back(exact(x)), ys_.at.push_back(exact(y));
    for (Axis* axis : {&xs_, &ys_}) {
      sort_unique(axis->at);
      axis->points.resize(axis->at.size());
      for (const Rational& place : axis->at) {
        const Rational gap = place - axis->at[0];
        step = Rational(gcd(Integer(step.get_num() * gap.get_den()), Integer(gap.get_num() * step.get_den()))) /
               (step.get_den() * gap.get_den());
      }
    }
    if (1.0 * length(xs_.at) * length(ys_.at) > 1e7) throw TooLarge("the grid is too fine to check");
    for (const auto& [x, y] : points) {
      const int column = static_cast<int>(std::lower_bound(xs_.at.begin(), xs_.at.end(), exact(x)) - xs_.at.begin());
      const int row = static_cast<int>(std::lower_bound(ys_.at.begin(), ys_.at.end(), exact(y)) - ys_.at.begin());
      xs_.points[column].push_back(row);
      ys_.points[row].push_back(column);
    }
  }

  /// A cut across the box for each point.
  [[nodiscard]] Rational ceiling() const { return count_ * (xs_.at.back() - xs_.at.front()); }

  [[nodiscard]] Wide value(const Decisions& path, const Leaf& leaf, const Rational& goal) const {
    const std::vector<std::int64_t> duals = leaf.dense(length(xs_.at) * length(ys_.at));
    const auto price = [&](const Corners& r) {
      const auto dual = [&](int column, int row) { return Wide{duals[column * length(ys_.at) + row]}; };
      return dual(r.left, r.bottom) - dual(r.left, r.top) - dual(r.right, r.bottom) + dual(r.right, r.top);
    };
    const std::vector<Wide> widths = xs_.halves(leaf.weight());
    const std::vector<Wide> heights = ys_.halves(leaf.weight());
    const Wide dearest = floor_of(goal * leaf.weight());
    std::vector<Wide> least(duals.size());
    long scanned = 0;
    for (int corner = 0; corner < length(least); ++corner) {
      if (scanned > 2'000'000'000) throw TooLarge("the empty rectangles are too many to check");
      each_from(corner / length(ys_.at), corner % length(ys_.at), [&](const Corners& r) {
        const Wide cost = ys_.inner_sides(r.bottom, r.top) * (widths[r.right] - widths[r.left]) +
                          xs_.inner_sides(r.left, r.right) * (heights[r.top] - heights[r.bottom]);
        ++scanned;
        const Wide reduced = cost - price(r);
        if (reduced < least[corner] && cost <= dearest && can_be_anchored(r) && agrees(r, path))
          least[corner] = reduced;
      });
    }
    return price({0, 0, xs_.last(), ys_.last()}) + most_negative(std::move(least), count_ + 1);
  }

  /// Every length on the grid is a multiple of it.
  Rational step = 0;

 private:
  /// Visits the rectangles with this lower left corner that have no point inside.
  template <class Visit>
  void each_from(int left, int bottom, Visit visit) const {
    int highest = ys_.last();
    for (int right = left + 1; right <= xs_.last(); ++right) {
      for (int top = bottom + 1; top <= highest; ++top) visit({left, bottom, right, top});
      for (const int row : xs_.points[right]) highest = row > bottom ? std::min(highest, row) : highest;
    }
  }

  /// At each corner one of the two cuts ends, and it has a point between its ends.
  [[nodiscard]] bool can_be_anchored(const Corners& r) const {
    return !(xs_.ends_by(r.left, r.bottom) && ys_.ends_by(r.bottom, r.left)) &&
           !(xs_.ends_by(r.right, r.bottom) && ys_.starts_from(r.bottom, r.right)) &&
           !(xs_.starts_from(r.left, r.top) && ys_.ends_by(r.top, r.left)) &&
           !(xs_.starts_from(r.right, r.top) && ys_.starts_from(r.top, r.right));
  }

  /// A question is an axis, a line across it and a cell along that line. It asks whether a wall stands there.
  [[nodiscard]] static bool agrees(const Corners& upright, const Decisions& path) {
    return std::ranges::all_of(path, [&](const Decision& decision) {
      constexpr int any = std::numeric_limits<int>::max();
      const Corners r = item(decision.question, 0, 2) == 0
                            ? upright
                            : Corners{upright.bottom, upright.left, upright.top, upright.right};
      const int line = item(decision.question, 1, any);
      const int cell = item(decision.question, 2, any);
      if (cell < r.bottom || cell >= r.top) return true;
      return decision.yes ? line <= r.left || line >= r.right : line != r.left && line != r.right;
    });
  }

  Axis xs_;
  Axis ys_;
  int count_ = 0;
};

}  // namespace

double rectangles(const geometry::Point& low, const geometry::Point& high, const Points& points, io::Tokens& tokens,
                  double claim) {
  const Rectangles all(low, high, points);
  const Goal goal(claim, all.ceiling());
  const Rational least = least_of_tree(
      tokens, goal.cost, 0, [&](const Decisions& path, const Leaf& leaf) { return all.value(path, leaf, goal.cost); });
  return goal.settled(least < goal.cost ? ceiling_of(least / all.step) * all.step : least);
}

Valuation rectangle_valuation(const geometry::Point& low, const geometry::Point& high, const Points& points,
                              const Rational& goal) {
  return [all = Rectangles(low, high, points), goal](const Decisions& path, const Leaf& leaf) {
    return all.value(path, leaf, goal);
  };
}

}  // namespace geocut::check
