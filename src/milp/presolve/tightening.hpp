#pragma once

#include "milp/presolve/reduced_model.hpp"

/// Reductions that keep every integer solution, and so hold beside any cut (Savelsbergh, 1994).
namespace geocut::milp {

/// Makes the bounds of integer variables integral, as all reductions need them.
void round_bounds(Variables& variables);

/// Narrows the bounds to what the row allows. Returns how many moved, or nothing if the row cannot hold. Their
/// variables are appended to `narrowed`.
std::optional<int> propagate(const Row& row, Variables& variables, IntList* narrowed = nullptr);

/// Shrinks each factor of an integer variable to what the bounds let matter, so a big M becomes the least that is
/// valid. A row of tiny or huge factors alone is scaled by a power of two.
void tighten(Row& row, const Variables& variables);

/// Carries bounds along the rows, takes out what that fixes or implies, and tightens the rows that are left. Returns
/// false if there is no solution.
bool tighten(ReducedModel& reduced, const Deadline& deadline);

}  // namespace geocut::milp
