#pragma once

#include "problem/problem.hpp"

namespace geocut {

/// The whole program, over a list of problems. Returns the exit status.
int run_command_line(int argc, const char* const* argv, const Problems& problems);

}  // namespace geocut
