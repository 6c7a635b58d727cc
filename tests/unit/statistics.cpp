#include "report/statistics.hpp"

#include "solving.hpp"

namespace geocut::experiments {

TEST_SUITE_BEGIN("statistics");

TEST_CASE("means and deviation") {
  CHECK(mean({1, 2, 6}) == 3);
  CHECK(deviation({1, 2, 6}) == doctest::Approx(std::sqrt(7)));
  CHECK(deviation({0.1}) == 0);
  CHECK(shifted_geometric_mean({0, 3}, 1) == doctest::Approx(1));
  CHECK(shifted_geometric_mean({0, 3}, 0) == 0);
}

TEST_CASE("the bootstrap interval is that of the normal law on a large sample") {
  Random random(5);
  Sample values(400);
  for (double& value : values) value = random.normal();
  const Interval interval = bootstrap_mean(values);
  const double half_width = 1.96 * deviation(values) / 20;
  CHECK(std::abs(interval.low - (mean(values) - half_width)) < 0.1 * half_width);
  CHECK(std::abs(interval.high - (mean(values) + half_width)) < 0.1 * half_width);
}

TEST_SUITE_END();

}  // namespace geocut::experiments
