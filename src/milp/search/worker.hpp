#pragma once

#include "milp/search/node_lp.hpp"
#include "milp/search/search_state.hpp"

namespace geocut::milp {

struct CoverCase;

/// A node that waits. It is a position with one more bound, or else a case of a cover.
struct Node {
  Position parent;
  std::optional<BoundChange> change{};
  double bound = -infinity;
  int depth = 0;
  /// How often a variable with an endless range was split on the way here.
  int endless_splits = 0;
  /// Its base was made below the root, so what follows from that base holds for no other.
  bool has_local_base = false;
  /// For the pseudo-costs: the parent's LP value, and how far the change moves its variable, upwards if positive.
  double parent_value = -infinity;
  double move = 0;
  std::shared_ptr<const CoverCase> cover{};
};

/// Bounds one node after the other, and takes no verdict on trust: bounds are summed from the duals, and rays are
/// checked. Functions that return a truth value say whether the node is still open.
class Worker {
 public:
  /// Its LP iterations are added to `account`.
  Worker(SearchState& state, ReducedModel root, long& account);

  /// Moves to the node, and carries its new bound along the rows.
  bool enter(const Node& node);
  /// Solves the LP until the callbacks have no more rows against its point. So an integral point has been checked.
  /// `separate` is asked for at most `separations` times.
  bool relax(int separations);
  /// Asks `separate` about the last point, and relaxes again if that gives cuts.
  bool separate_once();
  /// Takes in cuts that hold within the base, and fixes what the last duals allow.
  bool revise(Rows cuts);
  /// Makes the node the base, without its fixed variables.
  bool reduce(bool keeps_basis);
  bool narrow(BoundChange change);
  /// Whether no variable is left. The node is then one point, which it checks.
  bool settles_alone();
  NodeLp::Probe probe(BoundChange change, int iterations);

  [[nodiscard]] bool is_closed() const;
  /// The node as it is now.
  Node node() { return {lp.position(), std::nullopt, bound, depth, endless_splits, has_local_base}; }
  /// The base's integer variables that are not integral in the point.
  [[nodiscard]] IntList fractional_variables() const;
  [[nodiscard]] double value_of(int var) const { return point[lp.reduced().vars()[var]]; }
  /// The share of the base's variables that are fixed.
  [[nodiscard]] double fixed_share() const;

  NodeLp lp;
  double bound = -infinity;
  int depth = 0;
  int endless_splits = 0;
  bool has_local_base = false;
  /// What the last LP proved, which may be less than `bound`.
  double value = -infinity;
  /// Its duals, until the base changes.
  std::optional<DualBound> dual;
  /// Its optimum over the variables before any reduction, or empty.
  std::vector<double> point;
  /// What the rows of `separate` added to `value` in the last `relax`.
  double separation_gain = 0;
  /// Is called after each LP that has a bound.
  std::function<void()> after_lp = [] {};

 private:
  [[nodiscard]] bool reduces() const { return state_.settings().presolve || state_.width == Width::wide; }
  bool solve();
  bool revise(Rows cuts, bool drops_slack);
  bool carry_bounds();
  /// The cuts over the base's variables, with their factors tightened, that cut off the LP's point.
  Rows for_lp(Rows cuts);
  Rows rows_against(bool separates);
  [[nodiscard]] bool is_integral() const;
  std::vector<double> candidate();
  void book(long& account);

  SearchState& state_;
  long& account_;
  long booked_ = 0;
  bool has_separated_ = false;
};

inline double fraction_of(double value) { return std::abs(value - std::round(value)); }

}  // namespace geocut::milp
