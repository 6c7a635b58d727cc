#pragma once

#include "base/lists.hpp"
#include "milp/model/model.hpp"

namespace geocut::milp {

/// Rows in the flat arrays that solvers take. The entries of row k lie from `starts[k]` up to `starts[k + 1]`.
struct RowMatrix {
  explicit RowMatrix(const Rows& rows) {
    for (const Row& row : rows) {
      for (const Term& term : row.terms) {
        columns.push_back(index(term.var));
        factors.push_back(term.factor);
      }
      starts.push_back(length(columns));
      lower.push_back(row.lower);
      upper.push_back(row.upper);
    }
  }

  IntList starts{0};
  IntList columns;
  std::vector<double> factors;
  std::vector<double> lower;
  std::vector<double> upper;
};

}  // namespace geocut::milp
