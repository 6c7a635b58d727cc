#pragma once

#include "instance.hpp"
#include "milp/model/model.hpp"

namespace geocut::coarseness {

void solve_automatically(const CoarseInstance& instance, Run& run);
void solve_by_islands(const CoarseInstance& instance, Run& run);
milp::Model islands_model(const CoarseInstance& instance, Run& run);
void solve_by_pricing(const CoarseInstance& instance, Run& run);
void solve_by_a_line(const CoarseInstance& instance, Run& run);

/// Offers all points as one island, and proves the bound that the colours' totals give.
void start_with_one_island(const CoarseInstance& instance, Run& run);
/// Offers the best split by a line.
void split_by_a_line(const CoarseInstance& instance, Run& run);

Certifier certifier();

}  // namespace geocut::coarseness
