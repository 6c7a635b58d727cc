#pragma once

#include "milp/lp/first_order.hpp"
#include "milp/presolve/reduced_model.hpp"

/// Against an LP's bound, a solution loses the reduced cost of each step that a variable takes from its cheaper bound,
/// and the dual of each row that is not tight. No solution within the gap to the cutoff loses more than that gap.
namespace geocut::milp {

/// Narrows the integer variables to the steps that the gap pays for, and returns those that it has narrowed.
IntList fix_by_reduced_costs(Variables& variables, std::span<const double> reduced_costs, double gap);

/// For a 0-1 programme with integral rows: the bounds of the solutions that reach `objective`, once the rows have
/// carried the fixings on. Returns nothing if there is no such solution.
std::optional<Variables> bounds_to_reach(const FirstOrderLp& lp, double objective, const Deadline& deadline);
/// What those bounds leave of the programme.
ReducedModel model_to_reach(const FirstOrderLp& lp, double objective, Variables bounds);

}  // namespace geocut::milp
