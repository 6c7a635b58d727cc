#pragma once

#include <optional>

#include "milp/model/model.hpp"

namespace geocut::milp {

/// A weight for each of some rows.
using Weights = std::vector<std::pair<int, double>>;

/// Complemented mixed-integer rounding (Marchand and Wolsey, 2001) of weighted sums of rows. A row of a basis' inverse
/// gives Gomory's cut, or a better one. Any weights give a valid cut within the bounds of `variables`, since its side
/// allows for all rounding errors. For that, a sum with a variable of a long range gives none.
class RoundingCuts {
 public:
  RoundingCuts(const Rows& rows, const Variables& variables, Point point);

  /// The deepest that it finds against the point.
  std::optional<Row> from(const Weights& weights);

 private:
  /// A row is `sign` times (terms - side) + slack = 0 at its nearer side.
  struct Source {
    double sign = 1;
    double side = 0;
    double slack = 0;
    double size = 0;  ///< no sum of its terms and side is larger
    bool has_integer_slack = true;
  };
  /// A variable's distance from one of its bounds, or a row's slack, in a sum.
  struct Entry {
    int var;
    int row;
    double factor;
    double value;
    double range;
    bool is_integer;
    bool from_upper;
  };

  bool add_up(const Weights& weights);
  void complement(Entry& entry);
  [[nodiscard]] double depth(double divisor) const;
  /// Returns 0 if none gives a cut.
  double best_divisor();
  Row rounded(double divisor);

  const Rows& rows_;
  const Variables& variables_;
  Point point_;
  std::vector<Source> sources_;
  std::vector<double> factors_;  ///< 0 between the calls
  /// The sum: entries <= side.
  std::vector<Entry> entries_;
  double side_ = 0;
  double size_ = 0;
};

}  // namespace geocut::milp
