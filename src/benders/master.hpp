#pragma once

#include "benders/driver_state.hpp"
#include "milp/presolve/parts.hpp"

namespace geocut::benders {

/// The searches that the drivers make of the presolved master.
class Master {
 public:
  explicit Master(DriverState& state) : state_(state), gap_(state.gap()) {}

  /// Takes in the new cuts and presolves. On a cover, local search then proposes candidates until one is accepted,
  /// since each of those costs far less than an optimal one.
  void prepare(milp::Reductions reductions = milp::Reductions::all);
  /// Gives the decomposition the fractional points of the root.
  void cut_relaxation();
  /// Solves the master with no further cuts, and checks each improving solution. Returns false at a limit.
  bool solve();

  enum class TreeEnd { finished, stopped, undone };
  /// Searches the largest part in one tree that takes in cuts, with the others at their optima. It is `undone` by a cut
  /// that those optima or a dominance do not survive.
  TreeEnd search_lazily();

  /// Whether the subproblem accepted the last round's optimum.
  [[nodiscard]] bool accepted() const { return verdict_ == Verdict::accepted && !ends_round_; }
  [[nodiscard]] bool holds_columns_back() const { return !parts_.dominance.empty(); }

 private:
  enum class Verdict { none, accepted, rejected };
  /// How far a search goes.
  enum class Reach { root, optimum };
  class RoundCallbacks;
  class TreeCallbacks;

  void rebuild(milp::Reductions reductions);
  void estimate();
  bool solve(milp::Part& part, Reach reach);
  bool search(milp::Part& part, milp::Callbacks& callbacks, Reach reach);
  void check_joint_point();
  [[nodiscard]] bool has_enough() const;

  DriverState& state_;
  Gap& gap_;
  milp::Parts parts_;
  std::optional<milp::Reductions> made_;
  Verdict verdict_ = Verdict::none;
  bool ends_round_ = false;  ///< before its optimum is proved
  /// The sizes of the parts that have improved since the joint point was checked.
  std::size_t unchecked_ = 0;
  std::size_t open_variables_ = 0;
  int fruitless_proposals_ = 0;
};

}  // namespace geocut::benders
