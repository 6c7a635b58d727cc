#include "milp/search/root.hpp"

#include "milp/presolve/fixing.hpp"

namespace geocut::milp {
namespace {

constexpr int all_separations = std::numeric_limits<int>::max();
/// Of the variables.
constexpr double least_fixed_share_to_reduce = 0.2;
constexpr double least_narrowed_share_to_restart = 0.3;
/// With more, a dive is slow, and one in the core does as well.
constexpr int most_columns_a_row_to_dive = 10;

bool has_integral_numbers(const Row& cut) {
  return fraction_of(std::isfinite(cut.upper) ? cut.upper : cut.lower) == 0 &&
         std::ranges::all_of(cut.terms, [](const Term& term) { return fraction_of(term.factor) == 0; });
}

/// Unless the master gives it a higher priority than another variable.
void put_objective_last(Variables& variables) {
  const std::optional<int> var = sole_cost_variable(variables);
  if (!var) return;
  const int lowest = std::ranges::min(variables, {}, &Variable::priority).priority;
  if (variables[*var].priority == lowest && lowest > std::numeric_limits<int>::min()) --variables[*var].priority;
}

}  // namespace

bool Root::work() {
  proved_.reset();
  heuristics_.before_root(worker_);
  if (state_.has_enough() || !worker_.reduce(false)) return false;
  return state_.reduces_each_node() || state_.settings().only_estimates ? work_by_reducing() : work_on_lasting_lp();
}

bool Root::work_by_reducing() {
  const Settings& settings = state_.settings();
  for (int pass = 0;; ++pass) {
    const double before = worker_.bound;
    if (!worker_.relax(all_separations)) return false;
    if (worker_.point.empty()) return true;
    heuristics_.search_locally(worker_, pass == 0);
    if (worker_.is_closed() || !worker_.revise({})) return false;
    if (!settings.presolve || settings.only_estimates) break;
    Rows cuts = cutting_.separators.for_reduced_root(worker_, pass, worker_.bound - before);
    if (cuts.empty()) break;
    worker_.lp.add_cuts(std::move(cuts));
  }
  return !worker_.settles_alone();
}

bool Root::work_on_lasting_lp() {
  for (bool goes_on = true; goes_on;) {
    if (!worker_.relax(scope_ == Scope::heuristic ? 0 : all_separations) || !cutting_.at_root(worker_)) return false;
    goes_on = seek_solutions();
    if (worker_.is_closed() || !worker_.revise({})) return false;
    if (!state_.settings().presolve || worker_.fixed_share() < least_fixed_share_to_reduce) continue;
    if (!worker_.reduce(false)) return false;
    goes_on = true;
  }
  if (scope_ == Scope::whole && state_.settings().solver != SolverName::own) return leave_to_outside_solver();
  // The cuts so far rest on the root's bounds, so those must be the base's.
  if (!worker_.reduce(true) || !worker_.relax(0)) return false;
  if (worker_.dual) proved_ = {*worker_.dual, worker_.lp.variables(), state_.cutoff()};
  return true;
}

/// Says whether it has searched a core, whose cuts and solutions are worth another round.
bool Root::seek_solutions() {
  if (!std::exchange(has_sought_, true) && (scope_ != Scope::heuristic || !state_.best())) {
    const Model& model = worker_.lp.reduced().model;
    heuristics_.search_locally(worker_, true);
    if (scope_ != Scope::whole || model.size() <= most_columns_a_row_to_dive * length(model.rows()))
      heuristics_.dive_at_root(worker_);
    if (scope_ != Scope::heuristic) heuristics_.search_agreement(worker_);
  }
  return scope_ == Scope::whole && heuristics_.search_core(worker_);
}

/// It would keep each cut as a row for good, and it finds the dense ones of rounding by itself.
bool Root::leave_to_outside_solver() {
  worker_.lp.drop_slack_cuts(0);
  worker_.lp.drop_cuts_if([](const Row& cut) { return !has_integral_numbers(cut); });
  worker_.lp.rebase([](ReducedModel& reduced) {
    put_objective_last(reduced.model.variables());
    return true;
  });
  return worker_.reduce(false) && !worker_.settles_alone();
}

bool Root::has_much_to_fix() {
  if (!proved_ || scope_ == Scope::heuristic || state_.reduces_each_node() || !state_.settings().presolve) return false;
  const double cutoff = state_.cutoff();
  if (std::exchange(proved_->tried_cutoff, cutoff) == cutoff) return false;
  Variables variables = proved_->variables;
  const IntList narrowed =
      fix_by_reduced_costs(variables, proved_->dual.reduced_costs, std::max(0.0, cutoff - proved_->dual.bound));
  const auto integers = static_cast<double>(std::ranges::count_if(variables, &Variable::integer));
  return length(narrowed) > least_narrowed_share_to_restart * integers;
}

}  // namespace geocut::milp
