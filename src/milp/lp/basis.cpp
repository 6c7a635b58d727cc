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
  for (int k = 0; k < length(its_columns); ++k) columns[its_columns[k]] = part.columns[k];
  for (int k = 0; k < length(its_rows); ++k) rows[its_rows[k]] = part.rows[k];
}

}  // namespace geocut::milp
