#pragma once

#include "store.hpp"

namespace geocut::experiments {

/// Gives each run with a solution its `gap` to its own bound and its `best_gap` to the best solution of any run on its
/// question, both in per cent. Each run on a question with a solution also gets its `primal_integral`. An open run gets
/// the `root_gap` and `tight` that it lacks, where another proves the optimum.
void add_quality(std::vector<StoredRun>& runs, Sense sense);

}  // namespace geocut::experiments
