#include "milp/search/neighbourhoods.hpp"

#include "milp/model/tolerances.hpp"
#include "milp/presolve/fixing.hpp"

namespace geocut::milp {
namespace {

constexpr double core_columns_a_row = 4;
constexpr double most_core_share = 0.3;
constexpr double least_agreement = 0.5;

bool is_free_integer(const Variable& variable) { return variable.integer && variable.lower < variable.upper; }

}  // namespace

std::optional<Neighbourhood> core_of(const Worker& worker, double cutoff, int doublings) {
  if (!worker.dual || !std::isfinite(worker.dual->bound)) return std::nullopt;
  const DualBound& dual = *worker.dual;
  std::vector<double> costs;
  for (int var = 0; var < length(worker.lp.variables()); ++var) {
    if (is_free_integer(worker.lp.variables()[var])) costs.push_back(std::abs(dual.reduced_costs[var]));
  }
  if (costs.empty()) return std::nullopt;
  std::ranges::sort(costs);
  const double wanted = std::ldexp(core_columns_a_row * std::max(1, length(worker.lp.reduced().rows())), doublings);
  const double most = most_core_share * length(costs);
  if (doublings > 0 && wanted > most) return std::nullopt;
  const double gap = costs[static_cast<int>(std::min(wanted, most))];
  if (gap <= tolerance::improvement_share * std::abs(dual.bound) || dual.bound + gap > cutoff) return std::nullopt;
  Neighbourhood core{worker.lp.reduced(), dual.bound + gap - tolerance::last_digits_share * std::abs(dual.bound)};
  fix_by_reduced_costs(core.reduced.model.variables(), dual.reduced_costs, gap);
  return core;
}

std::optional<Neighbourhood> agreement_of(const Worker& worker, const std::vector<double>& guide) {
  if (guide.empty() || worker.point.empty()) return std::nullopt;
  Variables variables = worker.lp.base_variables();
  int free = 0;
  int fixed = 0;
  for (int var = 0; var < length(variables); ++var) {
    Variable& variable = variables[var];
    if (!is_free_integer(variable)) continue;
    const double value = std::round(guide[worker.lp.reduced().vars()[var]]);
    const bool agrees = std::abs(worker.value_of(var) - value) <= tolerance::integrality;
    if (agrees) variable.lower = variable.upper = value;
    ++(agrees ? fixed : free);
  }
  if (free == 0 || fixed < least_agreement * (fixed + free)) return std::nullopt;
  Neighbourhood near{worker.lp.reduced()};
  near.reduced.model.variables() = std::move(variables);
  return near;
}

}  // namespace geocut::milp
