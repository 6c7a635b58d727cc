#pragma once

#include "milp/lp/basis.hpp"

namespace geocut::milp {

/// A library's cuts against the LP's point at this optimal basis. They follow from the rows, the bounds and
/// integrality alone, and so hold whatever rows come later. They are worked out in doubles, so the model must be inside
/// the envelope. A back end defines this.
Rows library_cuts(const Model& model, const Basis& basis, const Deadline& deadline);

}  // namespace geocut::milp
