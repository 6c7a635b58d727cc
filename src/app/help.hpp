#pragma once

#include "problem/problem.hpp"

namespace geocut::app {

std::string describe_options(const std::vector<Option>& options);
/// Its methods, options and generators.
std::string describe_problem(const Problem& problem);

}  // namespace geocut::app
