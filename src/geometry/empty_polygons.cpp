#include "geometry/empty_polygons.hpp"
#include "base/memory.hpp"
#include "base/parallel.hpp"

namespace geocut::geometry {
namespace {

/// Counts the points inside a triangle from the counts under its sides (Eppstein et al., 1992).
class PointCounts {
 public:
  PointCounts(const PointSet& points, const Deadline& deadline) : under_(points.size()), on_(points.size()) {
    for (int a = 0; a < points.size(); ++a) {
      deadline.check();
      for (int c = a + 2; c < points.size(); ++c) {
        for (int b = a + 1; b < c; ++b) {
          const int side = points.turn(a, c, b);
          under_(a, c) += side < 0 ? 1 : 0;
          on_(a, c) += side == 0 ? 1 : 0;
        }
      }
    }
  }

  /// For a < b < c.
  [[nodiscard]] int inside(int a, int b, int c, bool b_is_above) const {
    const int under_b = under_(a, b) + under_(b, c);
    return b_is_above ? under_b - under_(a, c) - on_(a, c) : under_(a, c) - under_b - on_(a, b) - on_(b, c) - 1;
  }

 private:
  Square<int> under_;
  Square<int> on_;
};

}  // namespace

/// For each triangle of one fan, the lightest chain from the first corner that ends with its far side.
struct EmptyPolygons::Chains {
  std::vector<double> weight;
  IntList previous;   ///< the triangle before, or -1
  IntList best_into;  ///< by point: the lightest extendable triangle so far that ends there, or -1
};

EmptyPolygons::EmptyPolygons(const Edges& edges, const Deadline& deadline)
    : edges_(edges), deadline_(deadline), fans_(edges.points().size()) {
  const PointSet& points = edges.points();
  const PointCounts counts(points, deadline);
  double triangles = 0;
  for (int first = 0; first < points.size(); ++first) {
    deadline.check();
    for (int b = first + 1; b < points.size(); ++b) {
      for (int c = b + 1; c < points.size(); ++c) {
        const int side = points.turn(first, c, b);
        if (side != 0 && counts.inside(first, b, c, side > 0) == 0)
          fans_[first].push_back({side > 0 ? Side{c, b} : Side{b, c}});
      }
    }
    triangles += length(fans_[first]);
    require_memory("the empty triangles", 100 * triangles, "fewer points, or --method auto");
    std::sort(fans_[first].begin(), fans_[first].end(),
              [&](const Triangle& a, const Triangle& b) { return points.comes_before(a.far, b.far); });
  }
  keep_clear({});
}

void EmptyPolygons::keep_clear(const Sides& edges) {
  IntList corners;
  for (int first = 0; first < length(fans_); ++first) {
    for (Triangle& triangle : fans_[first]) {
      const Side diagonal{first, triangle.far.to};
      corners.assign({first, triangle.far.from, triangle.far.to});
      triangle.barred =
          std::any_of(edges.begin(), edges.end(), [&](Side edge) { return edges_.points().enters(edge, corners); });
      triangle.extendable =
          edges_.number(diagonal) >= 0 && std::find(edges.begin(), edges.end(), diagonal) == edges.end();
    }
  }
}

void EmptyPolygons::weigh_chains(int first, const Square<double>& weights, Chains& chains) const {
  const std::vector<Triangle>& fan = fans_[first];
  chains.weight.assign(fan.size(), infinity);
  chains.previous.assign(fan.size(), -1);
  chains.best_into.assign(fans_.size(), -1);
  for (int at = 0; at < length(fan); ++at) {
    if (fan[at].barred) continue;
    const auto [from, to] = fan[at].far;
    double before = weights(first, from);
    if (const int previous = chains.best_into[from]; previous >= 0 && chains.weight[previous] < before) {
      before = chains.weight[previous];
      chains.previous[at] = previous;
    }
    chains.weight[at] = before + weights(from, to);
    int& best = chains.best_into[to];
    if (fan[at].extendable && (best < 0 || chains.weight[at] < chains.weight[best])) best = at;
  }
}

std::vector<EmptyPolygons::Lightest> EmptyPolygons::lightest(const Square<double>& weights, double below,
                                                             int threads) const {
  constexpr int few_points = 80;
  std::vector<std::vector<Lightest>> found(fans_.size());
  for_each_in_parallel(length(fans_), length(fans_) > few_points ? threads : 1, [&](int first) {
    thread_local Chains chains;
    thread_local IntList ending_at;
    const std::vector<Triangle>& fan = fans_[first];
    weigh_chains(first, weights, chains);
    ending_at.assign(fans_.size(), -1);
    for (int at = 0; at < length(fan); ++at) {
      int& best = ending_at[fan[at].far.to];
      if (best < 0 || chains.weight[at] < chains.weight[best]) best = at;
    }
    for (int last = first + 1; last < length(fans_); ++last) {
      if (ending_at[last] < 0) continue;
      const double weight = chains.weight[ending_at[last]] + weights(last, first);
      if (!(weight < below)) continue;
      IntList corners{last};
      for (int at = ending_at[last]; at >= 0; at = chains.previous[at]) corners.push_back(fan[at].far.from);
      corners.push_back(first);
      std::reverse(corners.begin(), corners.end());
      found[first].push_back({weight, std::move(corners)});
    }
  });
  return flattened(std::move(found));
}

/// Walks the polygons of one fan backwards from their last side. The lightest chains tell which walks can end well.
class EmptyPolygons::Walk {
 public:
  Walk(const EmptyPolygons& polygons, int first, const Square<double>& weights, double most)
      : fan_(polygons.fans_[first]), first_(first), weights_(weights), most_(most), into_(polygons.fans_.size()) {
    polygons.weigh_chains(first, weights, chains_);
    for (int at = 0; at < length(fan_); ++at) {
      if (fan_[at].extendable && chains_.weight[at] < infinity) into_[fan_[at].far.to].push_back(at);
    }
  }

  bool all(const std::function<bool(const IntList&)>& visit, int most_corners) {
    for (int at = 0; at < length(fan_); ++at) {
      backwards_.assign({fan_[at].far.to});
      if (!from(at, weights_(fan_[at].far.to, first_), visit, most_corners)) return false;
    }
    return true;
  }

 private:
  [[nodiscard]] bool fits(double weight) const { return weight <= most_ && weight < infinity; }

  bool from(int triangle, double after, const std::function<bool(const IntList&)>& visit, int most_corners) {
    if (!fits(chains_.weight[triangle] + after)) return true;
    const Side far = fan_[triangle].far;
    const double weight = after + weights_(far.from, far.to);
    backwards_.push_back(far.from);
    if (fits(weight + weights_(first_, far.from))) {
      corners_.assign({first_});
      corners_.insert(corners_.end(), backwards_.rbegin(), backwards_.rend());
      if (!visit(corners_)) return false;
    }
    for (const int previous : into_[far.from]) {
      if (previous > triangle || length(backwards_) + 1 >= most_corners) break;
      if (!from(previous, weight, visit, most_corners)) return false;
    }
    backwards_.pop_back();
    return true;
  }

  const std::vector<Triangle>& fan_;
  int first_;
  const Square<double>& weights_;
  double most_;
  Chains chains_;
  IntLists into_;
  IntList backwards_;
  IntList corners_;
};

bool EmptyPolygons::visit(const Square<double>& weights, double most, const std::function<bool(const IntList&)>& visit,
                          int most_corners) const {
  for (int first = 0; first < length(fans_); ++first) {
    deadline_.check();
    if (!Walk(*this, first, weights, most).all(visit, most_corners)) return false;
  }
  return true;
}

}  // namespace geocut::geometry
