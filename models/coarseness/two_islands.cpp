#include "methods.hpp"

namespace geocut::coarseness {
namespace {

using geometry::Side;

/// Turns a line about `pivot` through half a circle, from just past upright. Any split by a line is also one by a line
/// through a single point, which joins either side.
void turn_line_about(int pivot, const CoarseInstance& instance, Run& run) {
  const geometry::PointSet& points = instance.sites.points;
  const auto forward = [&](int other) { return Side{std::min(pivot, other), std::max(pivot, other)}; };
  IntList order = first_numbers(points.size());
  order.erase(order.begin() + pivot);
  std::sort(order.begin(), order.end(), [&](int a, int b) { return points.turn(forward(a), forward(b)) > 0; });
  const int total = instance.excess_of(first_numbers(points.size()));
  int side = instance.excess_of(first_numbers(pivot));
  auto best = static_cast<int>(run.best().value_or(0));
  int best_passed = -1;
  bool with_pivot = false;
  for (int passed = 0; passed < length(order); ++passed) {
    const int next = order[passed];
    for (const bool joins : {false, true}) {
      const int sum = side + (joins ? instance.excess[pivot] : 0);
      const int value = std::min(std::abs(sum), std::abs(total - sum));
      if (value <= best || (passed > 0 && points.turn(forward(order[passed - 1]), forward(next)) == 0)) continue;
      best = value;
      best_passed = passed;
      with_pivot = joins;
    }
    side += next < pivot ? -instance.excess[next] : instance.excess[next];
  }
  if (best_passed < 0) return;
  IntLists islands(2);
  islands[with_pivot ? 0 : 1].push_back(pivot);
  for (int at = 0; at < length(order); ++at)
    islands[(order[at] < pivot) != (at < best_passed) ? 0 : 1].push_back(order[at]);
  instance.offer(islands, run);
}

}  // namespace

/// Islands of one colour are no better than their union. Beside one of the other colour, both totals bound them.
void start_with_one_island(const CoarseInstance& instance, Run& run) {
  instance.offer({first_numbers(instance.sites.points.size())}, run);
  const int red = instance.total_excess(Color::red);
  const int blue = instance.total_excess(Color::blue);
  run.report_bound(std::max(std::abs(red - blue), std::min(red, blue)));
}

void split_by_a_line(const CoarseInstance& instance, Run& run) {
  const Timed timed(run.stats(), "heuristic_seconds");
  // In random order few pivots improve on those before, and each that does is verified.
  IntList pivots = first_numbers(instance.sites.points.size());
  Random(run.options().integer("seed")).shuffle(pivots);
  for (const int pivot : pivots) {
    run.deadline().check();
    if (!run.closed()) turn_line_about(pivot, instance, run);
  }
}

void solve_by_a_line(const CoarseInstance& instance, Run& run) {
  start_with_one_island(instance, run);
  split_by_a_line(instance, run);
}

}  // namespace geocut::coarseness
