#pragma once

#include <cmath>

/// When a bound proves an optimum. The engine's other tolerances are in milp/model/tolerances.hpp.
namespace geocut {

/// Real-valued optima are proved to this relative gap.
constexpr double relative_gap = 1e-8;

/// The least cost that a solution can have under this bound, if each costs `origin` plus a multiple of `step`.
inline double rounded_up(double bound, double step = 1, double origin = 0) {
  // A bound that is only this far past a multiple may be a solver's error.
  constexpr double slack = 1e-4;
  constexpr double error_of_a_step = 1e-12;
  const double steps = (bound - origin) / step;
  if (std::isinf(steps)) return bound;
  return origin + step * std::ceil(steps - slack - (step == 1 ? 0 : error_of_a_step * std::abs(steps)));
}

}  // namespace geocut
