#pragma once

#include "certificate/check/derivation.hpp"

namespace geocut::proof {

struct Part {
  const IntList& variables;
  /// For each variable of the programme, its place in this part or an earlier one, or -1.
  const IntList& places;
  std::int64_t goal;
};

/// Reads a part's tree whose cases take steps of their own, and returns a bound on the part's cost that is at most the
/// goal. Each step holds for the points of its case at which the part costs less than the goal, and is taken back when
/// that case ends. `values` are as they were afterwards.
Integer least_of_cases(const Derivation& derivation, const Part& part, Values& values, io::Tokens& tokens);

}  // namespace geocut::proof
