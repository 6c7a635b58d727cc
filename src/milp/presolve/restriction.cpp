#include "milp/presolve/restriction.hpp"

namespace geocut::milp {
namespace {

struct Range {
  double least = 0;
  double most = 0;
};

Range range_of(const Terms& terms) {
  Range range;
  for (const Term& term : terms) (term.factor > 0 ? range.most : range.least) += term.factor;
  return range;
}

}  // namespace

Restriction::Restriction(const FirstOrderLp& lp, double objective, const Deadline& deadline)
    : lp_(lp), gap_(cost_sign(lp.sense()) * (objective - lp.bound()) + 1e-11 * std::abs(objective)), empty_(gap_ < 0) {
  for (const double reduced : lp.reduced_costs())
    value_.push_back(static_cast<signed char>(std::abs(reduced) <= gap_ ? -1 : (reduced > 0 ? 0 : 1)));
  for (int var = 0; var < length(value_); ++var) {
    if (const Variable& variable = lp.variables()[var]; variable.lower == variable.upper)
      value_[var] = static_cast<signed char>(variable.lower);
  }
  // Sweeps in both directions carry a value along a chain of rows in either order.
  for (int sweep = 0, changes = 1; changes > 0 && !empty_; ++sweep) {
    deadline.check();
    changes = 0;
    for (int k = 0; k < lp.row_count(); ++k)
      changes += propagate(tightened_row(sweep % 2 == 0 ? k : lp.row_count() - 1 - k)) ? 1 : 0;
  }
  for (int var = 0; var < length(value_); ++var) {
    if (value_[var] < 0) free_.push_back(var);
  }
}

/// The row without its fixed variables, which keep their numbers.
Row Restriction::tightened_row(int at) const {
  Row row = lp_.row(at);
  if (lp_.duals()[at] > gap_) row.upper = row.lower;
  if (lp_.duals()[at] < -gap_) row.lower = row.upper;
  std::erase_if(row.terms, [&](const Term& term) {
    const double fixed = value_[index(term.var)] == 1 ? term.factor : 0;
    row.lower -= fixed;
    row.upper -= fixed;
    return value_[index(term.var)] >= 0;
  });
  return row;
}

bool Restriction::propagate(const Row& row) {
  const Range range = range_of(row.terms);
  if (range.least > row.upper || range.most < row.lower) empty_ = true;
  bool changed = false;
  for (const Term& term : row.terms) {
    const bool must_stay_low = range.least + std::abs(term.factor) > row.upper;
    const bool must_stay_high = range.most - std::abs(term.factor) < row.lower;
    if (!must_stay_low && !must_stay_high) continue;
    value_[index(term.var)] = must_stay_high == (term.factor > 0) ? 1 : 0;
    changed = true;
  }
  return changed;
}

Model Restriction::model() const {
  Model model(lp_.sense());
  model.add_constant(lp_.constant());
  for (int var = 0; var < length(value_); ++var) {
    if (value_[var] < 0) model.add(lp_.variables()[var]);
    if (value_[var] == 1) model.add_constant(lp_.variables()[var].objective);
  }
  for (int at = 0; at < lp_.row_count(); ++at) {
    Row row = tightened_row(at);
    const Range range = range_of(row.terms);
    if (range.least < row.lower || range.most > row.upper) model.add(restricted(row));
  }
  return model;
}

Row Restriction::restricted(const Row& row) const {
  Row result{{}, row.lower, row.upper};
  for (const Term& term : row.terms) {
    const int var = index(term.var);
    if (value_[var] < 0) result.terms.push_back({Var{sorted_position(free_, var)}, term.factor});
    result.lower -= value_[var] == 1 ? term.factor : 0;
    result.upper -= value_[var] == 1 ? term.factor : 0;
  }
  return result;
}

std::vector<double> Restriction::expanded(Point point) const {
  std::vector<double> values(value_.begin(), value_.end());
  for (int k = 0; k < length(free_); ++k) values[free_[k]] = point[Var{k}];
  return values;
}

}  // namespace geocut::milp
