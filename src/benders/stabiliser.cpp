#include "benders/stabiliser.hpp"

#include "milp/lp/lp_solver.hpp"
#include "milp/model/estimates.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::benders {
namespace {

/// How far the inner point moves towards each optimum, and how far from there the separated point lies.
constexpr double step_outwards = 0.5;
/// It gives way to plain separation after so many rounds that raised the bound by less than this share.
constexpr int most_stalls = 2;
constexpr double least_round_gain = 1e-3;

}  // namespace

Stabiliser::Stabiliser(const milp::Model& master, const milp::CutPool& pool, const Deadline& deadline)
    : master_(master), pool_(pool), deadline_(deadline) {
  const std::vector<bool> is_estimate = milp::estimates_in(master);
  for (int var = 0; var < master.size(); ++var) {
    if (is_estimate[var]) estimates_.push_back(var);
  }
}

milp::Rows Stabiliser::cuts_against(milp::Point optimum, const Separate& separate) {
  if (!applies() || is_over_) return separate(optimum);
  if (inner_.empty()) inner_ = opposite_of(optimum);
  const double cost = master_.objective(optimum);
  stalls_ = cost <= std::exchange(last_cost_, cost) + least_round_gain * std::abs(cost) ? stalls_ + 1 : 0;
  for (; !inner_.empty() && stalls_ < most_stalls; ++stalls_) {
    std::vector<double> between = inner_;
    for (int var = 0; var < master_.size(); ++var) {
      const double out = optimum[milp::Var{var}];
      inner_[var] += step_outwards * (out - inner_[var]);
      between[var] = inner_[var] + step_outwards * (out - inner_[var]);
    }
    settle_estimates(between);
    milp::Rows cuts = separate(between);
    if (std::ranges::any_of(cuts, [&](const milp::Row& cut) { return cut.violation(optimum) > tolerance::separation; }))
      return cuts;
  }
  is_over_ = true;
  return separate(optimum);
}

/// A point of the master with its bounded variables as far from the optimum as can be, or nothing.
std::vector<double> Stabiliser::opposite_of(milp::Point optimum) const {
  milp::Model model = master_;
  for (int var = 0; var < model.size(); ++var) {
    milp::Variable& variable = model.variables()[var];
    const double range = variable.upper - variable.lower;
    const bool is_low = optimum[milp::Var{var}] - variable.lower <= range / 2;
    variable.objective = range > 0 && range < tolerance::long_range ? (is_low ? -1 : 1) / range : 0;
  }
  const std::unique_ptr<milp::LpSolver> lp = milp::make_lp_solver(model, deadline_);
  if (model.least_cost() == 0 || lp->solve(milp::Algorithm::dual) != milp::LpStatus::optimal) return {};
  std::vector<double> point;
  for (const milp::Variable& variable : model.variables())
    point.push_back(std::clamp(lp->point()[milp::Var{length(point)}], variable.lower, variable.upper));
  return point;
}

/// Makes each estimate as cheap as the rows and cuts so far allow. Then any cut that tells more of this point is
/// violated.
void Stabiliser::settle_estimates(std::vector<double>& point) const {
  const milp::Variables& variables = master_.variables();
  std::vector<double> least_costs(point.size(), -infinity);
  for (const int var : estimates_) {
    const milp::Variable& estimate = variables[var];
    least_costs[var] = std::min(estimate.objective * estimate.lower, estimate.objective * estimate.upper);
  }
  const auto obey = [&](const milp::Row& row) {
    const milp::Term* term = milp::estimate_term(row, variables);
    if (term == nullptr) return;
    const int var = index(term->var);
    const double cost = variables[var].objective;
    least_costs[var] =
        std::max(least_costs[var], cost * point[var] + row.violation(point) * std::abs(cost / term->factor));
  };
  std::ranges::for_each(master_.rows(), obey);
  for (const milp::CutPool::Entry& entry : pool_.waiting()) obey(*entry.cut);
  for (const int var : estimates_) {
    if (std::isfinite(least_costs[var]))
      point[var] = std::clamp(least_costs[var] / variables[var].objective, variables[var].lower, variables[var].upper);
  }
}

}  // namespace geocut::benders
