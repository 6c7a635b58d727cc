#pragma once

#include <functional>
#include <set>

#include "benders/driver.hpp"

namespace geocut::benders {

/// What both drivers do with a decomposition: time it, count and keep its cuts, and pass bounds on. Values are costs:
/// a master that is maximised is negated.
class DriverState {
 public:
  DriverState(Decomposition& decomposition, Scoreboard& score, const Context& context);

  [[nodiscard]] const milp::Model& master() const { return master_; }
  [[nodiscard]] const Context& context() const { return context_; }
  [[nodiscard]] const milp::Settings& settings() const { return settings_; }
  /// The cost to beat.
  [[nodiscard]] std::optional<double> best() const;
  [[nodiscard]] bool uses_fractional_points() const { return decomposition_.uses_fractional_points(); }

  void start();
  /// Later searches go to our own tree, with no tolerance on integer variables.
  void take_more_care() { settings_.brancher = milp::Brancher::wide; }
  /// Rows that an integer candidate violates. The decomposition is asked only if the master and the cuts so far hold.
  milp::Rows check(milp::Point candidate);
  milp::Rows separate(milp::Point fractional);
  void round(milp::Point fractional);

  /// Books the time of `work` to the master, less that of the decomposition's functions inside it.
  void as_master(const std::function<void()>& work);
  /// Searches a model, and counts what that did.
  milp::Outcome search(const milp::Model& model, const milp::Settings& settings, milp::Callbacks& callbacks,
                       milp::WarmStart& start);
  [[nodiscard]] bool has_new_cuts() const { return !new_cuts_.empty(); }
  /// Moves the new cuts into the master.
  void extend_master();

  /// `bound` holds for all solutions better than the best one.
  void report_bound(double bound);
  [[nodiscard]] double bound() const { return least_cost_; }
  [[nodiscard]] bool meets_bound(double cost) const;
  [[nodiscard]] bool closed() const;

 private:
  /// Each call of a heuristic that gains nothing doubles the wait for the next. So its share of the time shrinks, and
  /// no clock takes part in the result.
  struct Patience {
    long asked = 0;
    long next = 0;
  };

  void keep(milp::Rows& cuts);
  void try_heuristic(Patience& patience, const std::function<void()>& work);
  void timed(const char* counter, const std::function<void()>& work);

  Decomposition& decomposition_;
  Scoreboard& score_;
  const Context& context_;
  milp::Model master_;
  milp::Settings settings_;
  double sign_;
  /// The costs of all solutions are this plus a whole number, if there is such a value.
  std::optional<double> integral_from_;
  bool only_problem_is_integral_ = false;
  double least_cost_ = -infinity;
  double callback_seconds_ = 0;
  std::set<milp::Row> known_cuts_;
  std::vector<const milp::Row*> new_cuts_;
  Patience repairs_;
  Patience roundings_;
};

}  // namespace geocut::benders
