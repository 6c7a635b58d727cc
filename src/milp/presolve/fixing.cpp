#include "milp/presolve/fixing.hpp"

#include "milp/model/tolerances.hpp"
#include "milp/presolve/tightening.hpp"

namespace geocut::milp {
namespace {

double gap_to(const FirstOrderLp& lp, double objective) {
  return cost_sign(lp.sense()) * (objective - lp.bound()) + tolerance::near_zero_share * std::abs(objective);
}

/// An integral row that is not tight is slack by at least 1.
void read_row_within(const FirstOrderLp& lp, int at, double gap, Row& row) {
  lp.read_row(at, row);
  if (lp.duals()[at] > gap) row.upper = row.lower;
  if (lp.duals()[at] < -gap) row.lower = row.upper;
}

}  // namespace

IntList fix_by_reduced_costs(Variables& variables, std::span<const double> reduced_costs, double gap) {
  IntList narrowed;
  for (int var = 0; var < length(variables); ++var) {
    Variable& variable = variables[var];
    const double reduced = reduced_costs[var];
    if (!variable.integer || reduced == 0) continue;
    const double steps = std::floor(gap / std::abs(reduced) + tolerance::side);
    if (steps >= std::min(variable.upper - variable.lower, tolerance::largest_derived_bound)) continue;
    if (reduced > 0) {
      variable.upper = variable.lower + steps;
    } else {
      variable.lower = variable.upper - steps;
    }
    narrowed.push_back(var);
  }
  return narrowed;
}

std::optional<Variables> bounds_to_reach(const FirstOrderLp& lp, double objective, const Deadline& deadline) {
  const double gap = gap_to(lp, objective);
  if (gap < 0) return std::nullopt;
  Variables variables = lp.variables();
  fix_by_reduced_costs(variables, lp.reduced_costs(), gap);
  Row row;
  // Sweeps in both directions carry a value along a chain of rows in either order.
  for (int sweep = 0, moved = 1; std::exchange(moved, 0) > 0; ++sweep) {
    deadline.check();
    for (int k = 0; k < lp.row_count(); ++k) {
      read_row_within(lp, sweep % 2 == 0 ? k : lp.row_count() - 1 - k, gap, row);
      const std::optional<int> more = propagate(row, variables);
      if (!more) return std::nullopt;
      moved += *more;
    }
  }
  return variables;
}

ReducedModel model_to_reach(const FirstOrderLp& lp, double objective, Variables bounds) {
  Model columns(lp.sense());
  columns.variables() = std::move(bounds);
  columns.add_constant(lp.constant());
  const double gap = gap_to(lp, objective);
  return ReducedModel::gathered(std::move(columns), lp.row_count(),
                                [&](int at) {
                                  Row row;
                                  read_row_within(lp, at, gap, row);
                                  return row;
                                })
      .value();
}

}  // namespace geocut::milp
