#pragma once

#include "base/lists.hpp"
#include "base/random.hpp"
#include "milp/model/model.hpp"

/// For binary models that are small enough for brute force.
namespace geocut::test {

/// The sum of `count` of the first `variables`.
inline milp::Terms random_terms(Random& random, int variables, int count) {
  IntList all = first_numbers(variables);
  random.shuffle(all);
  all.resize(count);
  return milp::sum_of(all);
}

/// The point whose values are these bits.
inline std::vector<double> corner_of(unsigned bits, int variables) {
  std::vector<double> point;
  for (int var = 0; var < variables; ++var) point.push_back((bits >> var) & 1U);
  return point;
}

inline bool satisfies(const milp::Rows& rows, milp::Point point) {
  return std::ranges::all_of(rows, [&](const milp::Row& row) { return row.violation(point) < 1e-7; });
}

}  // namespace geocut::test
