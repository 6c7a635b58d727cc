#pragma once

#include "milp/relaxation.hpp"
#include "set_cover.hpp"

namespace geocut::disk_cover {

/// A node of the cover tree: an LP of its own, which shrinks as columns are ruled out and cuts go slack.
class CoverNode {
 public:
  CoverNode(const SetCover& cover, const Deadline& deadline);

  /// Solves the LP, but stops at `cutoff`. Returns a bound that is computed from the duals and holds whatever they are.
  double solve(double cutoff);
  /// Whether the last solve ended at an optimal point.
  [[nodiscard]] bool solved() const { return solved_; }
  [[nodiscard]] milp::Point point() const { return relaxation_.point(); }
  /// The columns of the cover that the point stands for, if it is integer.
  [[nodiscard]] std::optional<IntList> integer_cover() const;

  /// Drops the columns whose reduced cost would lift the bound past `cutoff`, and the cuts that are slack.
  void shrink(double cutoff);
  void add_cuts(const milp::Rows& cuts);
  void require(int var);
  void forbid(int var);

  /// The rows that are no cuts.
  [[nodiscard]] milp::Rows own_rows() const { return {rows_.begin(), rows_.begin() + own_row_count_}; }
  [[nodiscard]] int size() const { return length(columns_); }

 private:
  enum class State { free, required, forbidden };

  CoverNode(const milp::Model& model, const Deadline& deadline);
  void drop_columns(const IntList& vars);

  milp::Relaxation relaxation_;
  milp::Rows rows_;
  int own_row_count_;
  IntList columns_;
  std::vector<State> state_;
  std::vector<double> reduced_costs_;
  double bound_ = 0;
  bool solved_ = false;
};

}  // namespace geocut::disk_cover
