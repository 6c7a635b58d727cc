#pragma once

#include "milp/lp/first_order.hpp"

namespace geocut::milp {

/// What is left of a 0-1 programme with whole rows for solutions that reach `objective`. Against the LP's bound, a
/// solution loses the reduced cost of each variable at its worse end, and the dual of each row that is not tight. So
/// whatever would lose more than the gap is fixed, and the rows carry that on.
class Restriction {
 public:
  Restriction(const FirstOrderLp& lp, double objective, const Deadline& deadline);

  /// Whether no solution reaches the objective.
  [[nodiscard]] bool empty() const { return empty_; }
  [[nodiscard]] int free_count() const { return length(free_); }
  /// Over the free variables.
  [[nodiscard]] Model model() const;
  [[nodiscard]] Row restricted(const Row& row) const;
  [[nodiscard]] std::vector<double> expanded(Point point) const;

 private:
  [[nodiscard]] Row tightened_row(int at) const;
  bool propagate(const Row& row);

  const FirstOrderLp& lp_;
  double gap_;
  std::vector<signed char> value_;  ///< -1 where free
  IntList free_;
  bool empty_ = false;
};

}  // namespace geocut::milp
