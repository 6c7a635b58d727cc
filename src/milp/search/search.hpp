#pragma once

#include <limits>
#include <optional>

#include "milp/presolve/reduced_model.hpp"

namespace geocut::milp {

/// `full` is what the `cbc` command does, less preprocessing. `lazy` is the part of it that is safe beside lazy rows.
enum class Tuning { full, lazy };

/// Who branches. Our own tree also takes over from CBC where the numbers are too wide for it; `wide` treats them so.
enum class Brancher { cbc, own, wide };

struct Settings {
  Tuning tuning = Tuning::full;
  int threads = 1;
  int seed = 1;
  int node_limit = std::numeric_limits<int>::max();
  /// Without it, CBC gets the model as it is stated, and its tuning from the first node.
  bool presolve = true;
  /// Two parts of the presolve.
  bool drop_columns = true;
  bool local_search = true;
  Brancher brancher = Brancher::cbc;
  /// A solution that is better by this much counts as better, however large the objective.
  double resolution = infinity;
};

/// Steers a search, which seeks only solutions better than `best()`. Calls come from one thread at a time, and any may
/// throw OutOfTime.
class Callbacks : public Scoreboard {
 public:
  /// Whether rows are held back. If not, `check` objects only to what a tolerance let through.
  [[nodiscard]] virtual bool is_lazy() const = 0;
  /// Rows that an integer point violates. No rows accept it.
  virtual Rows check(Point candidate) = 0;
  /// Valid rows that cut off a fractional point, if any are known.
  virtual Rows separate(Point /*fractional*/) { return {}; }
  /// A chance to improve `best()` from a fractional point.
  virtual void round(Point /*fractional*/) {}
  /// Whether the search should end now, with nothing more proved.
  [[nodiscard]] virtual bool has_enough() const { return false; }
};

struct Outcome {
  /// The search was whole, and its bound went to the callbacks.
  bool finished = false;
  long nodes = 0;
  long clique_cuts = 0;
  long zero_half_cuts = 0;
  bool escalated = false;  ///< CBC's lean search gave way to its tuning
  bool wide = false;       ///< our own tree had to take over from CBC
};

/// What earlier searches leave to the next.
struct WarmStart {
  Basis basis;                ///< is replaced by that of the root's LP
  std::vector<double> point;  ///< for the local search; it may be empty, and need be no solution
};

/// Branch and cut on a minimised model. It proves bounds to the callbacks as it goes, and at its end. With a limit of
/// no nodes, it only solves the root and looks for solutions there. `outcome` is kept up to date, since OutOfTime may
/// end it.
void search(const Model& model, const Settings& settings, const Deadline& deadline, Callbacks& callbacks,
            WarmStart& start, Outcome& outcome);

}  // namespace geocut::milp
