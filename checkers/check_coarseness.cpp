#include <map>

#include "base/errors.hpp"
#include "base/square.hpp"
#include "certificate/check/plane.hpp"
#include "checks.hpp"

namespace geocut::check {
namespace {

using namespace proof;

/// Shows that no partition has only islands with a lead of `least` or more. The rows are the points, the counts of red,
/// blue and all islands, and then those that the certificate adds. A question is a row and a number, and asks whether
/// the row's sum is at least that.
class Islands {
 public:
  Islands(const Points& points, const std::vector<bool>& is_red)
      : plane_(distinct_points(points)), count_(plane_.size()) {
    std::map<geometry::Point, int> excess_at;
    for (int row = 0; row < length(points); ++row) excess_at[points[row]] += is_red[row] ? 1 : -1;
    for (const auto& [point, excess] : excess_at) {
      excess_.push_back(excess);
      (excess > 0 ? red_ : blue_) += std::abs(excess);
    }
  }

  /// Islands of one colour are no better than their union, and beside one of the other colour both totals bound them.
  [[nodiscard]] int plain_bound() const { return std::max(std::abs(red_ - blue_), std::min(red_, blue_)); }

  /// The best of one island or two. A line that parts two can be moved until it holds two points, and it then splits
  /// the points on it in their order.
  [[nodiscard]] int best_of_two() const {
    if (count_ > 1000 || 1.0 * count_ * (red_ + blue_) > 1e7) throw TooLarge("the points are too many to check");
    int best = std::abs(red_ - blue_);
    for (int a = 0; a < count_; ++a) {
      for (int b = a + 1; b < count_; ++b) {
        int left = 0;
        IntList on_line{0};
        for (int point = 0; point < count_; ++point) {
          const int side = plane_.turn(a, b, point);
          if (side > 0) left += excess_[point];
          if (side == 0) on_line.push_back(on_line.back() + excess_[point]);
        }
        for (const int first : on_line) {
          for (const int one : {left + first, left + on_line.back() - first})
            best = std::max(best, std::min(std::abs(one), std::abs(red_ - blue_ - one)));
        }
      }
    }
    return best;
  }

  /// 0 and four points: the spot where two segments cross. 1 and two points: a directed side. 2 and a point: whether
  /// its island is red. At most one island has any of these.
  void add_row(const IntList& key) {
    const int kind = item(key, 0, 3);
    for (int at = 1; at <= (kind == 0 ? 4 : 3 - kind); ++at) item(key, at, count_);
    require(kind != 1 || key[1] != key[2], "a side has no length");
    require(kind != 0 || plane_.turn(key[1], key[2], key[3], key[4]) != 0, "two segments are parallel");
    require(keys_.size() < 1'000'000 && key.size() <= 5, "the rows are too many or too long");
    keys_.push_back(key);
  }

  /// The costs are all 0, so a positive value leaves no partition.
  [[nodiscard]] Wide value(const Decisions& path, const Leaf& leaf, int least) {
    if (sides_.empty()) list_sides();
    const int first_key = count_ + 3;
    const std::vector<std::int64_t> duals = leaf.dense(first_key + length(keys_));
    std::vector<std::pair<int, int>> ranges(count_, {1, 1});
    ranges.insert(ranges.end(), {{1, count_}, {1, count_}, {3, count_}});
    ranges.resize(duals.size(), {0, 1});
    for (const auto& [question, yes] : path) {
      auto& [lower, upper] = ranges[item(question, 0, length(ranges))];
      const int number = item(question, 1, count_ + 1);
      (yes ? lower : upper) = yes ? std::max(lower, number) : std::min(upper, number - 1);
    }
    Wide sides = 0;
    for (int row = 0; row < length(duals); ++row)
      sides += Wide{duals[row]} * (duals[row] > 0 ? ranges[row].first : ranges[row].second);
    std::vector<Wide> lightest(count_);
    for (const int sign : {1, -1}) {
      Weights weights = weights_of(duals, sign);
      for (int row = first_key; row < length(duals); ++row) {
        const IntList& key = keys_[row - first_key];
        if (key[0] == 1 && ranges[row].second < 1) weights.barred(key[1], key[2]) = 1;
      }
      const Wide counts = Wide{duals[count_ + (sign > 0 ? 0 : 1)]} + duals[count_ + 2];
      for (int first = 0; first < count_; ++first) {
        if (const std::optional<Wide> found = lightest_from(first, weights, sign, least))
          lightest[first] = std::min(lightest[first], *found - counts);
      }
    }
    return sides + most_negative(std::move(lightest), red_ / least + blue_ / least);
  }

 private:
  struct Weights {
    std::vector<Wide> points;
    Square<Wide> sides;
    Square<char> barred;
  };

  /// Values for sides, whose sum around a polygon, with that of its least corner, is the sum over the points in it.
  template <class Number>
  [[nodiscard]] Square<Number> side_sums(const std::vector<Number>& values) const {
    Square<Number> sums(count_);
    for (int a = 0; a < count_; ++a) {
      for (int c = a + 1; c < count_; ++c) {
        sums(c, a) = values[c];
        for (int b = a + 1; b < c; ++b) {
          const int height = plane_.turn(a, c, b);
          if (height < 0) sums(a, c) -= values[b];
          if (height <= 0) sums(c, a) += values[b];
        }
      }
    }
    return sums;
  }

  /// The same for one more point of this value, where two lines cross.
  void add_spot(const IntList& key, Wide value, Square<Wide>& sums) const {
    const auto& [x, y, a, b, c, d] = std::tie(plane_.x, plane_.y, key[1], key[2], key[3], key[4]);
    const Integer across = (x[b] - x[a]) * (y[d] - y[c]) - (y[b] - y[a]) * (x[d] - x[c]);
    const Integer along = ((x[c] - x[a]) * (y[d] - y[c]) - (y[c] - y[a]) * (x[d] - x[c])) * sgn(across);
    std::vector<std::pair<Integer, Integer>> seen;  // from the spot, and scaled
    int before = 0;
    for (int point = 0; point < count_; ++point) {
      seen.emplace_back((x[point] - x[a]) * abs(across) - (x[b] - x[a]) * along,
                        (y[point] - y[a]) * abs(across) - (y[b] - y[a]) * along);
      const std::pair order{sgn(seen.back().first), sgn(seen.back().second)};
      require(order != std::pair(0, 0), "a spot is one of the points");
      before += order < std::pair(0, 0) ? 1 : 0;
    }
    Integer left;
    Integer right;
    for (int from = 0; from < before; ++from) {
      for (int to = before; to < count_; ++to) {
        left = seen[from].first * seen[to].second;
        right = seen[from].second * seen[to].first;
        if (left < right) sums(from, to) -= value;
        if (left <= right) sums(to, from) += value;
      }
    }
  }

  /// The negated duals, for islands in which the colour of this sign leads.
  [[nodiscard]] Weights weights_of(const std::vector<std::int64_t>& duals, int sign) const {
    std::vector<Wide> points;
    for (int point = 0; point < count_; ++point) points.push_back(-duals[point]);
    const auto each_row = [&](int kind, auto use) {
      for (int k = 0; k < length(keys_); ++k) {
        if (keys_[k][0] == kind && duals[count_ + 3 + k] != 0) use(keys_[k], -Wide{duals[count_ + 3 + k]});
      }
    };
    each_row(2, [&](const IntList& key, Wide value) { points[key[1]] += sign > 0 ? value : 0; });
    Weights weights{points, side_sums(points), Square<char>(count_)};
    each_row(1, [&](const IntList& key, Wide value) { weights.sides(key[1], key[2]) += value; });
    each_row(0, [&](const IntList& key, Wide value) { add_spot(key, value, weights.sides); });
    return weights;
  }

  /// In the order in which a convex polygon takes them from its least corner. Of two that continue each other the later
  /// comes first, so that a walk in this order turns at each corner.
  void list_sides() {
    side_excess_ = side_sums(excess_);
    for (int a = 0; a < count_; ++a) {
      for (int b = 0; b < count_; ++b) {
        if (a != b) sides_.emplace_back(a, b);
      }
    }
    std::ranges::sort(sides_, [&](auto one, auto other) {
      const bool rises = one.first < one.second;
      if (rises != (other.first < other.second)) return rises;
      const int turn = plane_.turn(one.first, one.second, other.first, other.second);
      return turn != 0 ? turn > 0 : (rises ? one.first > other.first : one.first < other.first);
    });
  }

  /// The lightest island with this least corner and enough lead. Single points and segments are islands too.
  [[nodiscard]] std::optional<Wide> lightest_from(int first, const Weights& weights, int sign, int least) const {
    constexpr Wide none = Wide{1} << 120U;
    // For each corner, the lightest walk to it with each excess from `lowest` on.
    struct Walks {
      int lowest = 0;
      std::vector<Wide> weights{};
    };
    std::vector<Walks> walks(count_ + 1);
    walks[first] = walks[count_] = {excess_[first], {weights.points[first]}};
    for (const auto& [a, b] : sides_) {
      const Walks& from = walks[a];
      if (b < first || from.weights.empty() || weights.barred(a, b) != 0) continue;
      Walks& to = walks[b == first ? count_ : b];
      const int lowest = from.lowest + side_excess_(a, b);
      if (to.weights.empty()) to.lowest = lowest;
      if (lowest < to.lowest) to.weights.insert(to.weights.begin(), std::exchange(to.lowest, lowest) - lowest, none);
      const int shift = lowest - to.lowest;
      to.weights.resize(std::max(length(to.weights), shift + length(from.weights)), none);
      for (int at = 0; at < length(from.weights); ++at) {
        if (from.weights[at] != none)
          to.weights[shift + at] = std::min(to.weights[shift + at], from.weights[at] + weights.sides(a, b));
      }
    }
    Wide lightest = none;
    for (int at = 0; at < length(walks[count_].weights); ++at) {
      if (sign * (walks[count_].lowest + at) >= least) lightest = std::min(lightest, walks[count_].weights[at]);
    }
    return lightest == none ? std::nullopt : std::optional(lightest);
  }

  Plane plane_;
  int count_;
  IntList excess_;  ///< red less blue, by point
  int red_ = 0;
  int blue_ = 0;
  IntLists keys_;
  std::vector<std::pair<int, int>> sides_;
  Square<int> side_excess_;
};

}  // namespace

double coarseness(const Points& points, const std::vector<bool>& is_red, io::Tokens& tokens, double claim) {
  Islands islands(points, is_red);
  while (tokens.take("row")) islands.add_row(tokens.list());
  const Goal goal(std::ceil(claim), 0);
  const Rational known = -islands.plain_bound();
  const int least = known >= goal.cost ? 1 : 1 - static_cast<int>(goal.cost.get_num().get_si());
  // The rows hold only if a better partition needs three islands.
  const bool rows_hold = known < goal.cost && least > islands.best_of_two();
  return goal.settled(least_of_tree(tokens, goal.cost, known, [&](const Decisions& path, const Leaf& leaf) {
    // Only a ray can prove anything, since there are no costs.
    if (!leaf.is_ray) return floor_of(known * leaf.weight());
    return rows_hold ? islands.value(path, leaf, least) : Wide{0};
  }));
}

Valuation island_valuation(const Points& points, const std::vector<bool>& is_red, const IntLists& keys, int least) {
  Islands islands(points, is_red);
  for (const IntList& key : keys) islands.add_row(key);
  if (least <= islands.best_of_two()) return {};
  return [islands, least](const Decisions& path, const Leaf& leaf) mutable { return islands.value(path, leaf, least); };
}

}  // namespace geocut::check
