#pragma once

#include <atomic>

#include "base/random.hpp"
#include "milp/lp/relaxation.hpp"
#include "milp/search/frontier.hpp"
#include "milp/search/search_state.hpp"

namespace geocut::milp {

struct Node {
  ReducedModel reduced;
  double bound = -infinity;
  /// The last LP's optimum over the variables before any reduction, or empty.
  std::vector<double> point{};
  int depth = 0;
};

/// A depth-first branch and cut that takes no verdict on trust. Bounds are summed from the duals, rays are
/// checked, and a node that cannot be decided is split, or else keeps its bound. Each node tightens its own model, so
/// a big M is gone once its variable is fixed.
///
/// An idle thread is lent a subtree. Threads hold one lock, and let go of it for LPs, reductions and local search.
class Tree {
 public:
  Tree(const Settings& settings, const Deadline& deadline, SearchState& state, Counts& counts);

  /// Solves, fixes by reduced cost and cuts while that pays. Says whether the root stays open. `basis` becomes that of
  /// its first LP.
  bool work_on_root(Node& root, Basis& basis);
  /// Searches below an open root, and reports the bound that this leaves. Says whether it decided every node.
  bool branch(Node& root);

  std::atomic<Width> width = Width::narrow;

 private:
  enum class Place { root, top, inner };

  [[nodiscard]] bool reduces() const { return settings_.presolve || width == Width::wide; }
  /// Applies what was fixed. Returns false if that leaves no solution.
  bool reduce(Node& node);
  bool revise(Node& node, const DualBound& dual, Rows cuts, bool drops_slack);
  bool work_on(Node& node, Place place);
  std::optional<DualBound> solve(Node& node);
  [[nodiscard]] bool is_closed(const Node& node) const;
  Rows rows_against(const Node& node, bool separate);
  [[nodiscard]] std::optional<std::vector<double>> candidate_at(const Node& node) const;
  bool add_own_cuts(Node& node, int pass, double gain);
  bool settles_alone(Node& node);
  void look_for_solutions(const Node& node, const DualBound& dual, bool by_rounding);
  void split(Node& node);
  void work_on_frontier(int thread);
  /// Reports the least of this bound and those of the subtrees that are lent or given up.
  void publish(double top_bound);

  const Settings& settings_;
  const Deadline& deadline_;
  SearchState& state_;
  Counts& counts_;
  Random random_;
  Basis* root_basis_ = nullptr;
  /// Each thread keeps its own path, so the open nodes here are only those that are lent, or have an endless range.
  Frontier<Node> frontier_;

  std::mutex mutex_;
  std::mutex* held_ = nullptr;  ///< that one, while several threads search
  bool has_failed_ = false;
};

}  // namespace geocut::milp
