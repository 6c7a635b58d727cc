#pragma once

#include "milp/presolve/reduced_model.hpp"

namespace geocut::milp {

inline bool is_binary(const Variable& variable) {
  return variable.integer && variable.lower == 0 && variable.upper == 1;
}
/// Whether the row asks just that one of some binary variables is 1.
bool is_covering(const Row& row, const Variables& variables);

/// Reductions of a minimised model that keep some optimal solution, but not all. A later cut can make them wrong, and
/// `survives` tells. Variables are those of the reduced model's origin.
class Dominance {
 public:
  /// A start for `reduce` that lacks the plainly dominated columns, which may be nearly all.
  ReducedModel first_reduction(const Model& model, const Deadline& deadline);
  /// Drops each covering row that another implies and, with `of_columns`, each column that is there only to cover
  /// rows, if another covers them too, costs no more and is no worse in any other row. Cuts of the reduced model are
  /// taken to follow from its other rows. Returns false if there is no solution.
  bool reduce(ReducedModel& reduced, bool of_columns, const Deadline& deadline);
  /// Notes that a variable was fixed at its value in some optimal solution.
  void settle(int var) { settled_.push_back(var); }

  [[nodiscard]] bool empty() const { return replaced_.empty() && settled_.empty(); }
  /// Whether the reductions would have been made beside this row too.
  [[nodiscard]] bool survives(const Row& cut, const Variables& variables) const;

 private:
  /// Sorted. `names` has the origin's number of each variable.
  IntList dominated_columns(const Model& model, int own_rows, const IntList& names, const Deadline& deadline);

  std::vector<std::pair<int, int>> replaced_;  ///< each dropped column, with its rival or -1 if it needs none
  IntList settled_;
};

}  // namespace geocut::milp
