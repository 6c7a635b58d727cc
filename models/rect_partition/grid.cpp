#include "grid.hpp"

#include <functional>

#include "base/exact_order.hpp"
#include "base/rational.hpp"

namespace geocut::rect_partition {
namespace {

using geometry::Point;

double length_of(const Integer& units, int exponent) { return units.get_d() * std::pow(10.0, exponent); }

/// Gives each value the number of its line.
Lines lines_through(const std::vector<Decimal>& values, int exponent, IntList& numbers, Integer& divisor) {
  Lines lines;
  lines.exact.reserve(values.size());
  numbers.resize(values.size());
  Integer last;
  for (const int at : exact_order(values, std::mem_fn(&Decimal::approx))) {
    if (lines.exact.empty() || lines.exact.back() != values[at]) {
      const Integer here = in_units(values[at], exponent);
      if (!lines.exact.empty()) {
        last = here - last;
        lines.gaps.push_back(length_of(last, exponent));
        divisor = gcd(divisor, last);
      }
      last = here;
      lines.exact.push_back(values[at]);
    }
    numbers[at] = lines.last();
  }
  return lines;
}

}  // namespace

Grid::Grid(const Point& low, const Point& high, const std::vector<Point>& points) {
  std::vector<Decimal> across{low.x, high.x};
  std::vector<Decimal> up{low.y, high.y};
  int exponent = std::min({low.x.exponent(), low.y.exponent(), high.x.exponent(), high.y.exponent()});
  for (const auto& [x, y] : points) {
    if (x <= low.x || x >= high.x || y <= low.y || y >= high.y) continue;
    across.push_back(x);
    up.push_back(y);
    exponent = std::min({exponent, x.exponent(), y.exponent()});
  }
  Integer divisor;
  IntList columns;
  IntList rows;
  xs = lines_through(across, exponent, columns, divisor);
  ys = lines_through(up, exponent, rows, divisor);
  unit = length_of(divisor, exponent);
  for (int at = 2; at < length(columns); ++at) terminals.push_back({columns[at], rows[at]});
  sort_unique(terminals);
}

}  // namespace geocut::rect_partition
