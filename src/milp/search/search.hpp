#pragma once

#include "milp/search/master_solver.hpp"

namespace geocut::milp {

/// What earlier searches leave to the next.
struct WarmStart {
  Basis basis;                ///< is replaced by that of the root's LP
  std::vector<double> point;  ///< for the local search; it may be empty, and need be no solution
  Iterate iterate{};          ///< for a cover, as the basis; it may be empty
};

/// Null for our own tree.
const MasterSolver* outside_solver(SolverName name);

/// Branch and cut on a minimised model. It reports bounds as it goes, and returns true once it has searched everything
/// and reported the last.
bool search(const Model& model, const Settings& settings, const Deadline& deadline, Callbacks& callbacks,
            WarmStart& start, Counts& counts);

}  // namespace geocut::milp
