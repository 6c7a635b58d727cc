#pragma once

#include <CbcEventHandler.hpp>
#include <CbcModel.hpp>
#include <exception>
#include <functional>
#include <mutex>

#include "milp/backends/coin/coin.hpp"
#include "milp/search/master_solver.hpp"

namespace geocut::milp {

/// One CBC search and the state that its callbacks share. CBC clones callbacks freely, so they only point here.
class CbcRun {
 public:
  CbcRun(const Model& model, const Basis& basis, const Settings& settings, const Deadline& deadline,
         Callbacks& callbacks);

  [[nodiscard]] CbcModel& cbc() { return *cbc_; }
  /// The cut generators that are right even while rows are missing.
  void add_safe_cuts();
  /// `accepts` sees each improving point, with its integer variables rounded.
  MasterSolver::Ending branch_and_bound(std::function<bool(Point)> accepts);
  /// The search of the `cbc` command.
  MasterSolver::Ending run_command(std::function<bool(Point)> accepts);

  /// Runs a callback's body alone. An exception stops the search and comes out of it, since CBC is not exception-safe.
  void guarded(const std::function<void()>& body);
  /// Ends the search with nothing more proved.
  void stop() { stopped_ = true; }
  /// After an LP was cut short CBC may call anything infeasible, so from then on it is believed in nothing.
  [[nodiscard]] bool stopped() const { return stopped_ || deadline_.passed(); }
  /// Lets CBC prune by a solution that was found outside it.
  void tighten_cutoff(CbcModel& model) const;
  /// The point with its integer variables rounded, or nothing if one is fractional.
  [[nodiscard]] std::optional<std::vector<double>> integer_point(const double* values) const;

  CbcEventHandler::CbcAction handle(CbcEventHandler::CbcEvent event, CbcModel& model);

 private:
  [[nodiscard]] double increment(double cost) const;
  bool take_solution(CbcModel& model);
  void report_bound(double cost, const CbcModel& model);
  MasterSolver::Ending ending();
  [[nodiscard]] double incumbent_cost() const;
  [[nodiscard]] bool is_earned(double cutoff) const;

  const Model& model_;
  Settings settings_;
  const Deadline& deadline_;
  Callbacks& callbacks_;
  std::function<bool(Point)> accepts_;
  bool has_basis_;
  bool uneven_;
  CostScale scale_;
  std::unique_ptr<CbcModel> cbc_;
  std::mutex mutex_;
  std::atomic<bool> stopped_ = false;
  std::exception_ptr failure_;
  double solution_cost_ = infinity;
  double least_cutoff_ = infinity;  ///< that CBC has pruned by
};

}  // namespace geocut::milp
