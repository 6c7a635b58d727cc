#pragma once

#include <functional>

#include "milp/lp/basis.hpp"

namespace geocut::milp {

/// Renumbers a row's variables by `position`. Those at -1 take their values and move to the sides, rounded outwards.
void substitute(Row& row, const IntList& position, const std::vector<double>& values);

/// What is left of a model, its origin, once some variables are fixed and some rows are gone.
class ReducedModel {
 public:
  explicit ReducedModel(Model origin, Basis start = {});

  /// For an origin that is too large to copy. `columns` has its variables, mostly fixed, and no rows; those come one
  /// by one. Returns nothing if a variable's bounds cross.
  static std::optional<ReducedModel> gathered(Model columns, int row_count, const std::function<Row(int)>& row_at);

  /// Takes out the variables whose bounds meet, and the rows that the bounds imply. Returns false if a row cannot hold.
  bool compact();
  /// `dropped` is sorted.
  void drop_rows(IntList dropped);
  /// Adds a row over the reduced model's own variables, which is not one of the origin's.
  void add_cut(Row cut);

  /// A row over the origin's variables as one over the reduced model's.
  [[nodiscard]] Row restricted(const Row& row) const;
  /// The other way round.
  [[nodiscard]] Row in_origin(Row row) const;
  [[nodiscard]] std::vector<double> expanded(Point point) const;
  /// For each variable its number in the origin.
  [[nodiscard]] const IntList& vars() const { return vars_; }
  /// The same for the rows before the cuts.
  [[nodiscard]] const IntList& rows() const { return rows_; }

  Model model;
  Basis basis;
  /// Basic variables then stay though they are fixed, and so do tight rows, so that the duals stay feasible.
  bool keeps_basis = false;

 private:
  IntList vars_;
  IntList rows_;
  IntList position_;            ///< of each variable of the origin, or -1
  std::vector<double> values_;  ///< of the origin's fixed variables
};

}  // namespace geocut::milp
