#include "benders/solvers.hpp"

#include <array>

#include "milp/search/search.hpp"

namespace geocut::benders {
namespace {

/// In the order of SolverName.
constexpr std::array solver_names{"cbc", "own", "highs", "scip"};

}  // namespace

milp::SolverName chosen_solver(const Options& options, milp::SolverName usual) {
  const auto* const found = std::ranges::find(solver_names, options.text(options.common_name("solver")));
  return found != solver_names.end() ? static_cast<milp::SolverName>(found - solver_names.begin()) : usual;
}

void require_solver(const Options& options) { milp::outside_solver(chosen_solver(options, milp::SolverName::own)); }

SolverUse use_of(milp::SolverName solver, long searches) {
  const milp::MasterSolver* outside = milp::outside_solver(solver);
  return {solver_names[static_cast<int>(solver)], outside != nullptr ? outside->version() : GEOCUT_OWN_VERSION,
          searches};
}

}  // namespace geocut::benders
