#pragma once

#include "geocut/geocut.hpp"
#include "problem/problem.hpp"

namespace geocut {

/// The built-in problems and a user's, as the engine's. The public headers show none of its types, so those may change.
/// A user's problem takes the place of a built-in one with its name, so that a later version's cannot break it.
Problems with_built_in(const std::vector<api::Problem>& own);

}  // namespace geocut
