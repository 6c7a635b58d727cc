#pragma once

#include "problem/problem.hpp"

namespace geocut {

Problems built_in_problems();

}  // namespace geocut
