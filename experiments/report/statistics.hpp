#pragma once

#include <vector>

/// All of these need at least one value.
namespace geocut::experiments {

using Sample = std::vector<double>;

double mean(const Sample& values);
double median(Sample values);
/// The sample's standard deviation; 0 for one value.
double deviation(const Sample& values);
/// exp(mean(log(value + shift))) - shift.
double shifted_geometric_mean(const Sample& values, double shift);

/// How far the means of this sample and of another, of `other_size` values from the same source, lie apart at most in
/// 95% of all cases (Student's t). It is infinite for one value.
double sampling_error(const Sample& values, double other_size);

struct Interval {
  double low;
  double high;
};

/// The 95% percentile bootstrap interval of the mean, from 2,000 resamples with a fixed seed.
Interval bootstrap_mean(const Sample& values);

}  // namespace geocut::experiments
