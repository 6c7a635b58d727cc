#include "milp/search/tree.hpp"

#include "base/parallel.hpp"
#include "milp/cuts/clique_cuts.hpp"
#include "milp/cuts/zero_half.hpp"
#include "milp/model/tolerances.hpp"
#include "milp/presolve/fixing.hpp"
#include "milp/presolve/tightening.hpp"
#include "milp/search/envelope.hpp"

namespace geocut::milp {
namespace {

/// Tuned on uniform covers of 700 points; gaps are in units of the objective.
constexpr double least_integral_gap_for_cuts = 0.6;
constexpr double least_share_of_gap_a_pass_closes = 0.025;
constexpr double least_integral_gain = 0.003;
constexpr double growth_of_a_tree = 5;
/// The local search takes only columns that cost at most this share of the gap.
constexpr double core_share = 0.02;
constexpr long quick_effort = 20;
constexpr long effort_a_node = 150;
constexpr long estimate_effort = 1000;

constexpr int most_clique_cuts = 1000;
constexpr int enough_clique_cuts = 10;
constexpr int most_rows_of_a_quick_lp = 800;
constexpr int most_fractional_passes = 100;
constexpr int most_passes = 10'000;
constexpr int most_depth = 2000;

double fraction_of(double value) { return std::abs(value - std::round(value)); }

bool is_endless(const Variable& variable) { return variable.upper - variable.lower > tolerance::long_range; }

double bytes_of(const Node& node) {
  double bytes = 2.0 * sizeof(Variable) * node.reduced.model.size();
  for (const Row& row : node.reduced.model.rows()) bytes += 2.0 * sizeof(Row) + 1.0 * sizeof(Term) * length(row.terms);
  return bytes;
}

void drop_slack_cuts(ReducedModel& reduced) {
  IntList slack;
  for (int row = length(reduced.rows()); row < length(reduced.model.rows()); ++row) {
    if (reduced.basis.is_slack(row)) slack.push_back(row);
  }
  reduced.drop_rows(slack);
}

/// The most fractional integer variable of the highest priority that is not fixed, or -1. On covers, strong branching
/// and branching on sets of columns cost more time than they save.
int branching_variable(const Node& node) {
  int best = -1;
  std::pair most{std::numeric_limits<int>::min(), -1.0};
  for (int var = 0; var < node.reduced.model.size(); ++var) {
    const Variable& variable = node.reduced.model.variables()[var];
    // Where the LP is unbounded, splitting an endless range would not end.
    if (node.point.empty() && std::isinf(variable.upper - variable.lower)) continue;
    const double doubt = node.point.empty() ? 0 : fraction_of(node.point[node.reduced.vars()[var]]);
    const std::pair claim{doubt > tolerance::integrality ? variable.priority : std::numeric_limits<int>::min(), doubt};
    if (variable.integer && variable.lower < variable.upper && claim > most)
      std::tie(best, most) = std::pair(var, claim);
  }
  return best;
}

}  // namespace

Tree::Tree(const Settings& settings, const Deadline& deadline, SearchState& state, Counts& counts)
    : settings_(settings),
      deadline_(deadline),
      state_(state),
      counts_(counts),
      random_(settings.seed),
      frontier_(settings.threads, bytes_of) {}

bool Tree::reduce(Node& node) {
  const bool is_lazy = state_.is_lazy();
  const Unlocked unlocked(held_);
  // Beside lazy rows, only the driver can tell whether a dominance holds.
  if (settings_.presolve && !is_lazy && width == Width::narrow)
    return Dominance().reduce(node.reduced, settings_.drop_columns, deadline_);
  return !reduces() || tighten(node.reduced, deadline_);
}

bool Tree::is_closed(const Node& node) const {
  return node.bound > state_.cutoff() || state_.has_enough() || has_failed_;
}

std::optional<DualBound> Tree::solve(Node& node) {
  const double cutoff = state_.cutoff();
  const Unlocked unlocked(held_);
  Relaxation lp(node.reduced.model, deadline_, width);
  lp.set_basis(node.reduced.basis);
  // A solver stops by its perturbed costs, which may be too early.
  for (const double limit :
       {cutoff + tolerance::lp_cutoff_margin + tolerance::lp_cutoff_margin_share * std::abs(cutoff), infinity}) {
    lp.set_cutoff(limit);
    const LpStatus status = lp.solve();
    if (status == LpStatus::infeasible) return std::nullopt;
    DualBound dual = lp.dual_bound();
    if (status == LpStatus::stopped && dual.bound <= cutoff && limit < infinity) continue;
    node.bound = std::max(node.bound, dual.bound);
    node.point = status == LpStatus::optimal ? node.reduced.expanded(lp.point()) : std::vector<double>();
    node.reduced.basis = lp.basis();
    return dual;
  }
  throw std::logic_error("an LP with no limit did not end");
}

std::optional<std::vector<double>> Tree::candidate_at(const Node& node) const {
  const Variables& variables = node.reduced.model.variables();
  // Behind a big M, the least fraction can buy a continuous variable a better value.
  const bool is_exact = width == Width::wide && !std::ranges::all_of(variables, &Variable::integer);
  std::vector<double> candidate = node.point;
  for (int var = 0; var < length(variables); ++var) {
    double& value = candidate[node.reduced.vars()[var]];
    if (variables[var].integer && fraction_of(value) > (is_exact ? 0 : tolerance::integrality)) return std::nullopt;
    value = std::clamp(variables[var].integer ? std::round(value) + 0.0 : value, variables[var].lower,
                       variables[var].upper);
  }
  return candidate;
}

/// The guide's rows that cut off the node's point, over the node's variables.
Rows Tree::rows_against(const Node& node, bool separate) {
  Rows rows = state_.pooled_cuts(node.point);
  if (const auto candidate = rows.empty() ? candidate_at(node) : std::nullopt) {
    rows = state_.check(*candidate);
  } else if (rows.empty() && separate) {
    rows = state_.separate(node.point);
  }
  const std::vector<double> point = pick(node.point, node.reduced.vars());
  for (Row& row : rows) {
    tighten(row = node.reduced.restricted(row), node.reduced.model.variables());
    if (is_wide(row, node.reduced.model.variables())) width = Width::wide;
  }
  std::erase_if(rows, [&](const Row& row) { return row.violation(point) < tolerance::violation; });
  return rows;
}

/// Clique and zero-half cuts, at the root alone. They make each LP slower, and a small gap closes sooner by branching.
bool Tree::add_own_cuts(Node& node, int pass, double gain) {
  if (!settings_.presolve || settings_.node_limit == 0) return false;
  const double unit = node.reduced.model.has_integral_objective() ? 1 : 0;
  const double gap = std::min(state_.cutoff() - node.bound, std::max(2 * unit, 0.05 * std::abs(node.bound)));
  // A tree grows exponentially with the gap, so the wider that is, the smaller a gain still pays for a pass.
  const double discount = unit * std::max(0.0, gap - least_integral_gap_for_cuts);
  const double least_gain = std::max(unit * least_integral_gain,
                                     least_share_of_gap_a_pass_closes * gap * std::exp(-growth_of_a_tree * discount));
  if (pass == 0 ? gap <= least_integral_gap_for_cuts * unit : gain <= least_gain) return false;
  const int most = std::clamp(length(node.reduced.rows()) / 10, 50, 100);
  const std::vector<double> point = pick(node.point, node.reduced.vars());
  Rows cuts = clique_cuts(node.reduced.model, point, most_clique_cuts, deadline_);
  counts_.clique_cuts += length(cuts);
  // Zero-half cuts are denser and take longer to find.
  if (length(cuts) < enough_clique_cuts) {
    const Rows more = zero_half_cuts(integral_rows(node.reduced.model), point, most, random_, settings_.threads);
    counts_.zero_half_cuts += length(more);
    cuts.insert(cuts.end(), more.begin(), more.end());
  }
  for (Row& cut : cuts) node.reduced.add_cut(std::move(cut));
  return !cuts.empty();
}

/// Changes the node's cuts, and fixes what the duals allow. Returns false if that leaves no solution.
bool Tree::revise(Node& node, const DualBound& dual, Rows cuts, bool drops_slack) {
  if (drops_slack) drop_slack_cuts(node.reduced);
  for (Row& cut : cuts) node.reduced.add_cut(std::move(cut));
  const double gap = state_.cutoff() - dual.bound + tolerance::last_digits_share * std::abs(state_.cutoff());
  if (reduces()) fix_by_reduced_costs(node.reduced.model.variables(), dual.reduced_costs, gap);
  node.reduced.keeps_basis = width == Width::narrow;
  return reduce(node);
}

bool Tree::work_on(Node& node, Place place) {
  const bool is_root = place == Place::root;
  if (!is_root) ++counts_.nodes;
  node.reduced.keeps_basis = !is_root && width == Width::narrow;
  if (!reduce(node)) return false;
  for (int pass = 0, own_passes = 0; !settles_alone(node); ++pass) {
    const double last_bound = node.bound;
    const std::vector<double> last_point = std::move(node.point);
    const std::optional<DualBound> dual = solve(node);
    if (!dual) return false;
    if (is_root && pass == 0) root_basis_->update(node.reduced.basis, node.reduced.vars(), node.reduced.rows());
    if (place != Place::inner) publish(node.bound);
    if (is_closed(node) || node.point.empty()) return !is_closed(node);
    Rows cuts = rows_against(node, is_root ? pass < most_fractional_passes : pass == 0);
    const bool wants_own = cuts.empty();
    if (wants_own) look_for_solutions(node, *dual, own_passes == 0);
    if (is_closed(node)) return false;
    // Without a gain, dropping cuts could go round in a circle.
    const bool drops_slack = wants_own || node.bound > last_bound + tolerance::improvement_share * std::abs(node.bound);
    if (!revise(node, *dual, std::move(cuts), drops_slack)) return false;
    const bool goes_on = wants_own ? is_root && add_own_cuts(node, own_passes++, node.bound - last_bound)
                                   : (pass == 0 || node.point != last_point) && pass < most_passes;
    if (!goes_on) return !settles_alone(node);
  }
  return false;
}

/// Whether no variable is left, so that the node is one point.
bool Tree::settles_alone(Node& node) {
  deadline_.check();
  const auto is_fixed = [](const Variable& variable) { return variable.lower == variable.upper; };
  if (!std::ranges::all_of(node.reduced.model.variables(), is_fixed)) return false;
  node.reduced.keeps_basis = false;
  if (node.reduced.compact() && node.reduced.model.constant() <= state_.cutoff())
    state_.check(node.reduced.expanded(std::vector<double>()));
  return true;
}

void Tree::look_for_solutions(const Node& node, const DualBound& dual, bool by_rounding) {
  if (is_closed(node)) return;
  if (settings_.node_limit > 0 && state_.searches_locally()) {
    IntList core = first_numbers(length(node.point));
    std::erase_if(core, [&](int var) { return node.point[var] < 0.5; });
    const double most = core_share * (state_.cutoff() - dual.bound);
    for (int var = 0; var < node.reduced.model.size(); ++var) {
      if (node.reduced.model.variables()[var].upper > 0 && dual.reduced_costs[var] <= most)
        core.push_back(node.reduced.vars()[var]);
    }
    state_.search_near(node.point, core, effort_a_node, held_ == nullptr ? settings_.threads : 1, held_);
  } else if (held_ == nullptr) {
    state_.search_locally(estimate_effort);
  }
  if (by_rounding && !is_closed(node)) state_.round(node.point);
}

bool Tree::work_on_root(Node& root, Basis& basis) {
  root_basis_ = &basis;
  state_.search_locally(quick_effort);
  if (length(root.reduced.rows()) > most_rows_of_a_quick_lp && settings_.node_limit == 0)
    state_.search_locally(estimate_effort / 4);
  return !state_.has_enough() && work_on(root, Place::root);
}

/// Searches the side where some variable is higher, and goes on with the other side in the same node. A dive into an
/// endless side might never come back, so that one waits its turn by its bound.
void Tree::split(Node& node) {
  bool was_last = false;
  do {
    const int var = branching_variable(node);
    // The last integer variables may have been fixed after the LP.
    if (var < 0 && !std::exchange(was_last, true)) {
      width = Width::wide;
      continue;
    }
    if (var < 0 || node.depth == most_depth || counts_.nodes >= settings_.node_limit) {
      frontier_.abandon(node.bound);
      return;
    }
    Variable& variable = node.reduced.model.variables()[var];
    const double value = node.point.empty() ? 0 : std::floor(node.point[node.reduced.vars()[var]]);
    const double highest_low = std::clamp(value, variable.lower, variable.upper - 1);
    Node child{node.reduced, node.bound, {}, node.depth + 1};
    Variable& raised = child.reduced.model.variables()[var];
    raised.lower = highest_low + 1;
    if (is_endless(raised) || frontier_.has_idle_thread()) {
      frontier_.add(node.bound, std::move(child));
    } else if (work_on(child, Place::inner)) {
      split(child);
    }
    variable.upper = highest_low;
    if (is_endless(variable)) return frontier_.add(node.bound, {node.reduced, node.bound, {}, node.depth + 1});
  } while (!is_closed(node) && work_on(node, node.depth == 0 ? Place::top : Place::inner));
}

void Tree::publish(double top_bound) {
  frontier_.hold(0, top_bound);
  if (!has_failed_) state_.report_bound(frontier_.bound());
}

void Tree::work_on_frontier(int thread) {
  const auto next_node = [&] {
    const Unlocked unlocked(held_);
    return frontier_.take(thread);
  };
  while (std::optional<Node> node = next_node()) {
    if (!has_failed_) state_.report_bound(frontier_.bound());
    if (!is_closed(*node) && work_on(*node, Place::inner)) split(*node);
  }
}

bool Tree::branch(Node& root) {
  const bool is_open = work_on(root, Place::top);
  frontier_.hold(0, is_open ? root.bound : infinity);
  held_ = settings_.threads > 1 ? &mutex_ : nullptr;
  for_each_in_parallel(is_open ? settings_.threads : 0, settings_.threads, [&](int thread) {
    const std::lock_guard lock(mutex_);
    try {
      if (thread == 0) split(root);
      work_on_frontier(thread);
    } catch (...) {
      has_failed_ = true;
      frontier_.stop();
      throw;
    }
  });
  const double undecided = frontier_.bound();
  state_.report_bound(undecided);
  return undecided > state_.cutoff() || undecided == infinity;
}

}  // namespace geocut::milp
