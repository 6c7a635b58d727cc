#include "local_search.hpp"

#include "base/parallel.hpp"
#include "degree_bound.hpp"
#include "geometry/edges.hpp"
#include "methods.hpp"

namespace geocut::convex_partition {
namespace {

using geometry::PointSet;
using geometry::Sides;

/// Rates of splitting a face.
constexpr double hot = 0.003;
constexpr double cold = 0.00003;
/// Moves a point in one annealing. After many more, the regions that differ from the best run together.
constexpr double first_pace = 50;
constexpr double slowest_pace = 500;

/// The edges between neighbours on each line along one axis. Annealing seldom builds such long straight runs.
Sides runs_along(const ConvexInstance& instance, Decimal geometry::Point::*shared) {
  const auto coordinate = [&](int point) -> const Decimal& {
    return instance.places.points[instance.sites.places[point].front()].*shared;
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
      best_(first_partition(points_, {})),
      pace_(first_pace) {
  instance.offer(best_faces(), run);
  for (const auto axis : {&geometry::Point::x, &geometry::Point::y}) {
    if (const Sides runs = runs_along(instance, axis); 2 * length(runs) > points_.size())
      keep(annealed(first_partition(points_, runs), cold, first_pace, fresh_random()));
  }
}

IntLists LocalSearch::best_faces() const {
  const std::lock_guard lock(mutex_);
  return geometry::faces_of(points_, best_.sides());
}

Random LocalSearch::fresh_random() {
  const std::lock_guard lock(mutex_);
  return Random(random_.next());
}

void LocalSearch::keep(const Subdivision& found) {
  const std::lock_guard lock(mutex_);
  best_ = best_.crossed_with(found);
  best_.thin_out();
  if (best_.face_count() < run_.best()) instance_.offer(geometry::faces_of(points_, best_.sides()), run_);
}

Subdivision LocalSearch::annealed(Subdivision current, double first_heat, double moves_a_point, Random random) const {
  const Timed timed(run_.stats(), "annealing_seconds");
  constexpr int moves_a_stage = 1000;
  for (double share = 0; share < 1 && !run_.deadline().passed();
       share += moves_a_stage / (moves_a_point * points_.size())) {
    const double heat = first_heat * std::pow(cold / first_heat, share);
    for (int move = 0; move < moves_a_stage; ++move) current.stir(heat, random);
  }
  current.thin_out();
  return current;
}

void LocalSearch::improve(double moves_a_point, int threads) {
  for_each_in_parallel(threads, threads, [&](int /*thread*/) {
    for (double left = moves_a_point / threads; left > 0 && !run_.closed();) {
      std::unique_lock lock(mutex_);
      Subdivision start = best_;
      const double moves = std::min(left, std::exchange(pace_, std::min(2 * pace_, slowest_pace)));
      lock.unlock();
      keep(annealed(std::move(start), hot, moves, fresh_random()));
      run_.deadline().check();
      left -= moves;
    }
  });
}

void LocalSearch::polish(const Sides& sides, double moves_a_point) {
  keep(annealed(Subdivision(points_, sides), hot, moves_a_point, fresh_random()));
}

void solve_by_local_search(const ConvexInstance& instance, Run& run) {
  constexpr double first_moves = 150;
  LocalSearch search(instance, run);
  run.report_bound(1);
  search.improve(std::min(first_moves, run.options().real("moves")), run.options().integer("threads"));
  run.report_bound(degree_bound(instance.sites.points, run.deadline()).faces);
  search.improve(run.options().real("moves") - first_moves, run.options().integer("threads"));
}

}  // namespace geocut::convex_partition
