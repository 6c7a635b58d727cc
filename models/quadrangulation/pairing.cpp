// For sets whose quadrangles are too many to list: Delaunay triangles joined in pairs. That suits grids and meshes.
#include <map>

#include "methods.hpp"

namespace geocut::quadrangulation {
namespace {

using geometry::Side;

/// Two triangles that make a strictly convex quadrangle.
struct TrianglePair {
  std::array<int, 2> triangles;
  std::array<int, 4> corners;  ///< the shared side joins the first and the third
};

std::vector<TrianglePair> convex_pairs(const geometry::PointSet& points, const IntLists& triangles) {
  std::vector<TrianglePair> pairs;
  std::map<Side, std::pair<int, int>> unmet;  // a side's triangle and that one's third corner
  for (int triangle = 0; triangle < length(triangles); ++triangle) {
    for (int at = 0; at < 3; ++at) {
      const Side side = geometry::side_of(triangles[triangle], at);
      const int apex = triangles[triangle][(at + 2) % 3];
      const auto met = unmet.extract(side.reversed());
      if (!met) {
        unmet[side] = {triangle, apex};
      } else if (const auto [other, far_apex] = met.mapped(); points.cross(side, {apex, far_apex})) {
        pairs.push_back({{triangle, other}, {side.from, far_apex, side.to, apex}});
      }
    }
  }
  return pairs;
}

/// Takes pairs in their order, but first any that is a triangle's last (Karp and Sipser, 1981).
IntLists greedy_quadrangles(const std::vector<TrianglePair>& pairs, int triangle_count) {
  IntLists open(triangle_count);
  for (int pair = 0; pair < length(pairs); ++pair) {
    for (const int triangle : pairs[pair].triangles) open[triangle].push_back(pair);
  }
  IntList waiting = first_numbers(length(pairs));
  std::reverse(waiting.begin(), waiting.end());
  for (const IntList& choices : open) {
    if (choices.size() == 1) waiting.push_back(choices.front());
  }
  const auto close = [&](int pair) {
    for (const int triangle : pairs[pair].triangles) {
      if (std::erase(open[triangle], pair) > 0 && open[triangle].size() == 1) waiting.push_back(open[triangle].front());
    }
  };
  IntLists quadrangles;
  while (!waiting.empty()) {
    const auto& [triangles, corners] = pairs[waiting.back()];
    waiting.pop_back();
    if (open[triangles[0]].empty() || open[triangles[1]].empty()) continue;
    quadrangles.emplace_back(corners.begin(), corners.end());
    for (const int triangle : triangles) {
      for (const int pair : std::exchange(open[triangle], {})) close(pair);
    }
  }
  return quadrangles;
}

}  // namespace

void pair_triangles(const QuadInstance& instance, Run& run) {
  const geometry::PointSet& points = instance.sites.points;
  run.report_bound(0);
  const IntLists triangles = geometry::faces_of(points, points.delaunay());
  run.deadline().check();
  std::vector<TrianglePair> pairs = convex_pairs(points, triangles);
  sort_by(pairs, [&](const TrianglePair& pair) {
    const geometry::Vec from = points.approx(pair.corners[0]);
    const geometry::Vec to = points.approx(pair.corners[2]);
    return -std::hypot(to.x - from.x, to.y - from.y);
  });
  const IntLists quadrangles = greedy_quadrangles(pairs, length(triangles));
  if (2 * quadrangles.size() == triangles.size()) instance.offer(quadrangles, run);
}

}  // namespace geocut::quadrangulation
