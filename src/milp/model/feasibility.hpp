#pragma once

#include "milp/model/model.hpp"

/// Whether a candidate, whose integer variables are rounded, meets a row.
namespace geocut::milp {

/// That is exact for integers. Continuous variables get an LP's tolerance.
bool holds(const Row& row, Point candidate, const Variables& variables);
/// Whether the row is good as a cut against the candidate.
bool cuts_off(const Row& row, Point candidate, const Variables& variables);

}  // namespace geocut::milp
