#include "grid.hpp"

#include <functional>

#include "base/exact_order.hpp"
#include "base/rational.hpp"

namespace geocut::rect_partition {
namespace {

using geometry::Point;
using Coordinates = std::vector<std::reference_wrapper<const Decimal>>;

/// Gives each value the number of its line.
std::vector<Decimal> distinct_in_order(const Coordinates& values, IntList& numbers) {
  const IntList order = exact_order(values, std::mem_fn(&Decimal::approx));
  // Copying before comparing lets the cache misses overlap.
  const Coordinates in_order = pick(values, order);
  std::vector<Decimal> sorted(in_order.begin(), in_order.end());
  numbers.resize(values.size());
  for (int at = 0, line = 0; at < length(order); ++at) {
    if (at > 0 && sorted[at] != sorted[at - 1]) ++line;
    numbers[order[at]] = line;
  }
  sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
  return sorted;
}

/// Takes the gaps, in units of 10^exponent, into their common `divisor`.
Lines lines_at(std::vector<Decimal> exact, int exponent, Integer& divisor) {
  Lines lines{std::move(exact), {}};
  lines.gaps.reserve(lines.last());
  const double unit = std::pow(10.0, exponent);
  Integer last = in_units(lines.exact.front(), exponent);
  for (int line = 1; line <= lines.last(); ++line) {
    Integer here = in_units(lines.exact[line], exponent);
    last = here - last;
    lines.gaps.push_back(last.get_d() * unit);
    if (divisor != 1) divisor = gcd(divisor, last);
    last.swap(here);
  }
  return lines;
}

}  // namespace

Grid::Grid(const Point& low, const Point& high, const std::vector<Point>& points) {
  Coordinates across{low.x, high.x};
  Coordinates up{low.y, high.y};
  int exponent = std::min({low.x.exponent(), low.y.exponent(), high.x.exponent(), high.y.exponent()});
  for (const auto& [x, y] : points) {
    if (x <= low.x || x >= high.x || y <= low.y || y >= high.y) continue;
    across.emplace_back(x);
    up.emplace_back(y);
    exponent = std::min({exponent, x.exponent(), y.exponent()});
  }
  Integer divisor;
  IntList columns;
  IntList rows;
  xs = lines_at(distinct_in_order(across, columns), exponent, divisor);
  ys = lines_at(distinct_in_order(up, rows), exponent, divisor);
  unit = divisor.get_d() * std::pow(10.0, exponent);
  terminals.reserve(columns.size());
  for (int at = 2; at < length(columns); ++at) terminals.push_back({columns[at], rows[at]});
  sort_unique(terminals);
}

}  // namespace geocut::rect_partition
