#pragma once

#include <CbcEventHandler.hpp>
#include <CbcModel.hpp>
#include <exception>
#include <functional>
#include <mutex>

#include "milp/coin.hpp"
#include "milp/search.hpp"

namespace geocut::milp {

/// One CBC search and the state that its callbacks share. CBC clones callbacks freely, so they only point here.
class CbcRun {
 public:
  /// `on_solution` sees each improving point, with its integer variables rounded, and may refuse it.
  CbcRun(const Model& model, const Settings& settings, const Deadline& deadline, Scoreboard& score,
         std::function<bool(Point)> on_solution);

  [[nodiscard]] CbcModel& cbc() { return *cbc_; }
  /// The cut generators and branching that are right even while rows are missing.
  void tune_for_lazy_rows();
  Outcome branch_and_bound();
  /// The search of the `cbc` command.
  Outcome run_command();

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
  bool take_solution(CbcModel& model);
  void prove(double cost, const CbcModel& model);
  Outcome outcome();

  const Model& model_;
  Settings settings_;
  const Deadline& deadline_;
  Scoreboard& score_;
  std::function<bool(Point)> on_solution_;
  CostScale scale_;
  std::unique_ptr<CbcModel> cbc_;
  std::mutex mutex_;
  std::atomic<bool> stopped_ = false;
  std::exception_ptr failure_;
  std::vector<double> solution_;
  double solution_cost_ = infinity;
};

}  // namespace geocut::milp
