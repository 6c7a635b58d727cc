#pragma once

#include <ClpSimplex.hpp>

#include "milp/lp/relaxation.hpp"

/// Checks of what Clp claims (Neumaier and Shcherbina, 2004). Only src/milp includes this.
namespace geocut::milp {

/// For any duals y, y b plus the least of (weight c - y A) x within the variables' bounds is a bound on weight c x.
DualBound weak_duality(const ClpSimplex& clp, const double* duals, double weight);

/// Duals that give a bound above 0 with no costs at all, so that the LP is infeasible.
std::optional<std::vector<double>> farkas_ray(const ClpSimplex& clp);

}  // namespace geocut::milp
