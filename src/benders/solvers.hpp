#pragma once

#include "milp/search/master_solver.hpp"
#include "problem/run.hpp"

namespace geocut::benders {

/// By the option `solver`. `usual` stands for `auto`.
milp::SolverName chosen_solver(const Options& options, milp::SolverName usual);
/// Throws InputError if that solver is not installed.
void require_solver(const Options& options);
/// With the version that is loaded.
SolverUse use_of(milp::SolverName solver, long searches);

}  // namespace geocut::benders
