#pragma once

#include <array>

#include "milp/search/worker.hpp"

namespace geocut::milp {

/// What a step of each variable has added to the bound on average, downwards and upwards.
class PseudoCosts {
 public:
  explicit PseudoCosts(int variables) : means_(variables) {}

  /// `move` is how far a branching moved the variable, upwards if positive.
  void note(int var, double move, double gain);
  [[nodiscard]] double gain(int var, double move) const;
  /// Whether both ways were seen often enough.
  [[nodiscard]] bool is_reliable(int var) const;

 private:
  struct Mean {
    double sum = 0;
    int count = 0;
  };

  std::vector<std::array<Mean, 2>> means_;
  std::array<Mean, 2> all_;
};

/// What to do with an open node.
struct Choice {
  enum class Kind {
    split,
    /// A probe has closed one side, so the node gets this change, and is solved again.
    narrow,
    close,
    /// No integer variable is left.
    none
  };

  Kind kind = Kind::none;
  BoundChange change{};  ///< for a split, the side to search first
  BoundChange other{};
};

/// The variable that is all of the objective, such as a makespan. It is best branched on last: one side is closed, and
/// on the other no later choice would show a gain.
std::optional<int> sole_cost_variable(const Variables& variables);

/// The two sides of a variable of the worker's base, round this value.
Choice split_at(const Worker& worker, int var, double value, bool rises_first);

/// The most fractional integer variable of the highest priority that is not fixed.
Choice most_fractional(const Worker& worker);

/// Reliability branching (Achterberg, Koch and Martin, 2005): the best product of the two pseudo-costs among the
/// fractional variables of the highest priority, with probes in place of pseudo-costs that are not yet reliable.
Choice most_promising(Worker& worker, SearchState& state, PseudoCosts& costs, bool may_probe);

}  // namespace geocut::milp
