#pragma once

#include "certificate/check/derivation.hpp"
#include "problem/run.hpp"

namespace geocut::proving {

/// What a problem brings to the proof of its programme.
struct Strategy {
  enum class Reduction { none, dominance, probing };

  /// The keys of the first rows.
  IntLists keys{};
  /// Keys of rows that the point may break, near the given variables. For a whole point that is no solution, one must.
  std::function<IntLists(const std::vector<double>& point, const IntList& variables, bool is_integral)> separate{};
  Reduction reduction = Reduction::none;
  /// A value for each variable with a cost, in the best solution. It is only a hint, and may be empty.
  std::vector<double> solution{};
  /// Costs are lengths in very fine units. Their LPs are large, and start with the first-order method.
  bool is_real = false;
};

/// Steps and parts that prove a bound of `goal`, or the best that were found until the time was up.
std::string proved_programme(const proof::Programme& programme, const Strategy& strategy, const Rational& goal,
                             Run& run);

}  // namespace geocut::proving
