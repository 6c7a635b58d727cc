#pragma once

#include "benders/driver.hpp"
#include "pricing/formulation.hpp"

namespace geocut::pricing {

enum class LpMethod { simplex, barrier, first_order };

/// Hears of each bound and each split, from any thread, so that a certificate can be written.
class Witness {
 public:
  virtual ~Witness() = default;
  /// With the cost weight 0, a positive bound leaves the node no solution.
  virtual void priced(const Decisions& node, const Prices& prices, double bound) = 0;
  virtual void split(const Decisions& node, Decision decision) = 0;
};

struct Settings {
  LpMethod lp = LpMethod::simplex;
  /// The share of the best duals so far in those that are priced (Wentges, 1997).
  double smoothing = 0;
  int columns_a_round = std::numeric_limits<int>::max();
  /// The simplex method drops columns once it has so many. With fewer, more of the work is pricing, which threads
  /// share.
  int columns_kept_a_row = 12;
  /// Whether the first-order method has a short try at the root before the simplex method.
  bool scouts = false;
  /// Whether pricing stops once it can no longer raise the rounded bound.
  bool stop_early = true;
  /// Whether a node drops the columns whose reduced cost exceeds its gap, and lists the others.
  bool fixing = true;
  /// CBC finishes a node that has at most so many columns left.
  int finish_columns = 0;
  /// Without it, CBC finishes the root.
  bool branching = true;
  /// Whether the first-order method splits a node on its estimate, which settles long before its bound, and the tree
  /// learns what to branch on. That pays where the gap is a few steps.
  bool hasty = false;
  long node_limit = std::numeric_limits<long>::max();

  /// With a witness, only duals that hold for all of a node's columns close it: nothing is fixed, and CBC is not asked.
  Witness* witness = nullptr;

  /// A formulation like the first for each further thread of the tree. It is its own pricer, if the first has one.
  /// Without this the tree has one thread.
  std::function<std::shared_ptr<Formulation>()> another{};

  std::vector<double> first_duals{};  ///< a guess for the first-order method to start from

  double cost_of_objective = 1;  ///< negative for an objective to maximise
  double step = 0;               ///< the cost of every solution is a multiple of this
  double ceiling = infinity;     ///< if there is any solution, one costs at most this
};

/// The options that `settings_of` reads.
std::vector<Option> with_pricing_options(std::vector<Option> own);
Settings settings_of(const Options& options);

struct Outcome {
  /// It is proved that no solution beats the scoreboard's best.
  bool finished = false;
  double root_bound = -infinity;  ///< a cost
  Shapes columns{};               ///< those in the root's last LP
};

/// Searches the columns of `pricer`, starting with `shapes`; with no pricer, those are all the columns. It proves
/// bounds to the scoreboard as it goes, and throws OutOfTime. Each bound is worked out from duals and exact pricing,
/// so it does not rest on an LP solver's word.
Outcome branch_and_price(Formulation& formulation, Pricer* pricer, const Shapes& shapes, const Settings& settings,
                         Scoreboard& score, const benders::Context& context);

/// The same for a whole run, whose stats get the root's bound.
Outcome solve(Formulation& formulation, Pricer* pricer, const Shapes& shapes, const Settings& settings, Run& run);

}  // namespace geocut::pricing
