#pragma once

#include <functional>

#include "set_cover.hpp"

namespace geocut::disk_cover {

/// The LP's bound, rounded up; infinity if there is no cover.
double relaxation_bound(const SetCover& cover, Run& run);

/// What is asked of an exact search for a cover.
struct CoverGoal {
  double least;    ///< no cover is smaller
  double useless;  ///< only smaller covers are sought
  IntList start;   ///< for the local search that runs beside the tree
  std::function<void(double)> on_bound;
};

/// The columns of a smallest cover, if that is of use. With the option `cover-tree` this is a depth-first branch and
/// cut over Clp, with zero-half cuts and no strong branching; without it, CBC.
std::optional<IntList> smallest_cover(const SetCover& cover, const CoverGoal& goal, Run& run);

}  // namespace geocut::disk_cover
