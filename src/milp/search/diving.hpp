#pragma once

#include "milp/search/branching.hpp"

namespace geocut::milp {

/// How a dive picks the next variable and its side (Berthold, 2006).
enum class DiveRule {
  /// The largest fraction goes up.
  rising,
  /// The variable nearest to the best solution goes towards it.
  guided,
  /// The variable whose other side would cost the most goes to its cheap side.
  cheapest,
  /// Half of the variables at a time go to their nearest integers, the nearest first.
  rounding
};

/// Narrows variables and solves again, from a node on, until a point is accepted or the iterations are spent. After a
/// dead end it tries the other side of its last step. Its points go through the check like any others.
void dive(Worker& diver, const Node& start, DiveRule rule, long iterations, SearchState& state,
          const PseudoCosts& costs);

}  // namespace geocut::milp
