#pragma once

#include "benders/driver_state.hpp"

namespace geocut::benders {

/// While the master's LP has a ray, it gives the decomposition candidates far along that ray, and takes in their cuts.
/// The candidates come from a master with artificial bounds, so no bound of those searches counts.
///
/// Returns true once no ray is left, or the master is proved infeasible. If one stays, that is an InputError which
/// names its variables; only a heuristic gets false.
bool cut_until_bounded(DriverState& state);

}  // namespace geocut::benders
