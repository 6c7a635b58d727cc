#include "methods.hpp"

#include <numbers>

#include "base/errors.hpp"
#include "face_search.hpp"
#include "max_min.hpp"
#include "orders.hpp"

namespace geocut::symbol_map {
namespace {

/// On a larger piece, a second local search takes the time that the bound needs.
constexpr int most_arcs_for_two_starts = 100'000;

void start(Task& task, int /*number*/) {
  const Timed timed(task.run.stats(), "heuristic_seconds");
  offer_improved(task, max_min_greedy(task.piece).order);
  if (task.objective == Objective::total && length(task.piece.arcs) <= most_arcs_for_two_starts)
    offer_improved(task, first_numbers(task.piece.size()));
}

/// Under `min`, the total is the second aim.
void polish(const Map& map, const BottomUp& greedy, Run& run) {
  const auto publish = [&](const Order& order) { map.offer(order, run); };
  const bool for_total = map.instance.objective == Objective::total;
  improve_order(map.whole, greedy.order, for_total ? 0 : greedy.least * (1 + 1e-12), run, publish);
  if (for_total) improve_order(map.whole, first_numbers(map.whole.size()), 0, run, publish);
}

void solve_stacking_min(const MapInstance& instance, Run& run) {
  const Map map(instance, run);
  const BottomUp greedy = max_min_greedy(map.whole);
  run.report_bound(greedy.least);
  if (!run.options().flag("local-search")) return map.offer(greedy.order, run);
  if (map.is_large()) map.offer(greedy.order, run);
  polish(map, greedy, run);
}

/// No drawing shows more than all borders.
void prove_plain_bound(const MapInstance& instance, Run& run) {
  double total = 0;
  double least = infinity;
  for (const geometry::Disk& disk : instance.disks) {
    total += disk.radius.approx();
    least = std::min(least, disk.radius.approx());
  }
  run.report_bound(2 * std::numbers::pi * (instance.objective == Objective::total ? total : least));
}

void solve_total(Assembly& assembly) {
  assembly.for_each_open(start);
  // Pieces take turns of growing length, so that at a time limit each has its share of the bound.
  std::vector<std::optional<FaceSearch>> searches(assembly.size());
  constexpr long first_steps = 120;
  std::atomic<bool> more = true;
  for (long steps = first_steps; more.exchange(false); steps = std::min(steps * 3 / 2, 400L)) {
    const auto is_gaining = [](const std::optional<FaceSearch>& search) { return search && search->gaining(); };
    const bool unhurried = steps > first_steps && std::none_of(searches.begin(), searches.end(), is_gaining);
    assembly.for_each_open([&](Task& task, int number) {
      std::optional<FaceSearch>& search = searches[number];
      if (!search) search.emplace(task);
      search->advance(steps, unhurried);
      if (!search->exhausted()) more = true;
      if (task.settled()) search.reset();
    });
  }
}

milp::Model of_largest_piece(const MapInstance& instance, Run& run, const std::function<milp::Model(Task&)>& model_of) {
  Assembly assembly(instance, run);
  if (assembly.largest() == nullptr) throw InputError("no two borders cross, so there is no model");
  return model_of(*assembly.largest());
}

}  // namespace

Method exact_method(const std::string& name, const std::string& help, MakeMaster make) {
  Method method{name, help, {}};
  method.solve = [make](const Instance& any, Run& run) {
    const auto& instance = dynamic_cast<const MapInstance&>(any);
    offer_largest_first(instance, run);
    Assembly assembly(instance, run);
    if (run.options().flag("greedy")) assembly.for_each_open(start);
    // A model that is too large is refused now, and not after hours on the smaller pieces.
    if (Task* largest = assembly.largest(); largest != nullptr && !largest->settled()) make(*largest);
    assembly.for_each_open([&](Task& task, int) { benders::solve(*make(task), task, task.context()); });
  };
  method.first_model = [make](const Instance& any, Run& run) {
    return of_largest_piece(dynamic_cast<const MapInstance&>(any), run,
                            [&](Task& task) { return make(task)->master(); });
  };
  return method;
}

void solve_automatically(const MapInstance& instance, Run& run) {
  prove_plain_bound(instance, run);
  offer_largest_first(instance, run);
  if (instance.objective == Objective::min && instance.drawing == Drawing::stacking)
    return solve_stacking_min(instance, run);
  Assembly assembly(instance, run);
  if (instance.objective == Objective::total) return solve_total(assembly);
  assembly.for_each_open(start);
  assembly.for_each_open([](Task& task, int) { maximise_least_border(task); });
}

void solve_by_greedy(const MapInstance& instance, Run& run) {
  const Map map(instance, run);
  const BottomUp greedy = max_min_greedy(map.whole);
  map.offer(greedy.order, run);
  if (instance.objective == Objective::min && instance.drawing == Drawing::stacking) run.report_bound(greedy.least);
}

void solve_by_local_search(const MapInstance& instance, Run& run) {
  offer_largest_first(instance, run);
  const Map map(instance, run);
  const BottomUp greedy = max_min_greedy(map.whole);
  if (map.is_large()) map.offer(greedy.order, run);
  polish(map, greedy, run);
}

milp::Model face_model(const MapInstance& instance, Run& run) {
  if (instance.objective == Objective::min)
    throw InputError("under --objective min, auto solves no MILP; export --method pairs");
  return of_largest_piece(instance, run, [](Task& task) { return FaceLp(task).model(); });
}

}  // namespace geocut::symbol_map
