#include "milp/model/model.hpp"

#include <algorithm>
#include <cmath>

namespace geocut::milp {

double Row::violation(Point point) const {
  double activity = 0;
  for (const Term& term : terms) activity += term.factor * point[term.var];
  return std::max(lower - activity, activity - upper);
}

void Row::normalise() {
  if (!std::is_sorted(terms.begin(), terms.end())) std::sort(terms.begin(), terms.end());
  std::size_t kept = 0;
  for (const Term& term : terms) {
    if (kept > 0 && terms[kept - 1].var == term.var) {
      terms[kept - 1].factor += term.factor;
    } else {
      terms[kept++] = term;
    }
  }
  terms.resize(kept);
  std::erase_if(terms, [](const Term& term) { return term.factor == 0; });
}

Terms sum_of(const std::vector<int>& indices) {
  Terms terms;
  terms.reserve(indices.size());
  for (const int position : indices) terms.push_back({Var{position}});
  return terms;
}

Var Model::add(const Variable& variable) {
  variables_.push_back(variable);
  return Var{size() - 1};
}

void Model::add(Row row) {
  row.normalise();
  rows_.push_back(std::move(row));
}

void Model::turn_to_minimise() {
  for (Variable& variable : variables_) variable.objective *= cost_sign(sense_);
  constant_ *= cost_sign(sense_);
  sense_ = Sense::minimise;
}

double Model::objective(Point point) const {
  double value = constant_;
  for (int at = 0; at < size(); ++at) value += variables_[at].objective * point[Var{at}];
  return value;
}

bool Model::has_integral_objective() const {
  return std::all_of(variables_.begin(), variables_.end(), [](const Variable& variable) {
    // Every huge double is whole, but a step of 1 is lost in it.
    const bool whole = variable.objective == std::round(variable.objective) && std::abs(variable.objective) <= 1e15;
    return variable.objective == 0 || (variable.integer && whole);
  });
}

}  // namespace geocut::milp
