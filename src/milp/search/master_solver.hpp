#pragma once

#include <limits>
#include <optional>

#include "milp/lp/basis.hpp"

/// The seam between a search and whoever branches for it.
namespace geocut::milp {

/// `own` is our tree. It also takes over wherever an outside solver is not believed.
enum class SolverName { cbc, own };

/// `full` is all that a solver does by default, less preprocessing. `lazy` is the part that is safe beside lazy rows.
enum class Tuning { full, lazy };

struct Settings {
  Tuning tuning = Tuning::full;
  int threads = 1;
  int seed = 1;
  int node_limit = std::numeric_limits<int>::max();
  /// Without it, a solver gets the model as it is stated, and its tuning from the first node.
  bool presolve = true;
  /// Two parts of the presolve.
  bool drop_columns = true;
  bool local_search = true;
  SolverName solver = SolverName::cbc;
  /// Treats any numbers as wide.
  bool is_careful = false;
  /// A solution that is better by this much counts as better, however large the objective.
  double resolution = infinity;
};

/// Steer a search, which seeks only solutions better than `best()`. Calls come from one thread at a time, and any may
/// throw OutOfTime.
class Callbacks : public Scoreboard {
 public:
  /// Whether rows are held back. If not, `check` objects only to what a tolerance let through.
  [[nodiscard]] virtual bool is_lazy() const = 0;
  /// Rows that an integral point violates. No rows accept it.
  virtual Rows check(Point candidate) = 0;
  /// Valid rows that cut off a fractional point, if any can be found.
  virtual Rows separate(Point /*fractional*/) { return {}; }
  /// Those among the cuts that these two have given so far. A search keeps no cuts but the ones in its LPs.
  virtual Rows pooled_cuts(Point /*point*/) { return {}; }
  /// A chance to improve `best()` from a fractional point.
  virtual void round(Point /*fractional*/) {}
  /// Whether the search should end now, with nothing more proved.
  [[nodiscard]] virtual bool has_enough() const { return false; }
};

/// A search keeps these up to date, since OutOfTime may end it.
struct Counts {
  long nodes = 0;
  long clique_cuts = 0;
  long zero_half_cuts = 0;
  bool escalated = false;  ///< a solver's lean search gave way to its tuning
  bool wide = false;       ///< our own tree searched with care
  bool failed = false;     ///< an outside solver began the search, and our own tree had to take over
};

/// A library's branch and cut. Its workarounds are its own, and `Envelope` decides where it is believed.
class MasterSolver {
 public:
  struct Abilities {
    bool lazy_rows = false;
    bool threads = false;
    bool starts_from_basis = false;
  };

  enum class Ending {
    /// Nothing beats the points that the callbacks accepted, nor their best.
    finished,
    /// At the node limit, the deadline, or the callbacks' wish.
    stopped,
    unbounded,
    failed
  };

  virtual ~MasterSolver() = default;

  [[nodiscard]] virtual Abilities abilities() const = 0;
  /// Searches a minimised model, and reports bounds while it runs. The basis may be empty. A huge bound is not tight
  /// at the root, and may be left out.
  virtual Ending search(const Model& model, const Basis& basis, const Settings& settings, const Deadline& deadline,
                        Callbacks& callbacks, Counts& counts) const = 0;
};

/// Null for our own tree. The back ends define this.
const MasterSolver* outside_solver(SolverName name);

}  // namespace geocut::milp
