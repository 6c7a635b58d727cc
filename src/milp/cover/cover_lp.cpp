#include "milp/cover/cover_lp.hpp"

#include <bit>

#include "milp/lp/relaxation.hpp"

namespace geocut::milp {
namespace {

/// With this, no sum of a cover's entries overflows.
constexpr double largest_dual = 1 << (30 - dual_bits);
/// What rounding the duals may cost.
constexpr double closing_margin = 1e-3;
/// A gap counts as at most this when the accuracy is judged, since the first solution may be poor.
constexpr double widest_gap = 1;
/// A smaller error does not change how the node is split.
constexpr double finest_error = 0.03;
/// A bound that would only just pass the budget takes longer than the bounds of two children.
constexpr double closable_excess = 0.01;

constexpr double cover_primal_weight = 0.4;
constexpr int steps_a_restart = 100;

/// The working set takes the columns and rows that are so near to use, and grows once the others miss by so much.
constexpr double near_reduced_cost = 0.03;
constexpr double near_slack = 0.15;
constexpr double most_missed_cost = 0.01;
constexpr double most_violation = 0.1;

/// The weight of a line in the step sizes, beside half of its value. The excess is its reduced cost or its slack.
double nearness(double excess) { return 0.01 + 0.3 / (1 + 50 * std::max(excess, 0.0)); }

double in_units(std::int64_t multiples) { return static_cast<double>(multiples) / (1 << dual_bits); }

}  // namespace

CoverLp::CoverLp(Cover& cover, const Deadline& deadline)
    : cover_(cover), deadline_(deadline), places_(cover.size(), -1), is_working_(cover.sides().size()) {
  lp_.primal_weight = cover_primal_weight;
  proof_ = proof_by(cover.iterate.duals, cover.no_fixings(), false, reduced_);
  load(reduced_);
}

/// The working set only grows. `reduced` has the reduced costs of the cover's iterate.
void CoverLp::load(const std::vector<std::int64_t>& reduced) {
  const Iterate& start = cover_.iterate;
  const bool is_cold = std::ranges::all_of(start.duals, [](double dual) { return dual == 0; });
  lp_.clear();
  columns_.clear();
  for (int column = 0; column < cover_.size(); ++column) {
    const bool is_near = start.point[column] > 0 || in_units(reduced[column]) < near_reduced_cost;
    if (places_[column] < 0 && !is_near && !is_cold) continue;
    places_[column] = length(columns_);
    columns_.push_back(column);
    lp_.columns.add(0, 1, start.point[column]);
    lp_.costs.push_back(cover_.columns()[column].cost);
  }
  rows_.clear();
  lp_.lines.reserve(cover_.lines().entries());
  for (int row = 0; row < length(cover_.sides()); ++row) {
    if (!is_working_[row] && start.duals[row] == 0 && cover_.slack(row, start.point) >= near_slack) continue;
    is_working_[row] = true;
    rows_.push_back(row);
    lp_.lines.add_line(cover_.lines()[row], places_);
    lp_.rows.add(cover_.sides()[row].least, infinity, start.duals[row]);
  }
  lp_.restart();
  set_steps();
}

/// Lines that are in use take long steps, and the others hardly shorten them.
void CoverLp::set_steps() {
  std::vector<double> of_columns = lp_.reduced_costs(lp_.rows.values);
  for (int at = 0; at < length(columns_); ++at) of_columns[at] = lp_.columns.values[at] / 2 + nearness(of_columns[at]);
  std::vector<double> of_rows = lp_.activities(lp_.columns.values);
  for (int at = 0; at < length(rows_); ++at) {
    // A cut is about the sum of as many rows as its side.
    const double side = lp_.rows.lower[at];
    of_rows[at] = lp_.rows.values[at] / 2 + nearness(of_rows[at] - side) / std::max(1.0, std::abs(side));
  }
  lp_.set_steps(of_columns, of_rows);
}

CoverLp::Values CoverLp::advance(int steps) {
  deadline_.check();
  lp_.restart();
  lp_.advance(steps, 1, deadline_);
  work_ += 1.0 * steps * lp_.tile_count();
  const double of_sides = std::inner_product(lp_.rows.values.begin(), lp_.rows.values.end(), lp_.rows.lower.begin(),
                                             static_cast<double>(cover_.fixed_cost()));
  Values found{of_sides, of_sides};
  const std::vector<double> reduced = lp_.reduced_costs(lp_.rows.values);
  for (int at = 0; at < length(columns_); ++at) {
    found.bound += std::min(reduced[at] * lp_.columns.lower[at], reduced[at] * lp_.columns.upper[at]);
    found.estimate += reduced[at] * lp_.columns.values[at];
  }
  return found;
}

Iterate CoverLp::current() const {
  Iterate now{std::vector<double>(cover_.size()), std::vector<double>(cover_.sides().size())};
  for (int at = 0; at < length(columns_); ++at) now.point[columns_[at]] = lp_.columns.values[at];
  for (int at = 0; at < length(rows_); ++at) now.duals[rows_[at]] = lp_.rows.values[at];
  return now;
}

/// Weak duality: for duals y >= 0, a solution costs at least y b plus the least of (c - y A) x.
DualProof CoverLp::proof_by(const std::vector<double>& duals, const Fixings& fixings, bool is_ray,
                            std::vector<std::int64_t>& reduced) const {
  const std::int64_t weight = is_ray ? 0 : std::int64_t{1} << dual_bits;
  DualProof proof{{}, weight * cover_.fixed_cost()};
  reduced.clear();
  for (const Cover::Column column : cover_.columns()) reduced.push_back(weight * column.cost);
  for (int row = 0; row < length(duals); ++row) {
    if (!(duals[row] > 0)) continue;
    const std::int64_t dual = std::llround(std::min(duals[row], largest_dual) * (1 << dual_bits));
    if (dual == 0) continue;
    proof.duals.emplace_back(cover_.sides()[row].name, dual);
    proof.value += dual * cover_.sides()[row].least;
    for (const auto [column, factor] : cover_.lines()[row]) reduced[column] -= dual * static_cast<int>(factor);
  }
  for (int column = 0; column < cover_.size(); ++column) {
    if (fixings[column] == Fixing::one || (fixings[column] == Fixing::open && reduced[column] < 0))
      proof.value += reduced[column];
  }
  if (!is_ray) return proof;
  return proof.value > 0 ? DualProof::ray(std::move(proof.duals)) : DualProof{{}, proof_.value};
}

/// Returns their reduced costs.
std::vector<std::int64_t> CoverLp::keep_if_better(const std::vector<double>& duals, bool is_ray) {
  std::vector<std::int64_t> reduced;
  if (DualProof found = proof_by(duals, cover_.no_fixings(), is_ray, reduced); found.value > proof_.value) {
    proof_ = std::move(found);
    reduced_ = reduced;
  }
  return reduced;
}

/// Takes in what the iterate misses of the cover, if that is much, and says whether it did.
bool CoverLp::widen() {
  const std::vector<std::int64_t> reduced = keep_if_better(cover_.iterate.duals);
  std::int64_t missed = 0;
  for (int column = 0; column < cover_.size(); ++column)
    missed += places_[column] < 0 ? std::min<std::int64_t>(reduced[column], 0) : 0;
  bool widens = in_units(-missed) > most_missed_cost;
  for (int row = 0; row < length(cover_.sides()) && !widens; ++row)
    widens = !is_working_[row] && cover_.slack(row, cover_.iterate.point) < -most_violation;
  if (widens) load(reduced);
  return widens;
}

/// As a share of the row's side.
double CoverLp::largest_violation() const {
  const std::vector<double> activities = lp_.activities(lp_.columns.values);
  double largest = 0;
  for (int at = 0; at < length(rows_); ++at)
    largest = std::max(largest, (lp_.rows.lower[at] - activities[at]) / std::max(1.0, std::abs(lp_.rows.lower[at])));
  return largest;
}

void CoverLp::solve(int budget, Effort effort) {
  const long end = steps() + effort.most_steps;
  for (unsigned restarts = 1; !proof_.exceeds(budget) && steps() < end; ++restarts) {
    const Values found = advance(steps_a_restart);
    estimate_ = found.estimate;
    const double gap = std::min(budget - found.bound, widest_gap);
    const bool is_settled = estimate_ < budget + closable_excess &&
                            estimate_ - found.bound < std::max(finest_error, effort.accuracy * gap) &&
                            largest_violation() < most_violation;
    // A look at the whole cover costs as much as many steps, so it comes ever more rarely.
    if (!is_settled && gap > -closing_margin && steps() < end && !std::has_single_bit(restarts)) continue;
    cover_.iterate = current();
    if (widen()) continue;
    if (is_settled) return;
    set_steps();
  }
  if (!proof_.exceeds(budget) && (largest_violation() > most_violation || estimate_ > budget + widest_gap))
    solve_by_simplex();
}

/// Where the rows may have no point at all, the first-order duals grow too slowly to show it.
void CoverLp::solve_by_simplex() {
  Model model;
  for (const Cover::Column column : cover_.columns()) model.add_binary(column.cost);
  model.rows() = cover_.as_rows();
  Relaxation lp(model, deadline_);
  const LpStatus status = lp.solve();
  if (status == LpStatus::infeasible) {
    std::vector<double> ray = lp.ray();
    const double largest = std::ranges::max(ray);
    for (double& entry : ray) entry *= largest_dual / largest;
    keep_if_better(ray, true);
  } else if (status == LpStatus::optimal) {
    cover_.iterate.duals = lp.duals();
    for (double& dual : cover_.iterate.duals) dual = std::max(dual, 0.0);
    for (int column = 0; column < cover_.size(); ++column)
      cover_.iterate.point[column] = std::clamp(lp.point()[Var{column}], 0.0, 1.0);
    estimate_ = cover_.fixed_cost() + lp.objective();
    load(keep_if_better(cover_.iterate.duals));
  }
}

CoverLp::Probe CoverLp::probe(int column, Fixing value, int budget, int steps) {
  const int place = places_[column];
  if (place < 0) return {estimate_, cover_.iterate, std::nullopt};
  lp_.columns.values = pick(cover_.iterate.point, columns_);
  lp_.rows.values = pick(cover_.iterate.duals, rows_);
  lp_.columns.lower[place] = lp_.columns.upper[place] = lp_.columns.values[place] = value == Fixing::one ? 1 : 0;
  const Values found = advance(steps);
  lp_.columns.lower[place] = 0;
  lp_.columns.upper[place] = 1;
  Probe probe{found.estimate, current(), std::nullopt};
  if (found.bound > budget) {
    Fixings fixings = cover_.no_fixings();
    fixings[column] = value;
    std::vector<std::int64_t> reduced;
    if (DualProof proof = proof_by(probe.iterate.duals, fixings, false, reduced); proof.exceeds(budget))
      probe.closing = std::move(proof);
  }
  return probe;
}

double CoverLp::reduced_cost(int column) const { return in_units(reduced_[column]); }

Fixings CoverLp::fixings(int budget) const {
  const std::int64_t room = (std::int64_t{budget} << dual_bits) - proof_.value;
  Fixings fixings = cover_.no_fixings();
  for (int column = 0; column < cover_.size(); ++column) {
    if (std::abs(reduced_[column]) > room) fixings[column] = reduced_[column] > 0 ? Fixing::zero : Fixing::one;
  }
  return fixings;
}

}  // namespace geocut::milp
