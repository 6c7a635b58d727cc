#pragma once

#include "assembly.hpp"

namespace geocut::symbol_map {

/// Proves the best realizable drawing of a piece under `min`, by asking whether every disk can show a target length.
void maximise_least_border(Task& task);

}  // namespace geocut::symbol_map
