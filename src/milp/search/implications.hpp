#pragma once

#include <array>

#include "milp/search/node_lp.hpp"

namespace geocut::milp {

/// The bounds that the rows carry from each value of a binary variable to the others (Savelsbergh, 1994). If x = 1
/// raises the lower bound of y from l to m, then y >= l + (m - l) x is a cut.
class Implications {
 public:
  Implications(const ReducedModel& root, const Deadline& deadline);

  /// Those that the point violates. Both are over the variables before any reduction.
  Rows cuts_against(Point point);

 private:
  using Changes = std::vector<BoundChange>;

  const Changes& implied_by(int var, bool is_one);

  NodeLp lp_;  ///< it only propagates
  Position root_;
  std::vector<std::array<std::optional<Changes>, 2>> known_;
};

}  // namespace geocut::milp
