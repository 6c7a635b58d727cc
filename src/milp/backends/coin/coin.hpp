#pragma once

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <ClpSolve.hpp>

#include "milp/lp/cost_scale.hpp"
#include "milp/model/tolerances.hpp"

/// What the Clp and CBC wrappers share.
namespace geocut::milp {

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
/// The dual simplex method, leaving SIGINT alone.
ClpSolve quiet_dual_simplex();

}  // namespace geocut::milp
