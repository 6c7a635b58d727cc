#pragma once

#include "base/lists.hpp"
#include "base/random.hpp"
#include "milp/model/model.hpp"

namespace geocut::milp {

struct HalfSum {
  Row cut;
  IntList rows;  ///< that it sums, sorted
  double depth = 0;
};

struct HalfEffort {
  int cuts;
  int threads = 1;
  /// From how many rows at most a search starts.
  int seeds = std::numeric_limits<int>::max();
};

/// {0, 1/2}-cuts (Caprara and Fischetti, 1996): for rows `a x >= b` that sum to an odd right side,
///   sum_j ceil(a_j / 2) x_j >= (b + 1) / 2.
/// A tabu search looks for them around each tight row, which finds far more and sparser ones on geometric covers than
/// Cgl's generator. Other rows are passed over. The data must be integral, and the variables integer and not negative.
/// It is fastest where neighbouring rows share columns. Returns violated cuts, the
/// deepest first.
std::vector<HalfSum> zero_half_cuts(const Rows& rows, Point point, HalfEffort effort, Random& random);

/// The rows of a model that suit it, each turned to that form.
Rows integral_rows(const Model& model);

}  // namespace geocut::milp
