#pragma once

#include "base/lists.hpp"
#include "milp/model/model.hpp"

namespace geocut::milp {

/// Renumbers a row's variables by `position`. Those at -1 take their values and move to the sides, rounded outwards.
void substitute(Row& row, const IntList& position, const std::vector<double>& values);

/// Where an LP ended, as Clp's status for each column and row. Missing ones start as in a slack basis.
struct Basis {
  std::vector<unsigned char> columns;
  std::vector<unsigned char> rows;

  void resize(const Model& model);
  [[nodiscard]] bool is_slack(int row) const;
  [[nodiscard]] Basis part(const IntList& some_columns, const IntList& some_rows) const;
  /// The inverse of `part`.
  void update(const Basis& part, const IntList& its_columns, const IntList& its_rows);
};

/// What is left of a model, its origin, once some variables are fixed and some rows are gone.
class ReducedModel {
 public:
  explicit ReducedModel(Model origin, Basis start = {});

  /// Without the variables of the sorted `zeros`, which are 0. It never holds a whole copy.
  static ReducedModel without(const Model& origin, const IntList& zeros);

  /// Takes out the variables whose bounds meet, and the rows that the bounds imply. Returns false if a row cannot hold.
  bool compact();
  /// `dropped` is sorted.
  void drop_rows(IntList dropped);
  /// Adds a row over the reduced model's own variables, which is not one of the origin's.
  void add_cut(Row cut);

  /// A row over the origin's variables as one over the reduced model's.
  [[nodiscard]] Row restricted(const Row& row) const;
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
