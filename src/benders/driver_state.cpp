#include "benders/driver_state.hpp"

#include <cmath>
#include <stdexcept>
#include <utility>

#include "milp/model/width.hpp"
#include "milp/presolve/tightening.hpp"

namespace geocut::benders {

using milp::Point;
using milp::Row;
using milp::Rows;

namespace {

/// Runs `work`, and then `after` also if that throws.
void finally(const std::function<void()>& work, const std::function<void()>& after) {
  try {
    work();
  } catch (...) {
    after();
    throw;
  }
  after();
}

}  // namespace

DriverState::DriverState(Decomposition& decomposition, Scoreboard& score, const Context& context)
    : decomposition_(decomposition),
      score_(score),
      context_(context),
      master_(decomposition.master()),
      settings_(context.settings),
      sign_(cost_sign(master_.sense())) {
  master_.turn_to_minimise();
  milp::round_bounds(master_.variables());
  if (master_.has_integral_objective()) integral_from_ = master_.constant();
  if (score.has_integral_objective()) {
    only_problem_is_integral_ = !integral_from_;
    integral_from_ = 0;
    settings_.resolution = 4e-4;
  }
  context.stats.keep_largest("master_rows", static_cast<double>(master_.rows().size()));
  context.stats.keep_largest("master_columns", master_.size());
}

std::optional<double> DriverState::best() const {
  const std::optional<double> value = score_.best();
  if (!value) return std::nullopt;
  // Where only the problem knows that its objective is whole, the search is told to beat the best by nearly 1.
  const bool skips = only_problem_is_integral_ && std::abs(*value) < 1e12;
  return sign_ * *value - (skips ? 0.999 : 0);
}

void DriverState::start() {
  timed("heuristic_seconds", [&] { decomposition_.start(); });
}

Rows DriverState::check(Point candidate) {
  Rows cuts;
  const auto is_broken = [&](const Row& row) { return !milp::holds(row, candidate, master_.variables()); };
  std::ranges::copy_if(master_.rows(), std::back_inserter(cuts), is_broken);
  for (const Row* cut : new_cuts_) {
    if (is_broken(*cut)) cuts.push_back(*cut);
  }
  if (!cuts.empty()) return cuts;
  context_.stats.add("checks");
  timed("subproblem_seconds", [&] { cuts = decomposition_.check(candidate); });
  keep(cuts);
  if (context_.driver == Driver::lazy) context_.log_round();
  if (cuts.empty()) return cuts;
  if (std::ranges::none_of(cuts, [&](const Row& cut) { return milp::cuts_off(cut, candidate, master_.variables()); }))
    throw std::logic_error("a check rejected a candidate with cuts that it does not violate");
  try_heuristic(repairs_, [&] { decomposition_.repair(candidate); });
  return cuts;
}

Rows DriverState::separate(Point fractional) {
  Rows cuts;
  timed("subproblem_seconds", [&] { cuts = decomposition_.separate(fractional); });
  if (std::ranges::none_of(cuts, [&](const Row& cut) { return cut.violation(fractional) > 1e-6; })) cuts.clear();
  keep(cuts);
  return cuts;
}

void DriverState::round(Point fractional) {
  try_heuristic(roundings_, [&] { decomposition_.round(fractional); });
}

void DriverState::try_heuristic(Patience& patience, const std::function<void()>& work) {
  if (patience.asked++ < patience.next) return;
  const std::optional<double> before = score_.best();
  timed("heuristic_seconds", work);
  if (score_.best() == before) patience.next = 2 * patience.asked - 1;
}

void DriverState::as_master(const std::function<void()>& work) {
  const Stopwatch watch;
  callback_seconds_ = 0;
  finally(work, [&] {
    if (!context_.is_heuristic) context_.stats.add("master_seconds", watch.seconds() - callback_seconds_);
  });
}

milp::Outcome DriverState::search(const milp::Model& model, const milp::Settings& settings, milp::Callbacks& callbacks,
                                  milp::WarmStart& start) {
  milp::Outcome outcome;
  finally([&] { milp::search(model, settings, context_.deadline, callbacks, start, outcome); },
          [&] {
            context_.stats.add("nodes", static_cast<double>(outcome.nodes));
            if (outcome.clique_cuts > 0) context_.stats.add("clique_cuts", static_cast<double>(outcome.clique_cuts));
            if (outcome.zero_half_cuts > 0)
              context_.stats.add("zero_half_cuts", static_cast<double>(outcome.zero_half_cuts));
            if (outcome.escalated) context_.stats.add("escalations");
            if (outcome.wide) context_.stats.add("wide_searches");
          });
  return outcome;
}

void DriverState::extend_master() {
  for (const Row* cut : std::exchange(new_cuts_, {})) master_.add(*cut);
}

void DriverState::report_bound(double bound) {
  if (integral_from_) bound = std::ceil(bound - *integral_from_ - 1e-4) + *integral_from_;
  if (const std::optional<double> known = score_.best()) bound = std::min(bound, sign_ * *known);
  if (bound <= least_cost_) return;
  least_cost_ = bound;
  score_.report_bound(sign_ * bound);
}

bool DriverState::meets_bound(double cost) const {
  return cost < infinity && cost <= least_cost_ + (integral_from_ ? 1e-9 : 2e-9 * std::abs(cost));
}

bool DriverState::closed() const {
  const std::optional<double> known = score_.best();
  return known ? meets_bound(sign_ * *known) : least_cost_ == infinity;
}

void DriverState::keep(Rows& cuts) {
  for (Row& cut : cuts) {
    cut.normalise();
    const auto [kept, is_new] = known_cuts_.insert(cut);
    if (!is_new) continue;
    new_cuts_.push_back(&*kept);
    context_.stats.add("cuts");
  }
}

void DriverState::timed(const char* counter, const std::function<void()>& work) {
  const Stopwatch watch;
  finally(work, [&] {
    callback_seconds_ += watch.seconds();
    if (!context_.is_heuristic) context_.stats.add(counter, watch.seconds());
  });
}

}  // namespace geocut::benders
