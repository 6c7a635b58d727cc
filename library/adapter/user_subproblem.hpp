#pragma once

#include "benders/subproblem.hpp"
#include "user_rows.hpp"

/// Between a user's subproblems and the engine's.
namespace geocut {

/// Throws WrongModel if it does not fit the master. `run` must outlive the result.
benders::SubproblemModel converted(lbbd::Subproblem declared, const UserRows& rows, UserRun& run);
std::vector<lbbd::Answer> converted(std::vector<benders::Answer> answers);

inline lbbd::Values values_of(milp::Point point) { return {point.values().begin(), point.values().end()}; }

}  // namespace geocut
