#include "benders/session.hpp"

#include <cmath>
#include <stdexcept>
#include <utility>

namespace geocut::benders {

using milp::Point;
using milp::Row;
using milp::Rows;

Session::Session(Decomposition& decomposition, Scoreboard& score, const Context& context)
    : decomposition_(decomposition),
      score_(score),
      context_(context),
      master_(decomposition.master()),
      whole_(master_.has_whole_objective()) {
  context.stats.keep_largest("master_rows", static_cast<double>(master_.rows().size()));
  context.stats.keep_largest("master_columns", master_.size());
}

void Session::start() {
  timed("heuristic_seconds", [&] { decomposition_.start(); });
}

Rows Session::check(Point candidate) {
  Rows cuts;
  context_.stats.add("checks");
  timed("subproblem_seconds", [&] { cuts = decomposition_.check(candidate); });
  if (cuts.empty()) return cuts;
  keep(cuts);
  if (std::none_of(cuts.begin(), cuts.end(), [&](const Row& cut) { return cut.violation(candidate) > 1e-8; })) {
    throw std::logic_error("a check rejected a candidate with cuts that it does not violate");
  }
  timed("heuristic_seconds", [&] { decomposition_.repair(candidate); });
  return cuts;
}

Rows Session::separate(Point fractional) {
  Rows cuts;
  timed("subproblem_seconds", [&] { cuts = decomposition_.separate(fractional); });
  if (std::none_of(cuts.begin(), cuts.end(), [&](const Row& cut) { return cut.violation(fractional) > 1e-6; }))
    cuts.clear();
  keep(cuts);
  return cuts;
}

void Session::round(Point fractional) {
  timed("heuristic_seconds", [&] { decomposition_.round(fractional); });
}

void Session::as_master(const std::function<void()>& work) {
  const Stopwatch watch;
  callback_seconds_ = 0;
  work();
  context_.stats.add("master_seconds", watch.seconds() - callback_seconds_);
}

bool Session::extend_master() {
  for (const Row& cut : new_cuts_) master_.add(cut);
  return !std::exchange(new_cuts_, {}).empty();
}

void Session::prove(double bound) {
  double cost = cost_of(bound);
  if (whole_) cost = std::ceil(cost - cost_of(master_.constant()) - 1e-4) + cost_of(master_.constant());
  if (const std::optional<double> known = best()) cost = std::min(cost, cost_of(*known));
  least_cost_ = std::max(least_cost_, cost);
  score_.prove(cost_of(cost));
}

void Session::conclude(const milp::Outcome& outcome) {
  context_.stats.add("nodes", static_cast<double>(outcome.nodes));
  if (outcome.finished) prove(outcome.solution.empty() ? cost_of(infinity) : master_.objective(outcome.solution));
}

bool Session::meets_bound(double objective) const {
  return cost_of(objective) <= least_cost_ + (whole_ ? 1e-9 : 2e-9 * std::abs(objective));
}

bool Session::closed() const {
  const std::optional<double> known = best();
  return known ? meets_bound(*known) : least_cost_ == infinity;
}

void Session::keep(Rows& cuts) {
  for (Row& cut : cuts) {
    cut.normalise();
    if (!known_cuts_.insert(cut).second) continue;
    new_cuts_.push_back(cut);
    context_.stats.add("cuts");
  }
}

void Session::timed(const char* counter, const std::function<void()>& work) {
  const Timed timed_work(context_.stats, counter);
  const Stopwatch watch;
  work();
  callback_seconds_ += watch.seconds();
}

}  // namespace geocut::benders
