#pragma once

#include <atomic>
#include <exception>
#include <mutex>

#include "milp/lp/cost_scale.hpp"
#include "milp/search/master_solver.hpp"

namespace geocut::milp {

/// What the callbacks of any outside solver share during one search. A *cost* is the objective as that solver has it.
class SolverRun {
 public:
  SolverRun(const Model& model, const Settings& settings, const Deadline& deadline, Callbacks& callbacks,
            Counts& counts);

  /// Runs a callback's body alone. An exception stops the search and comes out of `early_ending`, since no solver is
  /// exception-safe.
  void guarded(const std::function<void()>& body);
  /// Ends the search with nothing more proved.
  void stop() { stopped_ = true; }
  /// After an LP was cut short a solver may call anything infeasible, so from then on it is believed in nothing.
  [[nodiscard]] bool stopped() const { return stopped_ || deadline_.passed(); }
  /// The point with its integer variables rounded, or nothing if one is fractional.
  [[nodiscard]] std::optional<std::vector<double>> integer_point(const double* values) const;
  [[nodiscard]] double objective_of(double cost) const { return scale_.objective(cost); }
  /// Takes the solver's totals so far.
  void count(long nodes, long iterations, std::optional<long> open_nodes = std::nullopt);

 protected:
  /// How a search ended that was stopped, whatever the solver says.
  [[nodiscard]] std::optional<MasterSolver::Ending> early_ending() const;
  /// Whether the solver's usual tolerances are too loose.
  [[nodiscard]] bool needs_fine_tolerances() const { return !scale_.is_integral() || uneven_; }
  /// How much cheaper than `cost` a solution must be to count as better.
  [[nodiscard]] double increment(double cost) const;
  /// Above this cost, nothing beats the callbacks' best.
  [[nodiscard]] double cutoff() const;
  [[nodiscard]] double incumbent_cost() const;
  /// Gives the callbacks a solution of the solver if it is the best so far. Returns false if they refuse it.
  bool take_solution(const double* values, const std::function<bool(Point)>& accepts);
  bool take_solution(const double* values);
  /// Whatever the solver has pruned is no better than the best solution.
  void report_bound(double cost);

  const Model& model_;
  Settings settings_;
  const Deadline& deadline_;
  Callbacks& callbacks_;
  bool uneven_;
  CostScale scale_;
  double solution_cost_ = infinity;  ///< of the solver's best that the callbacks have accepted

 private:
  Counts& counts_;
  long counted_nodes_ = 0;
  long counted_iterations_ = 0;
  std::mutex mutex_;
  std::atomic<bool> stopped_ = false;
  std::exception_ptr failure_;
};

}  // namespace geocut::milp
