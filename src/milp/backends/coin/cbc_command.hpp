#pragma once

#include <CbcModel.hpp>

#include "base/text.hpp"

namespace geocut::milp {

/// CBC brings its tree's bound up to date only when it would print it.
constexpr int nodes_between_bounds = 50;

/// Runs the search of the `cbc` command on the model, under these options. The command keeps its state in globals, so
/// only one call at a time sets up or winds down. The searches run side by side, and a callback may start another.
void run_cbc_command(CbcModel& cbc, Words options);

/// Whether this thread is setting up or winding down, and so must not wait for another solve.
bool holds_cbc_command();

}  // namespace geocut::milp
