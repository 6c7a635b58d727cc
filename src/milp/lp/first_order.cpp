#include "milp/lp/first_order.hpp"

#include <stdexcept>
#include <utility>

#include "milp/model/compensated_sum.hpp"

namespace geocut::milp {

FirstOrderLp::FirstOrderLp(const Model& model) : sign_(cost_sign(model.sense())), constant_(model.constant()) {
  double mean_cost = 0;
  for (const Variable& variable : model.variables()) {
    add(variable);
    mean_cost += std::abs(variable.objective) / model.size();
  }
  if (mean_cost > 0) lp_.primal_weight = mean_cost;
  for (const Row& row : model.rows()) add(row);
}

Var FirstOrderLp::add(const Variable& variable) {
  variables_.push_back(variable);
  is_in_choice_.push_back(false);
  lp_.costs.push_back(sign_ * variable.objective);
  lp_.columns.add(variable.lower, variable.upper, variable.lower);
  changed_ = true;
  return Var{length(variables_) - 1};
}

bool FirstOrderLp::is_new_choice(const Row& row) const {
  return row.lower == 1 && row.upper == 1 && std::ranges::all_of(row.terms, [&](const Term& term) {
           return term.factor == 1 && variables_[index(term.var)].lower == 0 && !is_in_choice_[index(term.var)];
         });
}

void FirstOrderLp::add(const Row& row) {
  if (is_new_choice(row)) {
    choices_.push_back(row_count());
    for (const Term& term : row.terms) is_in_choice_[index(term.var)] = true;
  }
  for (const Term& term : row.terms) {
    const auto factor = static_cast<float>(term.factor);
    if (factor != term.factor) throw std::logic_error("the first-order method takes only factors that fit a float");
    lp_.lines.add({index(term.var), factor});
  }
  lp_.lines.close_line();
  lp_.rows.add(row.lower, row.upper, 0);
  best_y_.push_back(0);
  changed_ = true;
}

void FirstOrderLp::fix_at_lower_bound(Var var) {
  Variable& variable = variables_[index(var)];
  lp_.columns.values[index(var)] = lp_.columns.upper[index(var)] = variable.upper = variable.lower;
  changed_ = true;
}

Row FirstOrderLp::row(int at) const {
  Row row;
  read_row(at, row);
  return row;
}

void FirstOrderLp::read_row(int at, Row& row) const {
  row.lower = lp_.rows.lower[at];
  row.upper = lp_.rows.upper[at];
  row.terms.clear();
  for (const auto [column, factor] : lp_.lines[at]) row.terms.push_back({Var{column}, factor});
}

void FirstOrderLp::evaluate() {
  std::vector<double> duals = lp_.rows.values;
  std::vector<double> reduced = lp_.reduced_costs(duals);
  // The best dual of a choice makes its cheapest variable free. Without it the errors of all its variables add up.
  for (const int row : choices_) {
    double least = infinity;
    for (const Entry entry : lp_.lines[row])
      least = lp_.columns.upper[entry.at] > 0 ? std::min(least, reduced[entry.at]) : least;
    if (least == infinity) continue;
    duals[row] += least;
    for (const Entry entry : lp_.lines[row]) reduced[entry.at] -= least;
  }
  CompensatedSum sum;
  for (int row = 0; row < row_count(); ++row) {
    if (duals[row] != 0) sum.add(duals[row] * (duals[row] > 0 ? lp_.rows.lower : lp_.rows.upper)[row]);
  }
  for (int column = 0; column < length(reduced); ++column) {
    const double cost = reduced[column] * (reduced[column] > 0 ? lp_.columns.lower : lp_.columns.upper)[column];
    if (cost != 0) sum.add(cost);
  }
  const double bound = sum.value();
  if (!(bound > best_cost_bound_)) return;
  best_cost_bound_ = bound;
  best_y_ = std::move(duals);
}

void FirstOrderLp::iterate(long steps, const Deadline& deadline, int threads) {
  constexpr int steps_between_looks = 40;
  if (std::exchange(changed_, false)) lp_.restart();
  for (const long end = steps_done() + steps; steps_done() < end;) {
    deadline.check();
    const double error = lp_.advance(steps_between_looks, threads, deadline);
    evaluate();
    if (!lp_.restart_is_due(error)) continue;
    lp_.rebalance();
    lp_.restart();
  }
}

bool FirstOrderLp::converged(double tolerance) const {
  const std::vector<double> activities = lp_.activities(lp_.columns.values);
  for (int row = 0; row < row_count(); ++row) {
    if (activities[row] < lp_.rows.lower[row] - tolerance || activities[row] > lp_.rows.upper[row] + tolerance)
      return false;
  }
  const double cost = std::inner_product(lp_.costs.begin(), lp_.costs.end(), lp_.columns.values.begin(), 0.0);
  return std::abs(cost - best_cost_bound_) <= tolerance * std::abs(cost);
}

}  // namespace geocut::milp
