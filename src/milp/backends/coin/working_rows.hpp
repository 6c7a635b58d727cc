#pragma once

#include "milp/backends/coin/coin.hpp"

namespace geocut::milp {

/// Whether the LP has so many rows that most must be slack.
bool has_very_many_rows(const ClpSimplex& clp);

/// Brings the basis near an optimal one by the dual simplex method on a *working set* of the rows: the tight ones, and
/// round by round those that its point breaks most. It decides nothing, so a solve of the whole LP must follow.
/// Returns its iterations.
long approach_on_working_rows(ClpSimplex& clp, const Deadline& deadline);

}  // namespace geocut::milp
