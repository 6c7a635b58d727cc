#pragma once

#include <CbcEventHandler.hpp>
#include <CbcModel.hpp>
#include <functional>

#include "milp/backends/coin/coin.hpp"
#include "milp/search/solver_run.hpp"

namespace geocut::milp {

/// One CBC search and the state that its callbacks share. CBC clones callbacks freely, so they only point here.
class CbcRun : public SolverRun {
 public:
  CbcRun(const Model& model, const Basis& basis, const Settings& settings, const Deadline& deadline,
         Callbacks& callbacks, Counts& counts);

  [[nodiscard]] CbcModel& cbc() { return *cbc_; }
  /// The cut generators that are right even while rows are missing.
  void add_safe_cuts();
  /// `accepts` sees each improving point, with its integer variables rounded.
  MasterSolver::Ending branch_and_bound(std::function<bool(Point)> accepts);
  /// The search of the `cbc` command.
  MasterSolver::Ending run_command(std::function<bool(Point)> accepts);

  /// Lets CBC prune by a solution that was found outside it.
  void tighten_cutoff(CbcModel& model) const;

  CbcEventHandler::CbcAction handle(CbcEventHandler::CbcEvent event, CbcModel& model);

 private:
  bool take_best(CbcModel& model);
  void report_bound_of(const CbcModel& model, double cost);
  MasterSolver::Ending ending();
  [[nodiscard]] bool is_earned(double cutoff) const;

  std::function<bool(Point)> accepts_;
  bool has_basis_;
  long first_iterations_ = 0;  ///< of the LP before the search, which CBC does not count
  std::unique_ptr<CbcModel> cbc_;
  double least_cutoff_ = infinity;  ///< that CBC has pruned by
};

}  // namespace geocut::milp
