#pragma once

#include "instance.hpp"
#include "milp/model/model.hpp"

namespace geocut::disk_cover {

void solve_automatically(const CoverInstance& instance, Run& run);
void solve_by_benders(const CoverInstance& instance, Run& run);
void solve_by_arrangement(const CoverInstance& instance, Run& run);
void solve_by_pairs(const CoverInstance& instance, Run& run);
/// Covers the points from left to right, and keeps no lists. It may find nothing.
void cover_by_sweep(const CoverInstance& instance, Run& run);
void solve_greedily(const CoverInstance& instance, Run& run);

milp::Model reduced_model(const CoverInstance& instance, Run& run);
milp::Model covering_model(const CoverInstance& instance, Run& run);
milp::Model arrangement_model(const CoverInstance& instance, Run& run);
milp::Model pairs_model(const CoverInstance& instance, Run& run);

std::vector<Generator> generators();

Certifier certifier();

}  // namespace geocut::disk_cover
