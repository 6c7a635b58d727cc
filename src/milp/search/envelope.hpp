#pragma once

#include "milp/lp/lp_solver.hpp"
#include "milp/search/growth.hpp"
#include "milp/search/master_solver.hpp"

namespace geocut::milp {

/// The one place that decides whether an outside solver is believed. Its tolerances are absolute, so a huge number
/// hides the small ones beside it, and it proves no bound of its own. A search is inside the envelope while
///  - the root has a finite safe bound, and no huge value in its LP;
///  - no row or cut is wide, and no value grows by as much along a chain of them;
///  - no bound forces a huge value, and no cost dwarfs the optimum;
///  - a step of an integral objective shows beside its value; and
///  - no candidate has a huge value, and the cuts against it move the solver's LP.
///
/// An estimate's own unit is arbitrary, and the factors of its rows are really costs. So these rows are judged against
/// the optimum, as costs are; see model/estimates.hpp.
class Envelope {
 public:
  /// The optimum of the minimised model lies between the safe `bound` and the `incumbent`. `point` is the root LP's, or
  /// empty.
  Envelope(const Model& model, double bound, Point point, std::optional<double> incumbent, const Settings& settings);

  [[nodiscard]] bool holds() const { return has_sound_root_ && width() == Width::narrow; }
  /// All of that but the root. Our own tree takes more care over wide numbers.
  [[nodiscard]] Width width() const { return is_wide_ || growth_.is_wide() ? Width::wide : Width::narrow; }

  [[nodiscard]] bool has_room_for(Point candidate) const;
  void admit_cut(const Row& cut);
  void admit_candidate(Point candidate) { is_wide_ = is_wide_ || !has_room_for(candidate); }
  void admit_rejection(Point candidate, const Rows& cuts);

 private:
  [[nodiscard]] bool hides_steps(double objective) const;

  [[nodiscard]] bool has_huge_value(Point point) const;
  void admit_rows(std::span<const Row> rows);

  const Model& model_;
  double least_size_;  ///< see `size_for_estimates`
  std::vector<bool> is_estimate_;
  bool counts_steps_;
  bool has_sound_root_;
  bool is_wide_;
  Growth growth_;
};

/// How far the optimum is from 0 at least. It is 0 where a step of 1 counts, however large the objective.
double size_for_estimates(double bound, std::optional<double> incumbent, const Settings& settings);

/// Whether the row's factors span so much, or its sides are so large, that a tolerance could hide a violation.
/// An estimate's unit follows from `least_size`.
bool is_wide(const Row& row, const Variables& variables, double least_size = 0);

}  // namespace geocut::milp
