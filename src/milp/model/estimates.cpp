#include "milp/model/estimates.hpp"

#include <cmath>

namespace geocut::milp {

std::vector<bool> estimates_in(const Model& model) {
  std::vector<bool> is_estimate;
  for (const Variable& variable : model.variables())
    is_estimate.push_back(!variable.integer && variable.objective != 0);
  for (const Row& row : model.rows()) {
    if (estimate_term(row, model.variables()) != nullptr) continue;
    for (const Term& term : row.terms) is_estimate[index(term.var)] = false;
  }
  return is_estimate;
}

const Term* estimate_term(const Row& row, const Variables& variables) {
  const Term* found = nullptr;
  for (const Term& term : row.terms) {
    const Variable& variable = variables[index(term.var)];
    if (variable.integer) continue;
    const double holding_back = term.factor * variable.objective > 0 ? row.upper : row.lower;
    if (found != nullptr || variable.objective == 0 || std::isfinite(holding_back)) return nullptr;
    found = &term;
  }
  return found;
}

}  // namespace geocut::milp
