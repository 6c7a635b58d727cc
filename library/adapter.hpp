#pragma once

#include "geocut/geocut.hpp"
#include "problem/problem.hpp"

namespace geocut {

/// A user's problem as one of the engine's. The public header shows none of the engine's types, so those may change.
Problem adapted(const api::Problem& problem);

}  // namespace geocut
