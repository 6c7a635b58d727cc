#include "check_degrees.hpp"
#include "triangle_fans.hpp"

namespace geocut::check {
namespace {

using namespace proof;

/// The rows are the edges, and at the number p * n + p the degree of the inner point p. A question is an edge's two
/// ends, and asks whether it is drawn.
class Polygons {
 public:
  Polygons(const Fans& fans, const Decisions& path, const Leaf& leaf)
      : fans_(fans), count_(fans.size()), leaf_(leaf), duals_(leaf.dense(count_ * count_)), weights_(count_) {
    std::vector<bool> barred(duals_.size());
    for (const auto& [question, yes] : path) {
      const int a = item(question, 0, count_);
      const int b = item(question, 1, count_);
      require(a != b && fans.is_edge(a, b), "a split is on no edge");
      if (yes) drawn_.push_back({a, b});
      if (!yes) barred[fans.number(a, b)] = true;
    }
    for (int from = 0; from < count_; ++from) {
      for (int to = 0; to < count_; ++to) weights_(from, to) = weight_of_side(from, to, barred);
    }
  }

  /// For a partition of at most so many polygons. No two of them have the same last side.
  [[nodiscard]] Wide value(long most) const {
    constexpr int twice_least_degree = 6;
    Wide sides = 0;
    std::vector<Wide> least;
    for (int point = 0; point < count_; ++point) {
      const std::int64_t degree = duals_[fans_.number(point, point)];
      require(fans_.is_inner(point) ? degree >= 0 : degree == 0, "a dual has the wrong sign");
      sides +=
          fans_.is_inner(point) ? Wide{degree} * twice_least_degree : duals_[fans_.number(point, fans_.onward[point])];
      add_lightest(point, least);
    }
    return sides + most_negative(std::move(least), most);
  }

 private:
  using Weight = std::optional<Wide>;

  /// A polygon counts 2 at a corner, and 3 at a point that it goes straight through. No optimum has a chord of the
  /// hull.
  [[nodiscard]] Weight weight_of_side(int from, int to, const std::vector<bool>& barred) const {
    Wide weight = 0;
    for (int a = from; a != to; a = fans_.next(a, to)) {
      const int b = fans_.next(a, to);
      const bool is_chord = !fans_.is_inner(a) && !fans_.is_inner(b) && fans_.onward[a] != b;
      if (is_chord || barred[fans_.number(a, b)]) return std::nullopt;
      weight -=
          Wide{duals_[fans_.number(a, b)]} * fans_.sign(a, b) + Wide{duals_[fans_.number(a, a)]} * (a == from ? 2 : 3);
    }
    return weight;
  }

  /// A convex polygon is a fan of empty triangles around its least corner, which turns left at each other corner.
  void add_lightest(int first, std::vector<Wide>& least) const {
    std::vector<std::vector<std::pair<int, Wide>>> chains(
        count_);  // by their last corner: the one before, and the weight
    for (const auto [a, b] : fans_.triangles[first]) {
      bool may_join = fans_.is_edge(first, a);
      bool is_cut = false;
      for (const Fans::Far edge : drawn_) {
        is_cut = is_cut || fans_.enters(edge.from, edge.to, {first, a, b});
        may_join = may_join && fans_.number(edge.from, edge.to) != fans_.number(first, a);
      }
      Weight lightest = weights_(first, a);
      for (const auto& [before, weight] : chains[a]) {
        if (may_join && (!lightest || weight < *lightest) && fans_.plane.turn(before, a, b) > 0) lightest = weight;
      }
      if (!is_cut && lightest && weights_(a, b)) chains[b].emplace_back(a, *lightest + *weights_(a, b));
    }
    for (int last = first + 1; last < count_; ++last) {
      if (chains[last].empty() || !weights_(last, first)) continue;
      const Wide chain = std::ranges::min(chains[last], {}, &std::pair<int, Wide>::second).second;
      least.push_back(leaf_.weighed(1) + chain + *weights_(last, first));
    }
  }

  const Fans& fans_;
  int count_;
  const Leaf& leaf_;
  std::vector<std::int64_t> duals_;
  Square<Weight> weights_;
  std::vector<Fans::Far> drawn_;
};

}  // namespace

double convex_partition(const Points& points, io::Tokens& tokens, double claim) {
  if (tokens.take("degrees"))
    return Goal(std::ceil(claim), 2 * length(points)).settled(ceiling_of(least_by_degrees(points, tokens)));
  const Fans fans(points);
  require(!fans.is_flat, "the points span no area");
  const Goal goal(std::ceil(claim), 2 * fans.size());
  const long most = goal.cost.get_num().get_si() - 1;
  return goal.settled(ceiling_of(least_of_tree(tokens, goal.cost, 1, [&](const Decisions& path, const Leaf& leaf) {
    return Polygons(fans, path, leaf).value(most);
  })));
}

Valuation convex_valuation(const Points& points, long most_polygons) {
  return [fans = Fans(points), most_polygons](const Decisions& path, const Leaf& leaf) {
    return Polygons(fans, path, leaf).value(most_polygons);
  };
}

}  // namespace geocut::check
