#include "report/statistics.hpp"

#include "base/lists.hpp"
#include "base/random.hpp"

namespace geocut::experiments {

double mean(const Sample& values) { return std::accumulate(values.begin(), values.end(), 0.0) / length(values); }

double deviation(const Sample& values) {
  const auto [least, most] = std::minmax_element(values.begin(), values.end());
  if (*least == *most) return 0;
  const double centre = mean(values);
  double squares = 0;
  for (const double value : values) squares += (value - centre) * (value - centre);
  return std::sqrt(squares / (length(values) - 1));
}

double shifted_geometric_mean(const Sample& values, double shift) {
  Sample logs;
  for (const double value : values) logs.push_back(std::log(value + shift));
  return std::max(0.0, std::exp(mean(logs)) - shift);
}

Interval bootstrap_mean(const Sample& values) {
  constexpr int resamples = 2000;
  Random random(1);
  Sample means(resamples);
  for (double& resampled : means) {
    for (int k = 0; k < length(values); ++k) resampled += values[random.below(length(values))];
    resampled /= length(values);
  }
  std::sort(means.begin(), means.end());
  return {means[resamples / 40], means[resamples - 1 - resamples / 40]};
}

}  // namespace geocut::experiments
