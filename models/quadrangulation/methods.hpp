#pragma once

#include "instance.hpp"
#include "milp/model/model.hpp"
#include "quadrangles.hpp"

namespace geocut::quadrangulation {

void solve_automatically(const QuadInstance& instance, Run& run);
void solve_naturally(const QuadInstance& instance, Run& run);
milp::Model natural_model(const QuadInstance& instance, Run& run);
void solve_by_partition(const QuadInstance& instance, Run& run);
milp::Model partition_model(const QuadInstance& instance, Run& run);
void solve_heuristically(const QuadInstance& instance, Run& run);
/// It may find nothing. The set must pass `plain_obstacle`.
void pair_triangles(const QuadInstance& instance, Run& run);
std::vector<Generator> generators();

/// Null, with infeasibility proved, where the hull or peeling shows that there is no quadrangulation.
std::unique_ptr<Quadrangles> usable_quadrangles(const QuadInstance& instance, Run& run);
/// Gives a search that ended with no solution its reason.
void explain_if_infeasible(Run& run);

Certifier certifier();

}  // namespace geocut::quadrangulation
