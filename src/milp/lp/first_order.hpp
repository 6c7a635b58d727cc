#pragma once

#include "milp/lp/pdhg.hpp"
#include "milp/model/model.hpp"

namespace geocut::milp {

/// For LPs that are too large or too degenerate for the simplex method. Its points are only nearly feasible, but its
/// bound follows from weak duality, is summed in full precision, and always holds. All variables need finite bounds.
class FirstOrderLp {
 public:
  /// More rows, and variables of no cost, may follow at any time. Rows are kept in far less memory than in a Model.
  explicit FirstOrderLp(const Model& model);

  Var add(const Variable& variable);
  void add(const Row& row);
  /// The bound so far still holds, and the duals behind it are kept.
  void fix_at_lower_bound(Var var);
  void iterate(long steps, const Deadline& deadline, int threads = 1);

  [[nodiscard]] Point point() const { return lp_.columns.values; }
  /// The best so far, in the model's sense.
  [[nodiscard]] double bound() const { return sign_ * best_cost_bound_ + constant_; }
  /// Whether the point is feasible, and its objective at the bound, to within this absolute and relative error.
  [[nodiscard]] bool converged(double tolerance) const;
  [[nodiscard]] long steps_done() const { return lp_.steps(); }

  [[nodiscard]] Sense sense() const { return sign_ > 0 ? Sense::minimise : Sense::maximise; }
  [[nodiscard]] double constant() const { return constant_; }
  [[nodiscard]] const std::vector<Variable>& variables() const { return variables_; }
  [[nodiscard]] int row_count() const { return lp_.rows.size(); }
  [[nodiscard]] Row row(int at) const;
  /// The same, into a row whose memory is used again.
  void read_row(int at, Row& row) const;
  /// The duals behind `bound`, for costs to minimise: positive where a row's lower side binds.
  [[nodiscard]] const std::vector<double>& duals() const { return best_y_; }
  [[nodiscard]] std::vector<double> reduced_costs() const { return lp_.reduced_costs(best_y_); }

 private:
  [[nodiscard]] bool is_new_choice(const Row& row) const;
  void evaluate();

  double sign_;
  double constant_;
  std::vector<Variable> variables_;
  Pdhg lp_{Pdhg::Stored::by_rows};
  IntList choices_;  ///< rows that ask for exactly one of some binary variables, and share none
  std::vector<bool> is_in_choice_;
  std::vector<double> best_y_;
  double best_cost_bound_ = -infinity;
  bool changed_ = true;
};

}  // namespace geocut::milp
