#include "benders/gap.hpp"

#include <algorithm>

#include "base/bounds.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::benders {
namespace {

/// The rounding in the objective, where each variable is as far from 0 as `size_of` says.
template <class Size>
double noise_of(const milp::Model& master, Size size_of) {
  double sum = std::abs(master.constant());
  for (int var = 0; var < master.size(); ++var) {
    if (const double cost = master.variables()[var].objective; cost != 0) sum += std::abs(cost * size_of(var));
  }
  return tolerance::cancelled_share * sum;
}

}  // namespace

Gap::Gap(Scoreboard& score, const milp::Model& master, Sense sense, bool audits)
    : score_(score), master_(master), sign_(cost_sign(sense)), audits_(audits), least_cost_(master.least_cost()) {
  if (master.has_integral_objective()) integral_from_ = master.constant();
  if (score.has_integral_objective()) {
    only_problem_is_integral_ = !integral_from_;
    integral_from_ = 0;
  }
  if (integral_from_) return;
  noise_ = tolerance::near_zero_share * least_cost_;
  most_noise_ = noise_ + noise_of(master, [&](int var) {
                  const milp::Variable& variable = master.variables()[var];
                  return std::max(std::isinf(variable.lower) ? tolerance::long_range : std::abs(variable.lower),
                                  std::isinf(variable.upper) ? tolerance::long_range : std::abs(variable.upper));
                });
}

std::optional<double> Gap::incumbent() const {
  const std::optional<double> value = score_.best();
  return value ? std::optional(sign_ * *value) : std::nullopt;
}

std::optional<double> Gap::to_beat() const {
  const std::optional<double> cost = incumbent();
  // Where only the problem knows that its objective is integral, the search is told to gain nearly a step.
  const bool skips = cost && only_problem_is_integral_ && std::abs(*cost) < tolerance::largest_stepped_objective;
  return skips ? *cost - tolerance::almost_a_step : cost;
}

bool Gap::meets_bound(double cost) const {
  const double allowed =
      integral_from_ ? tolerance::side : 2 * std::max(tolerance::improvement_share * std::abs(cost), noise_);
  return cost < infinity && cost <= bound_ + allowed;
}

bool Gap::closed() const {
  const std::optional<double> cost = incumbent();
  return cost ? meets_bound(*cost) : bound_ == infinity;
}

void Gap::report_bound(double bound) {
  if (integral_from_) bound = rounded_up(bound, 1, *integral_from_);
  bound_ = std::max(bound_, std::min(bound, incumbent().value_or(infinity)));
  publish();
}

void Gap::note_candidate(milp::Point candidate) {
  cheapest_candidate_ = std::min(cheapest_candidate_, master_.objective(candidate));
  if (integral_from_) return;
  noise_ = std::max(tolerance::near_zero_share * least_cost_,
                    noise_of(master_, [&](int var) { return candidate[milp::Var{var}]; }));
}

void Gap::publish() {
  if (needs_audit()) return;
  // A solution that comes later must not pass an open bound by rounding alone.
  const double bound = closed() ? incumbent().value_or(infinity) : bound_ - most_noise_;
  if (bound <= published_) return;
  published_ = bound;
  score_.report_bound(sign_ * bound);
}

bool Gap::needs_audit() const { return audits_ && incumbent() && closed() && cheapest_candidate_ > audit_limit(); }

double Gap::audit_limit() const {
  const double cost = incumbent().value();
  const double unit = least_cost_ > 0 ? least_cost_ : 1;
  return cost + tolerance::verifier_share * std::abs(cost) + most_noise_ + tolerance::verifier_cost_share * unit;
}

}  // namespace geocut::benders
