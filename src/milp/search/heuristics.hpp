#pragma once

#include "milp/search/diving.hpp"
#include "milp/search/neighbourhoods.hpp"

namespace geocut::milp {

/// Decides when a tree seeks solutions, and how. Each way gets a share of the iterations that the proof has taken, and
/// waits longer after each try that gains nothing.
class Heuristics {
 public:
  Heuristics(SearchState& state, PseudoCosts& costs) : state_(state), costs_(costs) {}

  /// Before the first LP.
  void before_root(const Worker& worker);
  /// The local search if the model is a cover, and with `by_rounding` the callbacks' own heuristic.
  void search_locally(const Worker& worker, bool by_rounding);
  /// The others need a lasting LP.
  void dive_at_root(Worker& worker);
  void search_agreement(const Worker& worker);
  /// Each core is twice as large as the last. Says whether there was one to search.
  bool search_core(const Worker& worker);
  void at_node(Worker& worker);

 private:
  struct Turn {
    void note(long nodes, long pause, bool has_gained);

    long next_node = 0;
    long fruitless_tries = 0;
  };

  bool local_search_is_due();
  void search_near(const Worker& worker);
  void dive_from(Worker& worker, DiveRule rule, long iterations);
  [[nodiscard]] bool can_search(const Worker& worker) const;
  void search(Neighbourhood part, long node_limit);

  SearchState& state_;
  PseudoCosts& costs_;
  std::optional<Worker> diver_;  ///< with an LP of its own, so that a dive leaves the node as it was
  long nodes_ = 0;
  int cores_ = 0;
  long fruitless_points_ = 0;
  std::optional<double> best_searched_;  ///< the best when the local search was last asked for
  Turn diving_;
  Turn agreeing_;
};

}  // namespace geocut::milp
