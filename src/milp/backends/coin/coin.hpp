#pragma once

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <ClpSolve.hpp>

#include "milp/lp/lp_solver.hpp"
#include "milp/model/tolerances.hpp"

/// What the Clp and CBC wrappers share.
namespace geocut::milp {

/// COIN-OR always minimises here: maximising with a cutoff gives wrong results. Real costs are scaled up, so that its
/// absolute tolerances lie far below the contract's relative gap.
class CostScale {
 public:
  explicit CostScale(const Model& model, Width width = Width::narrow);

  [[nodiscard]] bool is_integral() const { return integral_; }
  [[nodiscard]] double factor() const { return factor_; }
  [[nodiscard]] double cost(double objective) const { return (objective - constant_) * factor_; }
  [[nodiscard]] double objective(double cost) const { return cost / factor_ + constant_; }
  /// How much cheaper than `cost` a solution must be to count as better.
  [[nodiscard]] double increment(double cost) const;

 private:
  bool integral_ = false;
  double factor_;
  double constant_;
};

/// CBC's own limit counts CPU time, and the root LP ignores it.
class StopAtDeadline final : public ClpEventHandler {
 public:
  explicit StopAtDeadline(Deadline deadline) : deadline_(std::move(deadline)) {}
  int event(Event event) override { return event == endOfIteration && deadline_.passed() ? 0 : -1; }
  [[nodiscard]] ClpEventHandler* clone() const override { return new StopAtDeadline(*this); }

 private:
  Deadline deadline_;
};

inline double coin_bound(double bound) { return std::clamp(bound, -COIN_DBL_MAX, COIN_DBL_MAX); }

/// Loads the relaxation into a silent Clp that stops at the deadline.
void load(ClpSimplex& clp, const Model& model, const CostScale& scale, const Deadline& deadline);
void append_rows(ClpSimplex& clp, const Rows& rows);
void load_basis(ClpSimplex& clp, const Basis& basis);
Basis basis_of(const ClpSimplex& clp);
/// Whether some row's factors span enough for a tiny fraction of one variable to matter.
bool has_uneven_rows(const Model& model);
/// The dual simplex method, leaving SIGINT alone.
ClpSolve quiet_dual_simplex();

}  // namespace geocut::milp
