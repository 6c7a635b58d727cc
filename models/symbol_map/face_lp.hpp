#pragma once

#include "claims.hpp"
#include "milp/lp/first_order.hpp"

namespace geocut::symbol_map {

/// The face model of a piece's total: t(F, d) says that d is on top of the face F. Each face has one top, and
/// t(F, d) <= t(F - e, d). Its LP is nearly always integral, but too degenerate for the simplex method. So a
/// first-order method gives the bound, rounding gives the drawing, and CBC gets only what the duals leave open.
class FaceLp {
 public:
  explicit FaceLp(Task& task);

  /// Goes on for about this many steps, and calls `on_bound` now and then.
  void advance(long steps, const std::function<void()>& on_bound);
  /// Hands the rest to CBC if at most so many variables are left, and then returns a bound.
  std::optional<double> finish_on_cbc(int most_variables);
  /// Two disks that the point puts each above the other, with the most border at stake.
  [[nodiscard]] std::optional<std::pair<int, int>> disputed_pair() const;
  void put_above(int upper, int lower);

  [[nodiscard]] double bound() const { return lp_.bound(); }
  [[nodiscard]] bool can_beat_best() const { return bound() > (1 + relative_gap / 10) * task_.best().value(); }
  /// Whether more steps are of no use.
  [[nodiscard]] bool stuck() const { return stuck_; }
  /// Whether the LP has all faces.
  [[nodiscard]] bool has_all_faces() const { return has_all_faces_; }
  [[nodiscard]] int size() const { return length(lp_.variables()); }
  [[nodiscard]] double bytes() const { return 130.0 * size() + 90.0 * lp_.row_count(); }
  [[nodiscard]] milp::Model model() const;

 private:
  struct Labels;
  FaceLp(Task& task, const Labels& labels);
  [[nodiscard]] int threads() const;
  /// `is_near` says whether the point is nearly feasible.
  void improve(const Order& rounded, bool is_near);
  void add_cuts(bool is_near);
  /// Adds w(upper, lower), which is 1 if the first is above, to a row's left side.
  void add_above(int upper, int lower, milp::Row& row);
  void link(int upper, int lower);

  Task& task_;
  milp::FirstOrderLp lp_;
  ClaimCheck claims_;
  IntLists labels_of_;
  std::map<std::pair<int, int>, milp::Var> pair_variables_;
  bool has_all_faces_;
  bool is_small_;
  bool stuck_ = false;

  long next_annealing_ = 1500;
};

}  // namespace geocut::symbol_map
