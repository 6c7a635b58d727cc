#pragma once

#include <functional>
#include <set>

#include "benders/driver.hpp"

namespace geocut::benders {

/// What both drivers do with a decomposition: time it, count and keep its cuts, and pass bounds on.
class Session {
 public:
  Session(Decomposition& decomposition, Scoreboard& score, const Context& context);

  [[nodiscard]] const milp::Model& master() const { return master_; }
  [[nodiscard]] const Context& context() const { return context_; }
  [[nodiscard]] std::optional<double> best() const { return score_.best(); }
  [[nodiscard]] bool uses_fractional_points() const { return decomposition_.uses_fractional_points(); }

  void start();
  milp::Rows check(milp::Point candidate);
  milp::Rows separate(milp::Point fractional);
  void round(milp::Point fractional);

  /// Books the time of `work` to the master, less that of the decomposition's functions inside it.
  void as_master(const std::function<void()>& work);
  /// Moves the new cuts into the master, and says whether there were any.
  bool extend_master();

  /// `bound` holds for all solutions better than the best one.
  void prove(double bound);
  /// Proves what a finished search shows.
  void conclude(const milp::Outcome& outcome);
  [[nodiscard]] bool meets_bound(double objective) const;
  [[nodiscard]] bool closed() const;

 private:
  [[nodiscard]] double cost_of(double objective) const { return cost_sign(master_.sense()) * objective; }
  void keep(milp::Rows& cuts);
  void timed(const char* counter, const std::function<void()>& work);

  Decomposition& decomposition_;
  Scoreboard& score_;
  const Context& context_;
  milp::Model master_;
  bool whole_;
  double least_cost_ = -infinity;
  double callback_seconds_ = 0;
  std::set<milp::Row> known_cuts_;
  milp::Rows new_cuts_;
};

bool drive_lazily(Session& session);
bool drive_iteratively(Session& session);

}  // namespace geocut::benders
