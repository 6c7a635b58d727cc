#include "local_search.hpp"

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

void solve_by_local_search(const ConvexInstance& instance, Run& run) {
  constexpr double first_moves = 150;
  LocalSearch search(instance, run);
  run.prove(1);
  search.improve(std::min(first_moves, run.options().real("moves")));
  run.prove(degree_bound(instance.sites.points, run.deadline()));
  search.improve(run.options().real("moves") - first_moves);
}

}  // namespace geocut::convex_partition
