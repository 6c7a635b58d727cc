#pragma once

#include "benders/driver_state.hpp"

namespace geocut::benders {

/// Seeks a point of the stated master that is as good as the incumbent, and throws WrongModel if it proves that there
/// is none. It gives up after about as many nodes as the search took. Cuts play no part, since a cut may remove
/// whatever does not beat the incumbent.
void audit_master(DriverState& state);

}  // namespace geocut::benders
