#pragma once

#include "milp/search/cover_worker.hpp"
#include "milp/search/frontier.hpp"
#include "milp/search/root.hpp"

namespace geocut::milp {

/// Our branch and cut. Each thread takes the open node of the least bound, and *plunges*: it goes on depth first while
/// the bounds stay near that one. Where numbers are wide, a plunge lasts to the end of its subtree, and lends
/// a part of that to an idle thread. A node that cannot be decided is split, or else keeps its bound.
class Tree {
 public:
  Tree(SearchState& state, PseudoCosts& costs, ReducedModel model);
  /// The limit holds unless the search of this part will settle the whole model.
  Tree(SearchState& state, PseudoCosts& costs, Neighbourhood part, long node_limit);

  /// Says whether the root stays open. `basis`, if given, becomes that of its first LP.
  bool work_on_root(Basis* basis = nullptr);
  /// Searches below an open root, and reports the bound that this leaves. Says whether it decided every node.
  bool branch();
  /// Both of those for a model that suits CoverSearch. Returns nothing if the simplex method must take over.
  /// `start` becomes the iterate of its first LP.
  std::optional<bool> search_cover(Iterate& start);

  /// The first thread's. It is at the root until the tree branches.
  [[nodiscard]] Worker& worker() { return worker_; }

 private:
  /// The nodes that a plunge has yet to search. The next one is the last, and the first has the least bound.
  using Path = std::vector<Node>;

  [[nodiscard]] long& account() const;
  [[nodiscard]] bool has_nodes_left() const;
  void report(double bound);

  bool search_frontier(const std::function<void(Path&)>& split_root, double root_bound);
  void work_in_threads(const std::function<void(Worker&, int)>& work);
  void plunge(Worker& worker, int thread, Path path);
  [[nodiscard]] bool is_near_best(const Node& node, int steps, bool has_closed_a_node) const;
  bool must_stop_before(const Node& node);
  void expand(Worker& worker, const Node& node, Path& path);
  bool work_on(Worker& worker, const Node& node);
  bool solve(Worker& worker, const Node& node);
  void split(Worker& worker, Path& path);
  void add_children(Worker& worker, const Choice& choice, Path& path);

  SearchState& state_;
  PseudoCosts& costs_;
  double outside_bound_;
  Scope scope_;
  long node_limit_;
  long effort_limit_;  ///< for a heuristic
  int most_endless_splits_;
  Worker worker_;
  Cutting cutting_;
  Heuristics heuristics_;
  Root root_;
  std::optional<CoverSearch> cover_;  ///< while the first-order method bounds the nodes
  std::optional<Frontier<Node>> frontier_;
  std::mutex mutex_;

  long nodes_ = 0;
  double closed_share_ = 0;    ///< of the tree, where a node weighs half its parent
  double branching_gain_ = 0;  ///< a running mean
  bool is_restarting_ = false;
  bool has_failed_ = false;
};

}  // namespace geocut::milp
