#include "milp/lp/basis.hpp"

namespace geocut::milp {

void Basis::resize(const Model& model) {
  columns.resize(model.size(), Status::at_lower);
  rows.resize(model.rows().size(), Status::basic);
}

Basis Basis::part(const IntList& some_columns, const IntList& some_rows) const {
  return {pick(columns, some_columns), pick(rows, some_rows)};
}

void Basis::update(const Basis& part, const IntList& its_columns, const IntList& its_rows) {
  place(part.columns, its_columns, columns);
  place(part.rows, its_rows, rows);
}

}  // namespace geocut::milp
