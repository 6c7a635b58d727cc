#include "milp/first_order.hpp"

#include <stdexcept>
#include <utility>

namespace geocut::milp {
namespace {

constexpr long steps_between_looks = 40;

float exactly_as_float(double value) {
  const auto narrow = static_cast<float>(value);
  if (narrow != value) throw std::logic_error("the first-order method takes only rows whose numbers fit a float");
  return narrow;
}

double weighted_distance(const std::vector<double>& a, const std::vector<double>& b,
                         const std::vector<float>& weights) {
  double sum = 0;
  for (std::size_t k = 0; k < a.size(); ++k) sum += weights[k] * (a[k] - b[k]) * (a[k] - b[k]);
  return std::sqrt(sum);
}

}  // namespace

FirstOrderLp::FirstOrderLp(const Model& model) : sign_(cost_sign(model.sense())), constant_(model.constant()) {
  for (const Variable& variable : model.variables()) {
    add(variable);
    primal_weight_ += std::abs(variable.objective) / model.size();
  }
  if (primal_weight_ == 0) primal_weight_ = 1;
  for (const Row& row : model.rows()) add(row);
}

Var FirstOrderLp::add(const Variable& variable) {
  variables_.push_back(variable);
  cost_.push_back(sign_ * variable.objective);
  column_sum_.push_back(1e-3F);
  shown_.push_back(variable.lower);
  reflected_.push_back(0);
  changed_ = true;
  return Var{length(variables_) - 1};
}

void FirstOrderLp::add(const Row& row) {
  float sum = 1e-3F;
  for (const Term& term : row.terms) {
    entries_.push_back({index(term.var), exactly_as_float(term.factor)});
    sum += std::abs(entries_.back().factor);
    column_sum_[index(term.var)] += std::abs(entries_.back().factor);
  }
  starts_.push_back(entries_.size());
  lower_.push_back(exactly_as_float(row.lower));
  upper_.push_back(exactly_as_float(row.upper));
  row_sum_.push_back(sum);
  y_shown_.push_back(0);
  best_y_.push_back(0);
  changed_ = true;
}

void FirstOrderLp::fix_at_lower_bound(Var var) {
  shown_[index(var)] = variables_[index(var)].upper = variables_[index(var)].lower;
  changed_ = true;
}

Row FirstOrderLp::row(int at) const {
  Row row{{}, lower_[at], upper_[at]};
  for (const auto [column, factor] : entries(at)) row.terms.push_back({Var{column}, factor});
  return row;
}

std::vector<double> FirstOrderLp::reduced_costs(const std::vector<double>& y) const {
  std::vector<double> reduced = cost_;
  for (int row = 0; row < row_count(); ++row) {
    for (const auto [column, factor] : entries(row)) reduced[column] -= y[row] * factor;
  }
  return reduced;
}

/// With `Measure`, it also keeps the plain step and returns that step's length.
template <bool Measure>
double FirstOrderLp::step(double to_anchor) {
  const double primal_step = step_share / primal_weight_;
  const double dual_step = step_share * primal_weight_;
  double squared_length = 0;
  for (int column = 0; column < length(x_); ++column) {
    const Variable& variable = variables_[column];
    const double x = x_[column];
    const double next =
        std::min(std::max(x - primal_step / column_sum_[column] * reduced_[column], variable.lower), variable.upper);
    reflected_[column] = 2 * next - x;
    x_[column] = reflected_[column] + to_anchor * (x_anchor_[column] - reflected_[column]);
    reduced_[column] = cost_[column];
    if constexpr (Measure) {
      shown_[column] = next;
      squared_length += primal_weight_ * column_sum_[column] * (next - x) * (next - x);
    }
  }
  for (int row = 0; row < row_count(); ++row) {
    double activity = 0;
    for (const auto [column, factor] : entries(row)) activity += factor * reflected_[column];
    const double size = dual_step / row_sum_[row];
    const double y = y_[row];
    const double next =
        std::max(y + size * (lower_[row] - activity), 0.0) + std::min(y + size * (upper_[row] - activity), 0.0);
    const double moved = (1 - to_anchor) * (2 * next - y) + to_anchor * y_anchor_[row];
    y_[row] = moved;
    for (const auto [column, factor] : entries(row)) reduced_[column] -= factor * moved;
    if constexpr (Measure) {
      y_shown_[row] = next;
      squared_length += row_sum_[row] * (next - y) * (next - y) / primal_weight_;
    }
  }
  return std::sqrt(squared_length);
}

void FirstOrderLp::evaluate() {
  long double bound = 0;
  for (int row = 0; row < row_count(); ++row) {
    if (y_shown_[row] != 0) bound += y_shown_[row] * (y_shown_[row] > 0 ? lower_[row] : upper_[row]);
  }
  const std::vector<double> reduced = reduced_costs(y_shown_);
  for (int column = 0; column < length(reduced); ++column) {
    bound += reduced[column] * (reduced[column] > 0 ? variables_[column].lower : variables_[column].upper);
  }
  if (!(bound > best_cost_bound_)) return;
  best_cost_bound_ = static_cast<double>(bound);
  best_y_ = y_shown_;
}

void FirstOrderLp::restart(bool reweigh) {
  if (reweigh) {
    const double primal_move = weighted_distance(shown_, x_anchor_, column_sum_);
    const double dual_move = weighted_distance(y_shown_, y_anchor_, row_sum_);
    primal_weight_ = rebalanced(primal_weight_, primal_move, dual_move);
  }
  x_ = x_anchor_ = shown_;
  y_ = y_anchor_ = y_shown_;
  reduced_ = reduced_costs(y_);
  restarts_.begin(step<true>(restarts_.reset()));
}

void FirstOrderLp::iterate(long steps, const Deadline& deadline) {
  if (std::exchange(changed_, false)) restart(false);
  for (const long end = steps_done() + steps; steps_done() < end;) {
    for (long k = 1; k < steps_between_looks; ++k) {
      deadline.check();
      step<false>(restarts_.advance());
    }
    const double error = step<true>(restarts_.advance());
    evaluate();
    if (restarts_.due(error)) restart(true);
  }
}

bool FirstOrderLp::converged(double tolerance) const {
  for (int at = 0; at < row_count(); ++at) {
    double activity = 0;
    for (const auto [column, factor] : entries(at)) activity += factor * shown_[column];
    if (activity < lower_[at] - tolerance || activity > upper_[at] + tolerance) return false;
  }
  const double cost = std::inner_product(cost_.begin(), cost_.end(), shown_.begin(), 0.0);
  return std::abs(cost - best_cost_bound_) <= tolerance * std::abs(cost);
}

}  // namespace geocut::milp
