#pragma once

#include "base/feasibility.hpp"
#include "base/lists.hpp"
#include "problem/run.hpp"

namespace geocut::cp {

/// A search throws OutOfTime at the run's deadline, and answers `unknown` after so many failures.
struct Limits {
  Run& run;
  unsigned long failures = std::numeric_limits<unsigned long>::max();
};

/// Adds to the run's counters. With no calls, it only makes them show in the record.
inline void count(Stats& stats, double calls = 0, double conflicts = 0, double nodes = 0) {
  stats.add("cp_calls", calls);
  stats.add("cp_conflicts", conflicts);
  stats.add("cp_nodes", nodes);
}

struct Answer {
  Feasibility feasibility = Feasibility::unknown;
  IntList values;  ///< if feasible

  [[nodiscard]] bool found() const { return feasibility == Feasibility::feasible; }
};

}  // namespace geocut::cp
