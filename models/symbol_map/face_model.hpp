#pragma once

#include "claims.hpp"
#include "milp/first_order.hpp"

namespace geocut::symbol_map {

/// The face model of a piece's total: t(F, d) says that d is on top of the face F. Each face has one top, and
/// t(F, d) <= t(F - e, d). Its LP is nearly always integral, but too degenerate for the simplex method. So a
/// first-order method gives the bound, rounding gives the drawing, and CBC gets only what the duals leave open.
class FaceSearch {
 public:
  explicit FaceSearch(Task& task);

  /// Goes on for about this many steps of the LP method.
  void advance(long steps);
  /// Hands the rest to CBC if few variables are left. That can take long, so unless `unhurried` they must be very few.
  void finish_if_small(bool unhurried);
  /// Whether steps still close much of the gap.
  [[nodiscard]] bool gaining() const;
  /// Whether nothing more can be done for the piece.
  [[nodiscard]] bool exhausted() const { return exhausted_; }
  [[nodiscard]] milp::Model model() const;

 private:
  struct Labels;
  FaceSearch(Task& task, const Labels& labels);
  void use_point();
  /// Adds w(upper, lower), which is 1 if the first is above, to a row's left side.
  void add_above(int upper, int lower, milp::Row& row);
  void link(int upper, int lower);

  Task& task_;
  milp::FirstOrderLp lp_;
  ClaimCheck claims_;
  IntLists labels_of_;
  std::map<std::pair<int, int>, milp::Var> pair_variables_;
  bool is_whole_;
  bool stuck_ = false;
  bool exhausted_ = false;
  long next_annealing_ = 1500;
};

}  // namespace geocut::symbol_map
