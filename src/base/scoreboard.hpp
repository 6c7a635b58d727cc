#pragma once

#include <optional>

namespace geocut {

enum class Sense { minimise, maximise };

/// The factor that turns an objective into a cost to minimise, and back.
constexpr double cost_sign(Sense sense) { return sense == Sense::minimise ? 1 : -1; }

/// What a search knows of its optimum: the value of its best solution, and a bound.
class Scoreboard {
 public:
  virtual ~Scoreboard() = default;

  [[nodiscard]] virtual std::optional<double> best() const = 0;
  /// Records a proof that no solution is better than `bound`. An infinitely bad bound proves that there is none.
  virtual void report_bound(double bound) = 0;
  /// Whether every solution has an integral value, so that a bound must be exact to 1 however large it is.
  [[nodiscard]] virtual bool has_integral_objective() const { return false; }
};

/// A scoreboard for one part of a problem, whose solutions stay with its owner.
class LocalScore final : public Scoreboard {
 public:
  explicit LocalScore(Sense sense) : sign_(cost_sign(sense)) {}

  /// Whether `value` is the best so far.
  bool improve(double value) {
    if (best_ && sign_ * value >= sign_ * *best_) return false;
    best_ = value;
    return true;
  }
  [[nodiscard]] std::optional<double> best() const override { return best_; }
  [[nodiscard]] std::optional<double> bound() const { return bound_; }
  void report_bound(double bound) override {
    if (!bound_ || sign_ * bound > sign_ * *bound_) bound_ = bound;
  }

 private:
  double sign_;
  std::optional<double> best_;
  std::optional<double> bound_;
};

}  // namespace geocut
