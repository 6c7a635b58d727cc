#include "local_search.hpp"

#include <bit>

#include "geometry/edges.hpp"
#include "methods.hpp"

namespace geocut::convex_partition {
namespace {

using geometry::PointSet;
using geometry::Sides;

/// Rates of splitting a face.
constexpr double hot = 0.006;
constexpr double cold = 0.00005;

/// The edges between neighbours on each line along one axis. Annealing seldom builds such long straight runs.
Sides runs_along(const ConvexInstance& instance, Decimal geometry::Point::*shared) {
  const auto coordinate = [&](int point) -> const Decimal& {
    return instance.places.points[instance.sites.rows[point].front()].*shared;
  };
  IntList order = first_numbers(instance.sites.points.size());
  sort_by(order, coordinate);
  Sides runs;
  for (int at = 1; at < length(order); ++at) {
    if (coordinate(order[at - 1]) == coordinate(order[at])) runs.push_back({order[at - 1], order[at]});
  }
  std::sort(runs.begin(), runs.end());
  return runs;
}

Subdivision first_partition(const PointSet& points, const Sides& runs) {
  Subdivision partition(points, points.delaunay(runs));
  partition.thin_out(runs);
  partition.thin_out();
  return partition;
}

/// At least as many points as any line through `centre` has.
int most_in_line(const PointSet& points, int centre, std::vector<double>& slopes, IntList& counts) {
  const std::size_t mask = counts.size() - 1;
  std::fill(counts.begin(), counts.end(), 0);
  int most = 0;
  for (int other = 0; other < points.size(); ++other) {
    if (other == centre) continue;
    const double slope = points.slope({centre, other}) + 0.0;
    std::size_t slot = Random(std::bit_cast<std::uint64_t>(slope)).next() & mask;
    while (counts[slot] > 0 && slopes[slot] != slope) slot = (slot + 1) & mask;
    slopes[slot] = slope;
    most = std::max(most, ++counts[slot]);
  }
  return most + 1;
}

}  // namespace

LocalSearch::LocalSearch(const ConvexInstance& instance, Run& run)
    : instance_(instance),
      points_(instance.sites.points),
      run_(run),
      random_(run.options().integer("seed")),
      best_(first_partition(points_, {})) {
  instance.offer(best_faces(), run);
  for (const auto axis : {&geometry::Point::x, &geometry::Point::y}) {
    if (const Sides runs = runs_along(instance, axis); 2 * length(runs) > points_.size())
      anneal(first_partition(points_, runs), cold, pace_);
  }
}

IntLists LocalSearch::best_faces() const { return geometry::faces_of(points_, best_.sides()); }

void LocalSearch::keep(const Subdivision& found) {
  if (found.face_count() <= best_.face_count()) best_ = found;
}

void LocalSearch::anneal(Subdivision current, double first_heat, double moves_a_point) {
  const Timed timed(run_.stats(), "annealing_seconds");
  for (int sweep = 0; sweep < moves_a_point && !run_.deadline().passed(); ++sweep) {
    const double heat = first_heat * std::pow(cold / first_heat, sweep / moves_a_point);
    for (int move = 0; move < points_.size(); ++move) current.stir(heat, random_);
    if (current.face_count() < best_.face_count()) keep(current);
  }
  current.thin_out();
  keep(current);
  best_.thin_out();
  if (best_.face_count() < run_.best()) instance_.offer(best_faces(), run_);
  run_.deadline().check();
}

void LocalSearch::improve(double moves_a_point) {
  for (double left = moves_a_point; left > 0 && !run_.closed(); pace_ *= 2) {
    const double moves = left < 3 * pace_ ? left : pace_;
    anneal(best_, hot, moves);
    left -= moves;
  }
}

void LocalSearch::polish(const Sides& sides, double moves_a_point) {
  anneal(Subdivision(points_, sides), hot, moves_a_point);
}

/// By Euler's formula the faces are 1 and half of what the degrees exceed 2 by. Join each straight run through points
/// of degree 2 into one link. An inner point of degree d >= 3 has (d - 2) / 2 >= d / 6 to give, so every link gets 1/3,
/// and shares it among its m inner points and a third of each end. A point that is on no line of more than k points
/// has m <= k - 2, and so gets at least 1 / (3k - 4). Two links or more end on the hull, and get 1/3 more each there.
double degree_bound(const PointSet& points, const Deadline& deadline) {
  IntList border = points.border();
  std::sort(border.begin(), border.end());
  if (length(border) == points.size()) return 1;
  constexpr int most_for_all_pairs = 30'000;
  double bound = 1 + 2.0 / 3;
  if (points.size() > most_for_all_pairs) return bound;
  IntList counts(std::bit_ceil(3U * points.size()));
  std::vector<double> slopes(counts.size());
  for (int point = 0; point < points.size() && !deadline.passed(); ++point) {
    if (!sorted_contains(border, point)) bound += 1.0 / (3 * most_in_line(points, point, slopes, counts) - 4);
  }
  return bound;
}

void solve_by_local_search(const ConvexInstance& instance, Run& run) {
  constexpr double first_moves = 150;
  LocalSearch search(instance, run);
  run.prove(1);
  search.improve(std::min(first_moves, run.options().real("moves")));
  run.prove(degree_bound(instance.sites.points, run.deadline()));
  search.improve(run.options().real("moves") - first_moves);
}

}  // namespace geocut::convex_partition
