#include "milp/search/node_lp.hpp"

#include <unordered_map>

#include "milp/model/tolerances.hpp"
#include "milp/presolve/fixing.hpp"
#include "milp/presolve/tightening.hpp"

namespace geocut::milp {
namespace {

/// Rows can pass ever smaller gains round in a circle.
constexpr int most_propagation_waves = 20;

/// A solver stops by its perturbed costs, which may be too early.
double limit_past(double cutoff) {
  return cutoff + tolerance::lp_cutoff_margin + tolerance::lp_cutoff_margin_share * std::abs(cutoff);
}

void apply(BoundChange change, Variable& variable) {
  variable.lower = std::max(variable.lower, change.lower);
  variable.upper = std::min(variable.upper, change.upper);
}

}  // namespace

/// A long path would overflow the stack if each link freed the one before.
Position::Path::~Path() {
  while (before && before.use_count() == 1) before = std::exchange(before->before, nullptr);
}

NodeLp::NodeLp(ReducedModel base, const Deadline& deadline) : deadline_(deadline), reduced_(std::move(base)) {
  take_as_base();
}

void NodeLp::take_as_base() {
  base_variables_ = last_variables_ = variables();
  cuts_.assign(length(reduced_.model.rows()) - first_cut(), {});
  last_ = {};
  rows_of_.clear();
  narrowed_.clear();
  point_.clear();
}

void NodeLp::unload() {
  earlier_iterations_ = iterations();
  lp_.reset();
}

Relaxation& NodeLp::loaded() {
  if (!lp_) {
    lp_.emplace(reduced_.model, deadline_, width);
    if (is_lasting) lp_->solver().keep_work_areas();
    has_stale_basis_ = true;
  }
  if (std::exchange(has_stale_basis_, false)) lp_->set_basis(reduced_.basis);
  lp_->solver().set_bounds(variables());
  return *lp_;
}

Position NodeLp::position() {
  const Rows& rows = reduced_.model.rows();
  if (!last_.base) {
    auto base = std::make_shared<ReducedModel>(reduced_);
    base->model.variables() = base_variables_;
    base->model.rows().resize(first_cut());
    last_.base = std::move(base);
  }
  std::vector<BoundChange> changes;
  for (int var = 0; var < length(last_variables_); ++var) {
    const Variable& now = variables()[var];
    if (std::exchange(last_variables_[var], now) != now) changes.push_back({var, now.lower, now.upper});
  }
  if (!changes.empty()) last_.path = std::make_shared<Position::Path>(last_.path, std::move(changes));
  if (last_.start) return last_;
  auto start = std::make_shared<Position::Start>(Position::Start{reduced_.basis, {}});
  start->basis.rows.resize(first_cut());
  for (int row = first_cut(); row < length(rows); ++row) {
    if (reduced_.basis.is_slack(row)) continue;
    std::shared_ptr<const Row>& shared = cuts_[row - first_cut()].shared;
    if (!shared) shared = std::make_shared<const Row>(rows[row]);
    start->cuts.push_back(shared);
    start->basis.rows.push_back(reduced_.basis.rows[row]);
  }
  last_.start = std::move(start);
  return last_;
}

void NodeLp::move_to(const Position& position) {
  if (position.base != last_.base) {
    unload();
    reduced_ = *position.base;
    reduced_.basis.resize(reduced_.model);
    take_as_base();
  }
  if (position.path != last_.path) {
    last_variables_ = base_variables_;
    for (const Position::Path* link = position.path.get(); link != nullptr; link = link->before.get()) {
      for (const BoundChange change : link->changes) apply(change, last_variables_[change.var]);
    }
  }
  reduced_.model.variables() = last_variables_;
  if (position.start != last_.start) load_start(*position.start);
  last_ = position;
  narrowed_.clear();
  point_.clear();
}

/// The cuts that the LP has beside those of the start stay, with their slacks in the basis.
void NodeLp::load_start(const Position::Start& start) {
  std::unordered_map<const Row*, int> row_of;
  for (int at = 0; at < length(cuts_); ++at) row_of[cuts_[at].shared.get()] = first_cut() + at;
  Basis basis = start.basis;
  basis.rows.resize(first_cut());
  Rows missing;
  for (int at = 0; at < length(start.cuts); ++at) {
    const auto [found, is_new] = row_of.emplace(start.cuts[at].get(), first_cut() + length(cuts_));
    if (is_new) {
      missing.push_back(*start.cuts[at]);
      cuts_.push_back({start.cuts[at]});
    }
    basis.rows.resize(first_cut() + cuts_.size(), Basis::Status::basic);
    basis.rows[found->second] = start.basis.rows[first_cut() + at];
    cuts_[found->second - first_cut()].age = 0;
  }
  add_cuts(std::move(missing));
  reduced_.basis = std::move(basis);
  reduced_.basis.resize(reduced_.model);
  has_stale_basis_ = true;
}

bool NodeLp::rebase(const std::function<bool(ReducedModel&)>& reduce) {
  unload();
  last_ = {};
  const bool is_open = reduce(reduced_);
  take_as_base();
  return is_open;
}

void NodeLp::narrow(BoundChange change) {
  apply(change, reduced_.model.variables()[change.var]);
  narrowed_.push_back(change.var);
}

void NodeLp::fix_by_reduced_costs(const DualBound& dual, double gap) {
  std::ranges::copy(milp::fix_by_reduced_costs(reduced_.model.variables(), dual.reduced_costs, gap),
                    std::back_inserter(narrowed_));
}

bool NodeLp::propagate() {
  if (std::ranges::any_of(narrowed_, [&](int var) { return variables()[var].lower > variables()[var].upper; }))
    return false;
  const Rows& rows = reduced_.model.rows();
  if (rows_of_.empty()) {
    rows_of_.resize(variables().size());
    for (int row = 0; row < first_cut(); ++row) {
      for (const Term& term : rows[row].terms) rows_of_[index(term.var)].push_back(row);
    }
  }
  IntList wave_of(first_cut(), -1);
  for (int wave = 0; wave < most_propagation_waves && !narrowed_.empty(); ++wave) {
    for (const int var : std::exchange(narrowed_, {})) {
      for (const int row : rows_of_[var]) {
        if (std::exchange(wave_of[row], wave) != wave &&
            !milp::propagate(rows[row], reduced_.model.variables(), &narrowed_))
          return false;
      }
    }
  }
  narrowed_.clear();
  return true;
}

bool NodeLp::has_point_within_bounds() const {
  for (int var = 0; var < length(point_); ++var) {
    const Variable& variable = variables()[var];
    if (std::max(variable.lower - point_[var], point_[var] - variable.upper) > tolerance::integrality &&
        variable.integer)
      return false;
  }
  return true;
}

void NodeLp::add_cuts(Rows cuts) {
  if (cuts.empty()) return;
  if (lp_) lp_->solver().add_rows(cuts);
  std::ranges::move(cuts, std::back_inserter(reduced_.model.rows()));
  reduced_.basis.resize(reduced_.model);
  cuts_.resize(length(reduced_.model.rows()) - first_cut());
}

void NodeLp::drop_slack_cuts(int age, int least_count) {
  IntList rows;
  for (int row = first_cut(); row < length(reduced_.model.rows()); ++row) {
    if (cuts_[row - first_cut()].age >= age && reduced_.basis.is_slack(row)) rows.push_back(row);
  }
  if (length(rows) <= least_count) return;
  if (lp_) lp_->solver().remove_rows(rows);
  int row = first_cut();
  std::erase_if(cuts_, [&](const Cut& /*cut*/) { return sorted_contains(rows, row++); });
  reduced_.drop_rows(std::move(rows));
}

void NodeLp::drop_cuts_if(const std::function<bool(const Row&)>& is_unwanted) {
  rebase([&](ReducedModel& reduced) {
    IntList rows = first_numbers(length(reduced.model.rows()));
    std::erase_if(rows, [&](int row) { return row < first_cut() || !is_unwanted(reduced.model.rows()[row]); });
    reduced.keeps_basis = false;
    reduced.drop_rows(rows);
    return true;
  });
}

std::optional<DualBound> NodeLp::solve(double cutoff) {
  Relaxation& lp = loaded();
  last_.start = nullptr;
  point_.clear();
  for (const double limit : {limit_past(cutoff), infinity}) {
    lp.set_cutoff(limit);
    const LpStatus status = lp.solve();
    if (status == LpStatus::infeasible) return std::nullopt;
    DualBound dual = lp.dual_bound();
    if (status == LpStatus::stopped && dual.bound <= cutoff && limit < infinity) continue;
    reduced_.basis = lp.basis();
    if (status != LpStatus::optimal) return dual;
    point_.assign(lp.point().values().begin(), lp.point().values().end());
    for (int at = 0; at < length(cuts_); ++at)
      cuts_[at].age = reduced_.basis.is_slack(first_cut() + at) ? cuts_[at].age + 1 : 0;
    return dual;
  }
  throw std::logic_error("an LP with no limit did not end");
}

std::vector<double> NodeLp::completed_point() {
  const Variables before = variables();
  for (int var = 0; var < length(point_); ++var) {
    Variable& variable = reduced_.model.variables()[var];
    if (variable.integer) variable.lower = variable.upper = std::round(point_[var]);
  }
  LpSolver& solver = loaded().solver();
  has_stale_basis_ = true;
  reduced_.model.variables() = before;
  solver.set_cutoff(infinity);
  if (solver.solve(Algorithm::dual) != LpStatus::optimal) return {};
  return {solver.point().values().begin(), solver.point().values().end()};
}

NodeLp::Probe NodeLp::probe(BoundChange change, double cutoff, int iterations) {
  Variable& variable = reduced_.model.variables()[change.var];
  const Variable before = variable;
  apply(change, variable);
  Relaxation& lp = loaded();
  has_stale_basis_ = true;
  lp.set_cutoff(limit_past(cutoff));
  lp.solver().set_iteration_limit(iterations);
  Probe found{infinity, true};
  if (lp.solve() != LpStatus::infeasible) {
    found.value = lp.objective();
    found.is_closed = found.value > cutoff && lp.dual_bound().bound > cutoff;
  }
  lp.solver().set_iteration_limit(std::nullopt);
  variable = before;
  return found;
}

}  // namespace geocut::milp
