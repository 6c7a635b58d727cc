#include "geometry/edges.hpp"

namespace geocut::geometry {
namespace {

void sort_around(const PointSet& points, int centre, IntList& others) {
  std::sort(others.begin(), others.end(), [&](int a, int b) { return points.comes_before({centre, a}, {centre, b}); });
}

}  // namespace

Edges::Edges(const PointSet& points, const Deadline& deadline)
    : points_(points),
      numbers_(points.size(), -1),
      steps_(points.size(), -1),
      around_(points.size()),
      along_border_(points.size(), -1) {
  for (int centre = 0; centre < points.size(); ++centre) {
    deadline.check();
    IntList others = first_numbers(points.size());
    others.erase(others.begin() + centre);
    sort_around(points, centre, others);
    // On a ray the farthest point comes first.
    int nearest = -1;
    for (int at = length(others) - 1; at >= 0; --at) {
      const int other = others[at];
      if (nearest < 0 || (nearest < centre) != (other < centre) || points.turn(centre, nearest, other) != 0) {
        nearest = other;
        around_[centre].push_back(other);
      }
      steps_(centre, other) = nearest;
    }
    std::reverse(around_[centre].begin(), around_[centre].end());
    for (int other = centre + 1; other < points.size(); ++other) {
      if (steps_(centre, other) != other) continue;
      numbers_(centre, other) = numbers_(other, centre) = size();
      ends_.push_back({centre, other});
    }
  }
  const IntList border = points.border();
  for (int at = 0; at < length(border); ++at) along_border_[border[at]] = side_of(border, at).to;
}

IntList Edges::whole_border(const IntList& corners) const {
  IntList border;
  for (int at = 0; at < length(corners); ++at) {
    for (Side rest = side_of(corners, at); rest.from != rest.to; rest.from = step(rest)) border.push_back(rest.from);
  }
  return border;
}

IntList Edges::uncrossed(const IntList& order) const {
  IntList taken;
  for (const int edge : order) {
    const auto crosses = [&](int other) { return points_.cross(ends(edge), ends(other)); };
    if (std::none_of(taken.begin(), taken.end(), crosses)) taken.push_back(edge);
  }
  return taken;
}

IntList Edges::greedy_triangulation(const std::vector<double>& values, const IntList& first, Ties ties) const {
  IntList order = first_numbers(size());
  IntList support = order;
  std::erase_if(support, [&](int edge) { return values[edge] <= 0; });
  std::vector<std::pair<double, long>> ranks;
  for (const int edge : order) {
    const auto crosses = [&](int other) { return points_.cross(ends(edge), ends(other)); };
    const long crossings = std::count_if(support.begin(), support.end(), crosses);
    ranks.emplace_back(-values[edge], ties == Ties::fewest_crossings ? crossings : -crossings);
  }
  for (const int edge : first) ranks[edge].first = -infinity;
  sort_by(order, [&](int edge) { return ranks[edge]; });
  return uncrossed(order);
}

IntList Edges::with_flips(const IntList& triangulation) const {
  const IntLists neighbours = neighbours_in_turn(points_, ends(triangulation));
  IntList edges = triangulation;
  for (int centre = 0; centre < points_.size(); ++centre) {
    const IntList& ring = neighbours[centre];
    for (int at = 0; at < length(ring); ++at) {
      const Side edge{centre, ring[(at + 1) % length(ring)]};
      const Side flip{ring[at], ring[(at + 2) % length(ring)]};
      if (!on_border(number(edge)) && points_.cross(edge, flip)) edges.push_back(number(flip));
    }
  }
  sort_unique(edges);
  return edges;
}

IntList Edges::numbers(const Sides& sides) const {
  IntList edges;
  for (const Side side : sides) edges.push_back(number(side));
  return edges;
}

IntLists neighbours_in_turn(const PointSet& points, const Sides& sides) {
  IntLists neighbours(points.size());
  for (const auto [a, b] : sides) {
    neighbours[a].push_back(b);
    neighbours[b].push_back(a);
  }
  for (int centre = 0; centre < points.size(); ++centre) sort_around(points, centre, neighbours[centre]);
  return neighbours;
}

IntLists faces_of(const PointSet& points, const Sides& sides) {
  const IntLists neighbours = neighbours_in_turn(points, sides);
  IntLists faces;
  // The faces whose first corner is `first` lie between its consecutive edges to later points.
  for (int first = 0; first < points.size(); ++first) {
    const IntList& fan = neighbours[first];
    for (int at = 0; at + 1 < length(fan) && fan[at + 1] > first; ++at) {
      IntList face{first};
      for (Side side{first, fan[at]}; side.to != first;) {
        face.push_back(side.to);
        const IntList& ring = neighbours[side.to];
        const auto back = std::find(ring.begin(), ring.end(), side.from);
        side = {side.to, back == ring.begin() ? ring.back() : *(back - 1)};
      }
      faces.push_back(std::move(face));
    }
  }
  return faces;
}

}  // namespace geocut::geometry
