#pragma once

#include <algorithm>
#include <cmath>

#include "base/deadline.hpp"

/// The rules that the first-order methods share (Lu and Yang, 2024).
namespace geocut::milp {

/// Of the longest step that converges.
constexpr double step_share = 0.998;

/// Counts steps, and says when to make the last point the new anchor.
class Restarts {
 public:
  /// Both return the anchor's weight in the coming step.
  double advance() {
    ++steps_;
    return 1 / static_cast<double>(++since_restart_ + 1);
  }
  double reset() {
    since_restart_ = 0;
    return advance();
  }
  /// Both take the length of a plain step: the first after a restart, or the latest.
  void begin(double error) { first_error_ = last_error_ = error; }
  bool due(double error) {
    const bool stalls = error < 0.8 * first_error_ && error > last_error_;
    last_error_ = error;
    return error < 0.2 * first_error_ || stalls ||
           static_cast<double>(since_restart_) > 0.36 * static_cast<double>(steps_);
  }
  [[nodiscard]] long steps() const { return steps_; }

 private:
  long steps_ = 0;
  long since_restart_ = 0;
  double first_error_ = infinity;
  double last_error_ = infinity;
};

/// The primal weight that makes both sides move alike. Once the point has settled, the ratio of the moves is noise.
inline double rebalanced(double weight, double primal_move, double dual_move) {
  const bool moved = primal_move > 1e-9 && dual_move > 0;
  return moved ? weight * std::clamp(std::sqrt(dual_move / primal_move / weight), 0.25, 4.0) : weight;
}

}  // namespace geocut::milp
