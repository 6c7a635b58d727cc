#pragma once

#include "milp/search/cutting.hpp"
#include "milp/search/heuristics.hpp"

namespace geocut::milp {

/// What a tree searches.
enum class Scope {
  whole,
  /// A neighbourhood, with a bound on all that lies outside. Its search is part of the proof.
  core,
  /// A neighbourhood that only gives solutions. Its nodes and iterations are counted apart.
  heuristic
};

/// A tree's work on its root: it solves, cuts, seeks solutions and fixes by reduced cost while that pays.
class Root {
 public:
  Root(SearchState& state, Scope scope, Worker& worker, Cutting& cutting, Heuristics& heuristics)
      : state_(state), scope_(scope), worker_(worker), cutting_(cutting), heuristics_(heuristics) {}

  /// Says whether the root stays open. The worker's base is then the root, with no fixed variable to speak of.
  bool work();
  /// Whether a new solution lets the root's duals fix so much that the tree should start again. It says so once.
  bool has_much_to_fix();

 private:
  /// What the last `work` left, if its LP lasts.
  struct Proved {
    DualBound dual;
    Variables variables;
    double tried_cutoff;
  };

  bool work_by_reducing();
  bool work_on_lasting_lp();
  bool seek_solutions();
  bool leave_to_outside_solver();

  SearchState& state_;
  Scope scope_;
  Worker& worker_;
  Cutting& cutting_;
  Heuristics& heuristics_;
  bool has_sought_ = false;
  std::optional<Proved> proved_;
};

}  // namespace geocut::milp
