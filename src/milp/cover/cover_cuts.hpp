#pragma once

#include "milp/cover/locality.hpp"
#include "milp/cuts/zero_half.hpp"

namespace geocut::milp {

/// Adds zero-half cuts against the cover's point, drops the earlier ones that are of no use there, and puts the rows in
/// order. Returns how many it has added.
int renew_halves(Cover& cover, const Locality& locality, HalfEffort effort, Random& random, CaseLog& log);

}  // namespace geocut::milp
