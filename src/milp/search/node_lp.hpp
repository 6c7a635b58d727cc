#pragma once

#include "milp/lp/relaxation.hpp"
#include "milp/presolve/reduced_model.hpp"

namespace geocut::milp {

struct BoundChange {
  int var;
  double lower;
  double upper;
};

/// All that an LP needs to come back to a node. Nodes share its parts.
struct Position {
  /// The bounds that were narrowed since the base, from the last to the first.
  struct Path {
    Path(std::shared_ptr<Path> earlier, std::vector<BoundChange> own)
        : before(std::move(earlier)), changes(std::move(own)) {}
    Path(const Path&) = delete;
    ~Path();

    std::shared_ptr<Path> before;
    std::vector<BoundChange> changes;
  };
  /// A basis over the base's columns and rows, and then over these cuts.
  struct Start {
    Basis basis;
    std::vector<std::shared_ptr<const Row>> cuts;
  };

  std::shared_ptr<const ReducedModel> base;  ///< it has no cuts
  std::shared_ptr<Path> path;
  std::shared_ptr<const Start> start;
};

/// One LP that moves from node to node. It holds a *base*, which is the search's model as some node has reduced it, the
/// bounds of the node that it is at, and cuts that hold within the base's bounds.
class NodeLp {
 public:
  /// What an LP said of a child. Only `is_closed` is proved.
  struct Probe {
    double value;
    bool is_closed;
  };

  NodeLp(ReducedModel base, const Deadline& deadline);
  NodeLp(const NodeLp&) = delete;

  /// With the node's bounds, the cuts and the last basis.
  [[nodiscard]] const ReducedModel& reduced() const { return reduced_; }
  [[nodiscard]] const Variables& variables() const { return reduced_.model.variables(); }
  [[nodiscard]] const Variables& base_variables() const { return base_variables_; }
  /// The last optimum over the base's variables, or empty.
  [[nodiscard]] const std::vector<double>& point() const { return point_; }
  [[nodiscard]] long iterations() const { return earlier_iterations_ + (lp_ ? lp_->iterations() : 0); }

  Position position();
  void move_to(const Position& position);
  /// Makes the node a new base, once `reduce` has worked on it, and returns what that does. The LP is then loaded anew.
  bool rebase(const std::function<bool(ReducedModel&)>& reduce);

  void narrow(BoundChange change);
  void fix_by_reduced_costs(const DualBound& dual, double gap);
  /// Carries the narrowed bounds along the base's rows. Returns false if that leaves no solution.
  bool propagate();
  [[nodiscard]] bool has_point_within_bounds() const;

  void add_cuts(Rows cuts);
  /// Drops the cuts that were slack in the last `age` optima, if they are more than `least_count`.
  void drop_slack_cuts(int age, int least_count = 0);

  /// Also tight ones. The LP is then loaded anew.
  void drop_cuts_if(const std::function<bool(const Row&)>& is_unwanted);

  /// Returns nothing if a ray proves the LP infeasible. It may stop at a bound past the cutoff, with no point.
  std::optional<DualBound> solve(double cutoff);
  /// The optimum with each integer variable at the integer nearest to the last point, or nothing. It leaves the node as
  /// it was.
  std::vector<double> completed_point();
  /// Right after a lasting LP was solved; see LpSolver.
  std::vector<double> inverse_row(int var) {
    return lp_ && is_lasting ? lp_->solver().inverse_row(Var{var}) : std::vector<double>();
  }
  /// Tries a child for a few iterations, and leaves the node as it was.
  Probe probe(BoundChange change, double cutoff, int iterations);

  /// These two count when the LP is next loaded. A lasting LP is solved very often.
  Width width = Width::narrow;
  bool is_lasting = false;

 private:
  struct Cut {
    std::shared_ptr<const Row> shared;  ///< null until a position needs it
    int age = 0;
  };

  [[nodiscard]] int first_cut() const { return length(reduced_.rows()); }
  void take_as_base();
  void unload();
  Relaxation& loaded();
  void load_start(const Position::Start& start);

  const Deadline& deadline_;
  ReducedModel reduced_;
  std::optional<Relaxation> lp_;
  long earlier_iterations_ = 0;
  bool has_stale_basis_ = false;  ///< the solver's is not `reduced_.basis`
  std::vector<double> point_;
  std::vector<Cut> cuts_;

  Variables base_variables_;
  Position last_;  ///< that it gave or moved to; its start is null once the basis has changed
  Variables last_variables_;
  IntLists rows_of_;  ///< each variable, once they are needed
  IntList narrowed_;  ///< and not yet propagated
};

}  // namespace geocut::milp
