#pragma once

#include <vector>

/// All of these need at least one value.
namespace geocut::experiments {

using Sample = std::vector<double>;

double mean(const Sample& values);
/// The sample's standard deviation; 0 for one value.
double deviation(const Sample& values);
/// exp(mean(log(value + shift))) - shift.
double shifted_geometric_mean(const Sample& values, double shift);

struct Interval {
  double low;
  double high;
};

/// The 95% percentile bootstrap interval of the mean, from 2,000 resamples with a fixed seed.
Interval bootstrap_mean(const Sample& values);

}  // namespace geocut::experiments
