#pragma once

#include "milp/presolve/reduced_model.hpp"

namespace geocut::milp {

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
  void settle(int var) { role(var).is_settled = true; }

  [[nodiscard]] bool empty() const { return roles_.empty(); }
  /// Whether the reductions would have been made beside this normalised row too.
  [[nodiscard]] bool survives(const Row& cut, const Variables& variables) const;

 private:
  struct Role {
    int rival = -1;    ///< of a dropped column; -1 if it needs none
    int replaces = 0;  ///< how many dropped columns it is the rival of
    bool is_dropped = false;
    bool is_settled = false;
  };

  Role& role(int var);

  /// Sorted. `names` has the origin's number of each variable.
  IntList dominated_columns(const Model& model, int own_rows, const IntList& names, const Deadline& deadline);

  std::vector<Role> roles_;  ///< up to the last variable that has one
};

}  // namespace geocut::milp
