#pragma once

#include "milp/search/separators.hpp"

namespace geocut::milp {

/// Decides how long a tree cuts a lasting LP, with its own cuts and with those of `separate`. Functions that return a
/// truth value say whether the node is still open.
class Cutting {
 public:
  /// A heuristic's tree makes few rounds, none below its root, and does not ask `separate`.
  Cutting(SearchState& state, bool is_heuristic) : separators(state), state_(state), is_heuristic_(is_heuristic) {}

  /// Rounds of cuts, until the last few have gained little beside all so far, and beside the gap.
  bool at_root(Worker& worker);
  /// At most one round of each kind. It has paid if it gains a good part of what a branching does.
  bool at_node(Worker& worker, double branching_gain);

  Separators separators;

 private:
  /// Passes over ever more chances at something that does not pay.
  class Backoff {
   public:
    bool is_due() { return ++waited_ >= pause_; }
    void note(bool has_paid);

   private:
    long pause_ = 1;
    long waited_ = 0;
  };

  [[nodiscard]] bool can_cut(const Worker& worker) const;

  SearchState& state_;
  bool is_heuristic_;
  Backoff separating_;
  Backoff cutting_;
};

}  // namespace geocut::milp
