#pragma once

#include <functional>

#include "base/feasibility.hpp"
#include "base/lists.hpp"

namespace geocut::benders {

/// `greedy` drops items from the front until the rest is feasible. `deletion` tries to drop each item in turn, and
/// `bisection` drops halves (Junker, 2004); within budget, both end with a minimal conflict.
enum class Strengthen { none, greedy, deletion, bisection };

/// Decides a sorted subset of a conflict. A superset of an infeasible set must be infeasible.
using Oracle = std::function<Feasibility(const IntList&)>;

/// A sorted subset of `conflict`, which is proved infeasible, that is proved infeasible too. Earlier items are dropped
/// first. `budget` limits the calls to the oracle.
IntList shrink(const IntList& conflict, const Oracle& oracle, Strengthen strengthen, int budget = 1000);

}  // namespace geocut::benders
