#pragma once

#include <functional>

#include "milp/model/model.hpp"

/// Which numbers CBC can be trusted with. Its tolerances are absolute, so a huge number hides the small ones beside it.
namespace geocut::milp {

/// For a user's numbers. A bound or a side past 1e15 that only allows is taken for infinite. Any other number past
/// that, where doubles no longer hold whole numbers and their sums, is an InputError with the name.
void admit(Variables& variables, const std::function<std::string(int)>& name_of);
void admit(Row& row, const std::function<std::string()>& name);

enum class Width { narrow, wide };

/// Whether the row's factors span 1e5 or more, so that CBC's tolerances could hide a term or a violation.
bool is_wide(const Row& row, const Variables& variables);
/// The same for any row or bound, or for a cost that dwarfs the optimum, which is at least `least_size` from 0.
bool is_wide(const Model& model, double least_size);
/// Whether some row's factors span enough for a tiny fraction of one variable to matter.
bool has_uneven_rows(const Model& model);

/// Whether a point whose integer variables are rounded meets the row. That is exact for whole numbers; continuous
/// variables get an LP's tolerance.
bool holds(const Row& row, Point point, const Variables& variables);
/// Whether the row is good as a cut against such a point.
inline bool cuts_off(const Row& row, Point point, const Variables& variables) {
  return row.violation(point) > 1e-8 || !holds(row, point, variables);
}

}  // namespace geocut::milp
