#pragma once

#include "base/lists.hpp"
#include "milp/halpern.hpp"
#include "milp/model.hpp"

namespace geocut::milp {

/// A first-order method for LPs that are too large or too degenerate for the simplex method: restarted Halpern PDHG
/// with reflection (Lu and Yang, 2024) and diagonal steps (Pock and Chambolle, 2011). Its points are only nearly
/// feasible, but its bound follows from weak duality and always holds. All variables need finite bounds.
class FirstOrderLp {
 public:
  /// More rows, and variables of no cost, may follow at any time. Rows are kept in far less memory than in a Model.
  explicit FirstOrderLp(const Model& model);

  Var add(const Variable& variable);
  void add(const Row& row);
  /// The bound so far still holds, and the duals behind it are kept.
  void fix_at_lower_bound(Var var);
  void iterate(long steps, const Deadline& deadline);

  [[nodiscard]] Point point() const { return shown_; }
  /// The best so far, in the model's sense.
  [[nodiscard]] double bound() const { return sign_ * best_cost_bound_ + constant_; }
  /// Whether the point is feasible, and its objective at the bound, to within this absolute and relative error.
  [[nodiscard]] bool converged(double tolerance) const;
  [[nodiscard]] long steps_done() const { return restarts_.steps(); }

  [[nodiscard]] Sense sense() const { return sign_ > 0 ? Sense::minimise : Sense::maximise; }
  [[nodiscard]] double constant() const { return constant_; }
  [[nodiscard]] const std::vector<Variable>& variables() const { return variables_; }
  [[nodiscard]] int row_count() const { return length(lower_); }
  [[nodiscard]] Row row(int at) const;
  /// The duals behind `bound`, for costs to minimise: positive where a row's lower side binds.
  [[nodiscard]] const std::vector<double>& duals() const { return best_y_; }
  [[nodiscard]] std::vector<double> reduced_costs() const { return reduced_costs(best_y_); }

 private:
  struct Entry {
    int column;
    float factor;
  };

  [[nodiscard]] std::span<const Entry> entries(int row) const {
    return {entries_.data() + starts_[row], entries_.data() + starts_[row + 1]};
  }
  [[nodiscard]] std::vector<double> reduced_costs(const std::vector<double>& y) const;
  template <bool Measure>
  double step(double to_anchor);
  void evaluate();
  void restart(bool reweigh);

  double sign_;
  double constant_;
  std::vector<Variable> variables_;
  std::vector<double> cost_;
  std::vector<Entry> entries_;
  std::vector<std::uint32_t> starts_{0};
  std::vector<float> lower_, upper_;
  std::vector<float> column_sum_, row_sum_;  ///< of absolute factors: the inverse step sizes

  std::vector<double> x_, y_, x_anchor_, y_anchor_;
  std::vector<double> shown_, y_shown_;  ///< the last plain PDHG step, which lies within the bounds
  std::vector<double> reduced_, reflected_;
  std::vector<double> best_y_;
  double best_cost_bound_ = -infinity;
  double primal_weight_ = 0;
  Restarts restarts_;
  bool changed_ = true;
};

}  // namespace geocut::milp
