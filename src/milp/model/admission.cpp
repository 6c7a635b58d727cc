#include "milp/model/admission.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "milp/model/activity.hpp"

namespace geocut::milp {
namespace {

using tolerance::largest_number;

void require_in_range(double number, const char* what, const std::function<std::string()>& name, double unit = 1) {
  if (std::abs(number) <= largest_number * unit && std::isfinite(number)) return;
  throw InputError(name() + " has the " + what + " " + number_text(number) +
                   ", and geocut computes with numbers up to 1e15");
}

void admit(double& lower, double& upper, const char* what, const std::function<std::string()>& name) {
  if (lower < -largest_number) lower = -infinity;
  if (upper > largest_number) upper = infinity;
  if (lower != -infinity) require_in_range(lower, what, name);
  if (upper != infinity) require_in_range(upper, what, name);
}

/// The sides make room for all that a dropped term could add, so no solution is lost. Where its variable has no bound,
/// the term goes only if no number that geocut computes with could make it as large as the row's others.
void drop_noise(Row& row, const Variables& variables) {
  double unit = 0;
  for (const Term& term : row.terms) unit = std::max(unit, std::min(std::abs(term.factor), 1.0));
  std::erase_if(row.terms, [&](const Term& term) {
    if (std::abs(term.factor) > tolerance::noise_share * unit) return false;
    const double most = most_of(term, 1, variables);
    const double least = -most_of(term, -1, variables);
    if (std::isinf(most - least)) return std::abs(term.factor) * largest_number < unit;
    if (std::max(most, -least) > tolerance::side * unit) return false;
    row.lower -= most;
    row.upper -= least;
    return true;
  });
}

}  // namespace

void admit(Variables& variables, const std::function<std::string(int)>& name_of) {
  double least_cost = infinity;
  for (const Variable& variable : variables) {
    if (variable.objective != 0) least_cost = std::min(least_cost, std::abs(variable.objective));
  }
  for (int var = 0; var < length(variables); ++var) {
    const auto name = [&] { return name_of(var); };
    admit(variables[var].lower, variables[var].upper, "bound", name);
    // Costs that are all huge are scaled down together.
    require_in_range(variables[var].objective, "cost", name, std::max(1.0, least_cost));
  }
}

void admit(Row& row, const Variables& variables, const std::function<std::string()>& name) {
  admit(row.lower, row.upper, "side", name);
  for (const Term& term : row.terms) require_in_range(term.factor, "factor", name);
  row.normalise();
  drop_noise(row, variables);
}

}  // namespace geocut::milp
