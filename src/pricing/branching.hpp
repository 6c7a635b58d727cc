#pragma once

#include <map>
#include <mutex>

#include "pricing/formulation.hpp"

namespace geocut::pricing {

/// What each decision has raised the LP's value by, in steps, for each unit that it moved the point. In the plane a
/// decision acts nearby, and so gains about the same all over the tree. All threads share it.
class Gains {
 public:
  void note(Question taken, double gain);
  /// The question whose arms promise the largest product of gains, for a node that has `gap` steps left. The wider the
  /// gap, the more of the untried questions go to `probe`, arm by arm, which must note them.
  std::optional<Question> best_of(const std::vector<Question>& questions, double gap,
                                  const std::function<void(Question)>& probe) const;

 private:
  struct Tally {
    double gain = 0;
    double moved = 0;
  };

  [[nodiscard]] std::optional<double> expected(Question question) const;

  mutable std::mutex mutex_;
  std::map<Decision, Tally> tallies_;
};

}  // namespace geocut::pricing
