#include "island_table.hpp"

#include <stdexcept>
#include <utility>

namespace geocut::coarseness {

using geometry::Side;

IslandTable::IslandTable(const Islands& islands, Color color, int least, const Deadline& deadline)
    : islands_(islands), sign_(sign_of(color)), least_(least) {
  const geometry::PointSet& points = islands.points();
  geometry::Sides sides;
  for (int a = 1; a < points.size(); ++a) {
    for (int b = 1; b < a; ++b) sides.insert(sides.end(), {{a, b}, {b, a}});
  }
  std::sort(sides.begin(), sides.end(), [&](Side a, Side b) { return points.comes_before(a, b); });
  for (int first = 0; first < points.size(); ++first) {
    deadline.check();
    std::erase_if(sides, [&](Side side) { return side.from == first || side.to == first; });
    Fan& fan = fans_.emplace_back(useful_triangles(first, sides));
    IntList last_into(points.size(), -1);
    int states = 0;
    for (int at = 0; at < length(fan); ++at) {
      Triangle& triangle = fan[at];
      triangle.before = last_into[triangle.far.from];
      triangle.sibling = std::exchange(last_into[triangle.far.to], at);
      triangle.offset = std::exchange(states, states + triangle.high - triangle.low + 1);
      lowest_ = std::min({lowest_, triangle.low, triangle.low - triangle.gain});
      highest_ = std::max({highest_, triangle.high, triangle.high - triangle.gain});
      most_lead_ = std::max(most_lead_, triangle.high);
    }
    most_states_ = std::max<std::size_t>(most_states_, states);
  }
}

int IslandTable::opening_lead(int first, int second) const {
  return sign_ * (islands_.excess_of_point(first) + islands_.excess_of_side(first, second) +
                  islands_.excess_of_side(second, first));
}

IslandTable::Fan IslandTable::useful_triangles(int first, const geometry::Sides& sides) const {
  const int count = islands_.points().size();
  IntList low(count);
  for (int point = first + 1; point < count; ++point) low[point] = opening_lead(first, point);
  IntList high = low;
  Fan fan;
  for (const auto [a, b] : sides) {
    if (islands_.points().turn(first, a, b) <= 0) continue;
    const int gain =
        sign_ * (islands_.excess_of_side(a, b) + islands_.excess_of_side(b, first) - islands_.excess_of_side(a, first));
    fan.push_back({{a, b}, gain, low[a] + gain, high[a] + gain});
    low[b] = std::min(low[b], fan.back().low);
    high[b] = std::max(high[b], fan.back().high);
  }
  IntList still_to_gain(count);
  for (auto triangle = fan.rbegin(); triangle != fan.rend(); ++triangle) {
    const auto [a, b] = triangle->far;
    triangle->low = std::max(triangle->low, least_ - still_to_gain[b]);
    still_to_gain[a] = std::max(still_to_gain[a], triangle->gain + still_to_gain[b]);
  }
  std::erase_if(fan, [](const Triangle& triangle) { return triangle.low > triangle.high; });
  fan.shrink_to_fit();
  return fan;
}

void IslandTable::weigh_chains(int first, const Weights& weights) {
  const std::ptrdiff_t width = highest_ - lowest_ + 1;
  chains_.resize(std::max(chains_.size(), most_states_));
  best_.resize(std::max(best_.size(), fans_.size() * width));
  const auto best_at = [&](int point, int lead) { return best_.data() + point * width + (lead - lowest_); };
  std::fill(best_.begin() + first * width, best_.begin() + length(fans_) * width, infinity);
  for (int point = first + 1; point < islands_.points().size(); ++point) {
    if (const int lead = opening_lead(first, point); lead >= lowest_ && lead <= highest_)
      *best_at(point, lead) = weights.sides(first, point);
  }
  for (const Triangle& triangle : fans_[first]) {
    const double side = weights.sides(triangle.far.from, triangle.far.to);
    const double* from = best_at(triangle.far.from, triangle.low - triangle.gain);
    double* to = best_at(triangle.far.to, triangle.low);
    double* chains = chains_.data() + triangle.offset;
    for (int at = 0; at <= triangle.high - triangle.low; ++at) {
      chains[at] = from[at] + side;
      to[at] = std::min(to[at], chains[at]);
    }
  }
}

/// Follows islands backwards from their last side. The lightest chains tell which walks can end well.
struct IslandTable::Walk {
  int first;
  const Weights& weights;
  double most;
  const Visit& visit;
  IntList backwards{};

  [[nodiscard]] bool fits(double weight) const { return weight <= most && weight < infinity; }
};

bool IslandTable::walk_back(Walk& walk, int triangle, int lead, double after) const {
  const Fan& fan = fans_[walk.first];
  const auto [from, to] = fan[triangle].far;
  const double weight = after + walk.weights.sides(from, to);
  const int lead_before = lead - fan[triangle].gain;
  walk.backwards.push_back(from);
  if (lead_before == opening_lead(walk.first, from) && walk.fits(weight + walk.weights.sides(walk.first, from))) {
    IntList corners{walk.first};
    corners.insert(corners.end(), walk.backwards.rbegin(), walk.backwards.rend());
    if (!walk.visit(corners)) return false;
  }
  for (int previous = fan[triangle].before; previous >= 0; previous = fan[previous].sibling) {
    if (walk.fits(chain(fan[previous], lead_before) + weight) && !walk_back(walk, previous, lead_before, weight))
      return false;
  }
  walk.backwards.pop_back();
  return true;
}

double IslandTable::lightest(int first, const Weights& weights, IntList& corners) {
  const Fan& fan = fans_[first];
  if (fan.empty()) return infinity;
  weigh_chains(first, weights);
  double least = infinity;
  int last = 0;
  int final_lead = 0;
  const auto closing = [&](int triangle, int lead) {
    return weights.sides(fan[triangle].far.to, first) + weights.firsts[first] + weights.leads[lead];
  };
  for (int at = 0; at < length(fan); ++at) {
    for (int lead = std::max(least_, fan[at].low); lead <= fan[at].high; ++lead) {
      if (const double weight = chain(fan[at], lead) + closing(at, lead); weight < least)
        std::tie(least, last, final_lead) = std::tuple(weight, at, lead);
    }
  }
  if (least >= 0) return least;
  const Visit take = [&](const IntList& found) {
    corners = found;
    return false;
  };
  // The walk adds in another order, so it may need room for rounding.
  for (double room = 1e-13; room < infinity; room *= 100) {
    Walk walk{first, weights, least + room, take, {fan[last].far.to}};
    if (!walk_back(walk, last, final_lead, closing(last, final_lead))) return least;
  }
  throw std::logic_error("the lightest island cannot be traced");
}

bool IslandTable::visit(int first, const Weights& weights, double most, const Visit& visit) {
  const Fan& fan = fans_[first];
  weigh_chains(first, weights);
  for (int at = 0; at < length(fan); ++at) {
    for (int lead = std::max(least_, fan[at].low); lead <= fan[at].high; ++lead) {
      Walk walk{first, weights, most, visit};
      const double closing = weights.sides(fan[at].far.to, first) + weights.firsts[first] + weights.leads[lead];
      if (!walk.fits(chain(fan[at], lead) + closing)) continue;
      walk.backwards = {fan[at].far.to};
      if (!walk_back(walk, at, lead, closing)) return false;
    }
  }
  return true;
}

}  // namespace geocut::coarseness
