#include "islands.hpp"

#include "base/memory.hpp"
#include "base/parallel.hpp"

namespace geocut::coarseness {

Islands::Islands(const CoarseInstance& instance, const Deadline& deadline)
    : instance_(instance), points_(instance.sites.points) {
  const int count = points_.size();
  require_memory("a table of all triangles", 12 * std::pow(count, 3), "--method two-islands");
  for (int a = 0; a < count; ++a) {
    deadline.check();
    first_heights_.push_back(heights_.size());
    for (int c = a + 1; c < count; ++c) {
      for (int b = a + 1; b < c; ++b) heights_.push_back(static_cast<signed char>(points_.turn(a, c, b)));
    }
  }
  side_excess_ = side_sums({instance.excess.begin(), instance.excess.end()});
}

Square<double> Islands::side_sums(const std::vector<double>& values, int threads) const {
  const int count = points_.size();
  Square<double> sums(count);
  for_each_in_parallel(count, threads, [&](int a) {
    const signed char* height = heights_.data() + first_heights_[a];
    for (int c = a + 1; c < count; ++c) {
      // By the point's height, and then by its parity, so that a sum need not wait for the last.
      std::array<std::array<double, 2>, 3> by_height{};
      for (int b = a + 1; b < c; ++b) by_height[*height++ + 1][b % 2] += values[b];
      const double below = by_height[0][0] + by_height[0][1];
      sums(a, c) = -below;
      sums(c, a) = below + by_height[1][0] + by_height[1][1] + values[c];
    }
  });
  return sums;
}

IntList Islands::members(const IntList& corners) const {
  IntList inside;
  for (int point = corners.front(); point <= *std::max_element(corners.begin(), corners.end()); ++point) {
    bool within = true;
    for (int at = 0; at < length(corners) && within; ++at)
      within = points_.turn(corners[at], geometry::side_of(corners, at).to, point) >= 0;
    if (within) inside.push_back(point);
  }
  return inside;
}

int Islands::excess(const IntList& corners) const {
  int sum = excess_of_point(corners.front());
  for (int at = 0; at < length(corners); ++at) sum += excess_of_side(corners[at], geometry::side_of(corners, at).to);
  return sum;
}

IntLists Islands::flat_ones(int least) const {
  IntLists flat;
  for (int a = 0; a < points_.size(); ++a) {
    for (int b = a; b < points_.size(); ++b) {
      IntList corners = a == b ? IntList{a} : IntList{a, b};
      if (std::abs(excess(corners)) >= least) flat.push_back(std::move(corners));
    }
  }
  return flat;
}

}  // namespace geocut::coarseness
