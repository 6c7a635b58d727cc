#pragma once

#include "base/lists.hpp"
#include "milp/model/model.hpp"

namespace geocut::milp {

/// Where an LP ended. Missing columns and rows start as in a slack basis.
struct Basis {
  enum class Status : unsigned char { basic, at_lower, at_upper, fixed, free };

  void resize(const Model& model);
  [[nodiscard]] bool is_basic(int column) const { return columns[column] == Status::basic; }
  [[nodiscard]] bool is_slack(int row) const { return rows[row] == Status::basic; }
  [[nodiscard]] Basis part(const IntList& some_columns, const IntList& some_rows) const;
  /// The inverse of `part`.
  void update(const Basis& part, const IntList& its_columns, const IntList& its_rows);

  std::vector<Status> columns;
  std::vector<Status> rows;
};

/// Where the first-order method is: a value for each column, and a dual for each row.
struct Iterate {
  std::vector<double> point;
  std::vector<double> duals;
};

}  // namespace geocut::milp
