#pragma once

#include "milp/model/model.hpp"

namespace geocut::milp {

/// {0, 1/2}-cuts by elimination modulo 2 (Koster, Zymolka and Kutschka, 2009). Each variable is measured from its
/// nearer bound, and equations take part, so it finds the long sums that `zero_half_cuts` cannot, such as a tour's
/// blossoms. It takes the rows with small integral factors over integer variables, so its sums are exact. The cuts hold
/// within the bounds of `variables`.
Rows parity_cuts(const Rows& rows, const Variables& variables, Point point, int most);

}  // namespace geocut::milp
