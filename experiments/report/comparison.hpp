#pragma once

#include "report/results.hpp"

namespace geocut::experiments {

/// Times below this are noise, and a ratio needs a time above zero.
constexpr double least_seconds = 1e-3;

/// The runs of two contenders on the same questions.
std::vector<std::pair<const StoredRun*, const StoredRun*>> paired_runs(const Results& results, const IntList& first,
                                                                       const IntList& second);

/// A pair's time ratio, second over first, beside a measure of the first run.
struct Ratio {
  double measure;
  double ratio;
  bool both_solved;
};
std::vector<Ratio> ratios_against(const Results& results, const IntList& first, const IntList& second,
                                  const std::string& measure);
/// The first contender against each other, in bands of the measure: quarters of a share, and else powers of ten.
TextTable ratio_table(const Results& results, const std::string& measure);

/// Paired wins and speed-ups: of every two contenders or, if there are over eight, of the first against each other.
TextTable comparison_table(const Results& results);
extern const char* const comparison_legend;

}  // namespace geocut::experiments
