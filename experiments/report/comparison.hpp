#pragma once

#include "report/results.hpp"

namespace geocut::experiments {

/// Times below this are noise, and a ratio needs a time above zero.
constexpr double least_seconds = 1e-3;

/// The runs of two contenders on the same questions.
std::vector<std::pair<const StoredRun*, const StoredRun*>> paired_runs(const Results& results, const IntList& first,
                                                                       const IntList& second);

/// Paired wins and speed-ups: of every two contenders or, if there are over eight, of the first against each other.
TextTable comparison_table(const Results& results);
extern const char* const comparison_legend;

}  // namespace geocut::experiments
