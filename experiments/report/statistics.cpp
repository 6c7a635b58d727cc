#include "report/statistics.hpp"

#include <boost/math/distributions/students_t.hpp>

#include "base/lists.hpp"
#include "base/random.hpp"

namespace geocut::experiments {

double mean(const Sample& values) { return std::accumulate(values.begin(), values.end(), 0.0) / length(values); }

double median(Sample values) {
  std::ranges::sort(values);
  return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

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

double sampling_error(const Sample& values, double other_size) {
  const double size = length(values);
  if (size < 2) return std::numeric_limits<double>::infinity();
  // Whole values that all came out equal may still differ once in as many again.
  const bool is_whole = std::ranges::all_of(values, [](double value) { return value == std::round(value); });
  const double spread = std::max(deviation(values), is_whole ? 1 / std::sqrt(size) : 0);
  return quantile(boost::math::students_t(size - 1), 0.975) * spread * std::sqrt(1 / size + 1 / other_size);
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
