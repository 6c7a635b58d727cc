#pragma once

#include "base/deadline.hpp"
#include "base/feasibility.hpp"
#include "base/lists.hpp"

namespace geocut::cp {

/// A search throws OutOfTime at the deadline, and answers `unknown` after so many failures.
struct Limits {
  const Deadline& deadline;
  unsigned long failures = std::numeric_limits<unsigned long>::max();
};

struct Answer {
  Feasibility feasibility = Feasibility::unknown;
  IntList values;  ///< if feasible

  [[nodiscard]] bool found() const { return feasibility == Feasibility::feasible; }
};

}  // namespace geocut::cp
