#include "milp/model/feasibility.hpp"

#include <algorithm>

#include "milp/model/activity.hpp"

namespace geocut::milp {

bool holds(const Row& row, Point candidate, const Variables& variables) {
  Sum activity;
  double least_factor = 1;
  double play = 0;
  for (const auto [var, factor] : row.terms) {
    activity.add(factor * candidate[var]);
    least_factor = std::min(least_factor, std::abs(factor));
    if (!variables[index(var)].integer)
      play += std::abs(factor) * (tolerance::continuous + tolerance::continuous_share * std::abs(candidate[var]));
  }
  const double allowed =
      activity.full_error() + tolerance::side * least_factor + std::min(play, tolerance::continuous_in_a_row);
  return row.lower - activity.value() <= allowed && activity.value() - row.upper <= allowed;
}

bool cuts_off(const Row& row, Point candidate, const Variables& variables) {
  return row.violation(candidate) > tolerance::violation || !holds(row, candidate, variables);
}

}  // namespace geocut::milp
