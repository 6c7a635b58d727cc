#pragma once

#include "base/text.hpp"

namespace geocut::cli {

/// If a solver's library needs another one to be loaded first, this starts the process again with that in LD_PRELOAD.
/// It returns where that is not safe: if the `arguments` are not the process's own, or name a config that cannot be
/// read twice.
void restart_if_a_library_needs_it(const Words& arguments);

}  // namespace geocut::cli
