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

EmptyPolygons::EmptyPolygons(const Edges& edges, const Deadline& deadline)
    : edges_(edges), deadline_(deadline), fans_(edges.points().size()) {
  const PointSet& points = edges.points();
  const PointCounts counts(points, deadline);
  const auto narrow = [](int point) { return static_cast<std::uint16_t>(point); };
  for (int first = 0; first < points.size(); ++first) {
    deadline.check();
    Sides fan;
    for (int b = first + 1; b < points.size(); ++b) {
      for (int c = b + 1; c < points.size(); ++c) {
        const int side = points.turn(first, c, b);
        if (side != 0 && counts.inside(first, b, c, side > 0) == 0) fan.push_back(side > 0 ? Side{c, b} : Side{b, c});
      }
    }
    triangle_count_ += length(fan);
    require_memory("the empty triangles", 100.0 * triangle_count_, "fewer points, or --method auto");
    std::sort(fan.begin(), fan.end(), [&](Side a, Side b) { return points.comes_before(a, b); });
    for (const auto [from, to] : fan)
      fans_[first].all.push_back(
          {narrow(from), narrow(to), narrow(edges.number({first, from}) < 0 ? points.size() : from)});
  }
  keep_clear({});
}

const Bitset& EmptyPolygons::entered_by(Side edge) {
  if (const auto known = entered_.find(edge); known != entered_.end()) return known->second;
  if (length(entered_) * (triangle_count_ / 8.0) > memory_budget() / 40) entered_.clear();
  const PointSet& points = edges_.points();
  IntList sides;
  for (int point = 0; point < points.size(); ++point) sides.push_back(points.turn(edge.from, edge.to, point));
  Bitset entered(triangle_count_);
  IntList corners;
  // A triangle lies to the right of its first corner.
  for (int first = 0, number = 0; first < edge.to; ++first) {
    for (const Triangle triangle : fans_[first].all) {
      if (std::max(triangle.from, triangle.to) > edge.from &&
          std::abs(sides[first] + sides[triangle.from] + sides[triangle.to]) < 2) {
        corners.assign({first, triangle.from, triangle.to});
        if (points.enters(edge, corners)) entered.set(number);
      }
      ++number;
    }
  }
  return entered_[edge] = std::move(entered);
}

void EmptyPolygons::keep_clear(const Sides& edges) {
  Bitset barred(triangle_count_);
  for (const Side edge : edges) barred |= entered_by(edge);
  int number = 0;
  for (Fan& fan : fans_) {
    fan.open.resize(fan.all.size());
    std::size_t kept = 0;
    for (const Triangle triangle : fan.all) {
      fan.open[kept] = triangle;
      kept += barred.test(number++) ? 0 : 1;
    }
    fan.open.resize(kept);
    fan.earlier.resize(kept);
    fan.last_into.assign(fans_.size() + 1, -1);
    for (int at = 0; at < length(fan.open); ++at) fan.earlier[at] = std::exchange(fan.last_into[fan.open[at].to], at);
  }
  for (const auto [first, other] : edges) {
    for (Triangle& triangle : fans_[first].open) {
      if (triangle.from == other) triangle.through = static_cast<std::uint16_t>(fans_.size());
    }
  }
}

void EmptyPolygons::weigh_chains(int first, const Square<double>& weights, std::vector<double>& chains,
                                 std::vector<double>& ends) const {
  ends.assign(fans_.size() + 1, infinity);
  chains.resize(fans_[first].open.size());
  for (auto chain = chains.begin(); const auto [from, to, through] : fans_[first].open) {
    const double weight = std::min(weights(first, from), ends[through]) + weights(from, to);
    *chain++ = weight;
    ends[to] = std::min(ends[to], weight);
  }
}

IntList EmptyPolygons::corners_of(int first, int last, const Square<double>& weights) const {
  const Fan& fan = fans_[first];
  IntList corners;
  corners.reserve(8);
  corners.push_back(last);
  double to_beat = infinity;
  for (int end = length(fan.open), point = last;;) {
    int best = -1;
    for (int at = fan.last_into[point]; at >= 0; at = fan.earlier[at]) {
      if (at < end && fan.chains[at] < to_beat) std::tie(best, to_beat) = std::pair(at, fan.chains[at]);
    }
    if (best < 0) break;
    corners.push_back(fan.open[best].from);
    to_beat = weights(first, corners.back());
    point = fan.open[best].through;
    end = best;
  }
  corners.push_back(first);
  std::reverse(corners.begin(), corners.end());
  return corners;
}

std::vector<EmptyPolygons::Lightest> EmptyPolygons::lightest(const Square<double>& weights, double below, int threads) {
  constexpr int triangles_a_thread = 50'000;
  threads = std::min(threads, 1 + triangle_count_ / triangles_a_thread);
  std::vector<std::vector<Lightest>> found(fans_.size());
  for_each_in_parallel(length(fans_), threads, [&](int first) {
    thread_local std::vector<double> ends;
    weigh_chains(first, weights, fans_[first].chains, ends);
    for (int last = first + 1; last < length(fans_); ++last) {
      if (const double weight = ends[last] + weights(last, first); weight < below)
        found[first].push_back({weight, corners_of(first, last, weights)});
    }
  });
  return flattened(std::move(found));
}

void EmptyPolygons::weigh_sides(const Square<double>& weights, Square<float>& lightest) const {
  const int count = length(fans_);
  lightest = Square<float>(count, static_cast<float>(infinity));
  const auto lower = [](auto& kept, double weight) {
    kept = std::min(kept, static_cast<std::decay_t<decltype(kept)>>(weight));
  };
  // By point: the lightest way back to the first corner, after a chain that ends there or after a side from it.
  std::vector<double> after_chain(count + 1);
  std::vector<double> after_side(count);
  std::vector<double> ends(count);
  for (int first = 0; first < count; ++first) {
    const Fan& fan = fans_[first];
    for (int point = first + 1; point < count; ++point) {
      after_chain[point] = weights(point, first);
      after_side[point] = ends[point] = infinity;
    }
    for (int at = length(fan.open) - 1; at >= 0; --at) {
      const auto [from, to, through] = fan.open[at];
      const double rest = weights(from, to) + after_chain[to];
      lower(lightest(from, to), fan.chains[at] + after_chain[to]);
      lower(ends[to], fan.chains[at]);
      lower(after_chain[through], rest);
      lower(after_side[from], rest);
    }
    for (int point = first + 1; point < count; ++point) {
      lower(lightest(first, point), weights(first, point) + after_side[point]);
      lower(lightest(point, first), ends[point] + weights(point, first));
    }
  }
}

/// Walks the polygons of one fan backwards from their last side. The lightest chains tell which walks can end well.
class EmptyPolygons::Walk {
 public:
  Walk(const EmptyPolygons& polygons, int first, const Square<double>& weights, double most)
      : fan_(polygons.fans_[first].open),
        first_(first),
        weights_(weights),
        most_(most),
        into_(polygons.fans_.size() + 1) {
    std::vector<double> ends;
    polygons.weigh_chains(first, weights, chains_, ends);
    for (int at = 0; at < length(fan_); ++at) {
      if (chains_[at] < infinity) into_[fan_[at].to].push_back(at);
    }
  }

  bool all(const std::function<bool(const IntList&)>& visit, int most_corners) {
    for (int at = 0; at < length(fan_); ++at) {
      backwards_.assign({fan_[at].to});
      if (!from(at, weights_(fan_[at].to, first_), visit, most_corners)) return false;
    }
    return true;
  }

 private:
  [[nodiscard]] bool fits(double weight) const { return weight <= most_ && weight < infinity; }

  bool from(int triangle, double after, const std::function<bool(const IntList&)>& visit, int most_corners) {
    if (!fits(chains_[triangle] + after)) return true;
    const Triangle far = fan_[triangle];
    const double weight = after + weights_(far.from, far.to);
    backwards_.push_back(far.from);
    if (fits(weight + weights_(first_, far.from))) {
      corners_.assign({first_});
      corners_.insert(corners_.end(), backwards_.rbegin(), backwards_.rend());
      if (!visit(corners_)) return false;
    }
    for (const int previous : into_[far.through]) {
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
  std::vector<double> chains_;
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
