#include "milp/search/worker.hpp"

#include "base/parallel.hpp"
#include "milp/model/feasibility.hpp"
#include "milp/model/tolerances.hpp"
#include "milp/presolve/dominance.hpp"
#include "milp/presolve/tightening.hpp"
#include "milp/search/envelope.hpp"

namespace geocut::milp {
namespace {

constexpr int most_passes = 10'000;
/// Past so many passes, `separate` is asked only while as many again still raise the bound by this share.
constexpr int patient_passes = 100;
constexpr double least_share_of_patient_gain = 1e-5;
/// A lasting LP drops a cut that was slack so often in a row, once there are enough of them to pay for the change.
constexpr int age_at_root = 3;
constexpr int age_in_tree = 15;
constexpr int rows_a_dropped_cut = 10;
/// What starting an LP costs.
constexpr long iterations_an_lp = 5;

}  // namespace

Worker::Worker(SearchState& state, ReducedModel root, long& account)
    : lp(std::move(root), state.deadline()), state_(state), account_(account) {}

bool Worker::enter(const Node& node) {
  bound = node.bound;
  depth = node.depth;
  endless_splits = node.endless_splits;
  has_local_base = node.has_local_base;
  value = node.parent_value;
  dual.reset();
  point.clear();
  if (is_closed()) return false;
  lp.move_to(node.parent);
  return !node.change || narrow(*node.change);
}

bool Worker::narrow(BoundChange change) {
  lp.narrow(change);
  return carry_bounds();
}

bool Worker::carry_bounds() {
  if (state_.reduces_each_node()) return reduce(true);
  const Unlocked unlocked(state_.held);
  return lp.propagate();
}

bool Worker::reduce(bool keeps_basis) {
  const Settings& settings = state_.settings();
  // Beside lazy rows, only the driver can tell whether a dominance holds.
  const bool dominates = settings.presolve && !state_.is_lazy() && state_.width == Width::narrow;
  dual.reset();
  has_local_base = depth > 0;
  const Unlocked unlocked(state_.held);
  return lp.rebase([&](ReducedModel& reduced) {
    reduced.keeps_basis = keeps_basis && state_.width == Width::narrow;
    if (dominates) return Dominance().reduce(reduced, settings.drop_columns, state_.deadline());
    return !reduces() || tighten(reduced, state_.deadline());
  });
}

bool Worker::is_closed() const { return std::max(bound, state_.bound()) > state_.cutoff() || state_.has_enough(); }

void Worker::book(long& account) {
  const long iterations = lp.iterations() - std::exchange(booked_, lp.iterations());
  account += iterations + iterations_an_lp;
  state_.counts().lp_iterations += iterations;
}

bool Worker::solve() {
  const double cutoff = state_.cutoff();
  lp.width = state_.width;
  lp.is_lasting = !state_.reduces_each_node();
  {
    const Unlocked unlocked(state_.held);
    dual = lp.solve(cutoff);
    point = lp.point().empty() ? lp.point() : lp.reduced().expanded(lp.point());
  }
  book(account_);
  value = dual ? dual->bound : infinity;
  bound = std::max(bound, value);
  if (dual) after_lp();
  return dual && !is_closed();
}

NodeLp::Probe Worker::probe(BoundChange change, int iterations) {
  const double cutoff = state_.cutoff();
  const NodeLp::Probe found = [&] {
    const Unlocked unlocked(state_.held);
    return lp.probe(change, cutoff, iterations);
  }();
  book(state_.spent.probes);
  return found;
}

IntList Worker::fractional_variables() const {
  IntList vars;
  for (int var = 0; var < length(lp.variables()) && !point.empty(); ++var) {
    const Variable& variable = lp.variables()[var];
    if (variable.integer && variable.lower < variable.upper && fraction_of(value_of(var)) > tolerance::integrality)
      vars.push_back(var);
  }
  return vars;
}

double Worker::fixed_share() const {
  const auto is_fixed = [](const Variable& variable) { return variable.lower == variable.upper; };
  return static_cast<double>(std::ranges::count_if(lp.variables(), is_fixed)) / std::max(1, length(lp.variables()));
}

bool Worker::is_integral() const {
  const Variables& variables = lp.variables();
  // Behind a big M, the least fraction can buy a continuous variable a better value.
  const bool is_exact = state_.width == Width::wide && !std::ranges::all_of(variables, &Variable::integer);
  for (int var = 0; var < length(variables); ++var) {
    if (variables[var].integer && fraction_of(value_of(var)) > (is_exact ? 0 : tolerance::integrality)) return false;
  }
  return true;
}

/// The slack of a cut lets integer variables stray a little, and the continuous ones gain by that. Those are then
/// solved for again.
std::vector<double> Worker::candidate() {
  const Variables& variables = lp.variables();
  std::vector<double> values = pick(point, lp.reduced().vars());
  bool strays = false;
  for (int var = 0; var < length(variables); ++var)
    strays = strays || (variables[var].integer && fraction_of(values[var]) > tolerance::negligible_error);
  if (strays && lp.is_lasting && !std::ranges::all_of(variables, &Variable::integer)) {
    if (std::vector<double> completed = lp.completed_point(); !completed.empty()) values = std::move(completed);
    book(account_);
  }
  for (int var = 0; var < length(variables); ++var) {
    const Variable& variable = variables[var];
    values[var] =
        std::clamp(variable.integer ? std::round(values[var]) + 0.0 : values[var], variable.lower, variable.upper);
  }
  return lp.reduced().expanded(values);
}

Rows Worker::for_lp(Rows cuts) {
  const double size = size_for_estimates(bound, state_.best(), state_.settings());
  for (Row& cut : cuts) {
    tighten(cut = lp.reduced().restricted(cut), lp.base_variables());
    if (is_wide(cut, lp.base_variables(), size)) state_.width = Width::wide;
  }
  const std::vector<double> own = pick(point, lp.reduced().vars());
  std::erase_if(cuts, [&](const Row& cut) { return cut.violation(own) < tolerance::violation; });
  return cuts;
}

Rows Worker::rows_against(bool separates) {
  Rows rows = state_.pooled_cuts(point);
  if (!rows.empty()) return for_lp(std::move(rows));
  const bool integral = is_integral();
  if (separates && (!integral || (depth == 0 && state_.separates_first()))) {
    has_separated_ = true;
    rows = for_lp(state_.separate(point, {depth, bound}));
  }
  return integral && rows.empty() ? for_lp(state_.check(candidate())) : rows;
}

bool Worker::relax(int separations) {
  separation_gain = 0;
  has_separated_ = false;
  double patient_value = -infinity;
  for (int pass = 0; !settles_alone(); ++pass) {
    const double last_value = value;
    const std::vector<double> last_point = std::move(point);
    const bool is_open = solve();
    if (std::exchange(has_separated_, false)) {
      separation_gain += value - last_value;
      --separations;
    }
    if (!is_open || point.empty() || (pass > 0 && point == last_point) || pass == most_passes) return is_open;
    if (pass % patient_passes == 0) {
      const double gain = value - std::exchange(patient_value, value);
      if (pass > 0 && !(gain > least_share_of_patient_gain * std::abs(value))) separations = 0;
    }
    Rows cuts = rows_against(separations > 0);
    if (is_closed() || cuts.empty()) return !is_closed();
    // Without a gain, dropping cuts could go round in a circle.
    if (!revise(std::move(cuts), value > last_value + tolerance::improvement_share * std::abs(value))) return false;
  }
  return false;
}

bool Worker::separate_once() {
  Rows cuts = is_integral() ? Rows() : for_lp(state_.separate(point, {depth, bound}));
  return cuts.empty() ? !is_closed() : revise(std::move(cuts)) && relax(0);
}

bool Worker::revise(Rows cuts) { return revise(std::move(cuts), true); }

bool Worker::revise(Rows cuts, bool drops_slack) {
  if (drops_slack && state_.reduces_each_node()) {
    lp.drop_slack_cuts(1);
  } else if (drops_slack) {
    const int least_count = cuts.empty() ? length(lp.reduced().model.rows()) / rows_a_dropped_cut : 0;
    lp.drop_slack_cuts(depth == 0 ? age_at_root : age_in_tree, least_count);
  }
  lp.add_cuts(std::move(cuts));
  if (dual && (reduces() || !state_.reduces_each_node())) {
    const double cutoff = state_.cutoff();
    if (dual->bound > cutoff) return false;
    lp.fix_by_reduced_costs(*dual, cutoff - dual->bound + tolerance::last_digits_share * std::abs(cutoff));
  }
  return carry_bounds();
}

bool Worker::settles_alone() {
  state_.deadline().check();
  std::vector<double> values;
  for (const Variable& variable : lp.variables()) {
    if (variable.lower != variable.upper) return false;
    values.push_back(variable.lower);
  }
  const ReducedModel& reduced = lp.reduced();
  const auto is_met = [&](const Row& row) { return holds(row, values, lp.variables()); };
  if (reduced.model.objective(values) <= state_.cutoff() && std::ranges::all_of(reduced.model.rows(), is_met))
    state_.check(reduced.expanded(values));
  return true;
}

}  // namespace geocut::milp
