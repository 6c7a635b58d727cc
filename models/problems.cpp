#include "problems.hpp"

namespace geocut {

// Each is defined in its folder's problem.cpp.
Problem disk_cover_problem();

Problems built_in_problems() { return {disk_cover_problem()}; }

}  // namespace geocut
