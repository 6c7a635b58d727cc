#include "methods.hpp"

#include "base/errors.hpp"
#include "face_search.hpp"
#include "max_min.hpp"
#include "orders.hpp"

namespace geocut::symbol_map {
namespace {

void start(Task& task, int /*number*/) {
  const Timed timed(task.run.stats(), "heuristic_seconds");
  offer_improved(task, max_min_greedy(task.piece).order);
  if (task.objective == Objective::total) offer_improved(task, first_numbers(task.piece.size()));
}

/// Under `min`, the total is the second aim.
Order polished_order(const Piece& piece, Objective objective, Run& run) {
  const BottomUp greedy = max_min_greedy(piece);
  const auto improved = [&](const Order& order, double floor) {
    return improve_order(piece, order, floor, run.options().integer("seed"), run.deadline());
  };
  if (objective == Objective::min) return improved(greedy.order, greedy.least * (1 + 1e-12));
  const auto total = [&](const Order& order) { return piece.value(layering_of(order, piece.overlaps), objective); };
  const Order first = improved(greedy.order, 0);
  const Order second = improved(first_numbers(piece.size()), 0);
  return total(first) > total(second) ? first : second;
}

void solve_stacking_min(const MapInstance& instance, Run& run) {
  const Map map(instance, run);
  const BottomUp greedy = max_min_greedy(map.whole);
  const Order order =
      run.options().flag("local-search") ? polished_order(map.whole, Objective::min, run) : greedy.order;
  map.offer(layering_of(order, map.whole.overlaps), run);
  run.prove(greedy.least);
}

void solve_total(Assembly& assembly) {
  assembly.for_each_open(start);
  // Pieces take turns of growing length, so that at a time limit each has its share of the bound.
  std::vector<std::optional<FaceSearch>> searches(assembly.size());
  constexpr long first_steps = 120;
  std::atomic<bool> more = true;
  for (long steps = first_steps; more.exchange(false); steps = std::min(steps * 3 / 2, 1000L)) {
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
  map.offer(layering_of(greedy.order, map.whole.overlaps), run);
  if (instance.objective == Objective::min && instance.drawing == Drawing::stacking) run.prove(greedy.least);
}

void solve_by_local_search(const MapInstance& instance, Run& run) {
  offer_largest_first(instance, run);
  const Map map(instance, run);
  map.offer(layering_of(polished_order(map.whole, instance.objective, run), map.whole.overlaps), run);
}

milp::Model face_model(const MapInstance& instance, Run& run) {
  if (instance.objective == Objective::min)
    throw InputError("under --objective min, auto solves no MILP; export --method pairs");
  return of_largest_piece(instance, run, [](Task& task) { return FaceLp(task).model(); });
}

}  // namespace geocut::symbol_map
