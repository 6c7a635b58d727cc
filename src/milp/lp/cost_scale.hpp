#pragma once

#include "milp/lp/lp_solver.hpp"

namespace geocut::milp {

/// A library always minimises here: COIN-OR gives wrong results if it maximises with a cutoff. Real costs are scaled,
/// so that absolute tolerances lie far below the contract's relative gap.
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

/// Whether some row's factors span enough for a tiny fraction of one variable to matter.
bool has_uneven_rows(const Rows& rows);

}  // namespace geocut::milp
