#include "benders/driver_state.hpp"

#include <cmath>
#include <stdexcept>
#include <utility>

#include "milp/model/feasibility.hpp"
#include "milp/model/tolerances.hpp"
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

milp::Model minimised(milp::Model master) {
  master.turn_to_minimise();
  milp::round_bounds(master.variables());
  return master;
}

}  // namespace

DriverState::DriverState(Decomposition& decomposition, Scoreboard& score, const Context& context)
    : DriverState(decomposition, decomposition.master(), score, context) {}

DriverState::DriverState(Decomposition& decomposition, milp::Model master, Scoreboard& score, const Context& context)
    : decomposition_(decomposition),
      context_(context),
      sense_(master.sense()),
      master_(minimised(std::move(master))),
      stated_rows_(master_.rows().size()),
      settings_(context.settings),
      gap_(score, master_, sense_, context.audits_master) {
  if (score.has_integral_objective()) settings_.resolution = tolerance::resolution;
  context.stats.keep_largest("master_rows", static_cast<double>(stated_rows_));
  context.stats.keep_largest("master_columns", master_.size());
}

milp::Model DriverState::stated_master() const {
  milp::Model stated = master_;
  stated.rows().resize(stated_rows_);
  return stated;
}

void DriverState::start() {
  timed("heuristic_seconds", [&] { decomposition_.start(); });
}

Rows DriverState::check(Point candidate) {
  Rows cuts;
  const auto is_broken = [&](const Row& row) { return !milp::holds(row, candidate, master_.variables()); };
  std::ranges::copy_if(master_.rows(), std::back_inserter(cuts), is_broken);
  std::ranges::move(pool_.broken_by(candidate, master_.variables()), std::back_inserter(cuts));
  if (!cuts.empty()) return cuts;
  context_.stats.add("checks");
  timed("subproblem_seconds", [&] { cuts = decomposition_.check(candidate); });
  gap_.note_candidate(candidate);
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
  if (std::ranges::none_of(cuts, [&](const Row& cut) { return cut.violation(fractional) > tolerance::separation; }))
    cuts.clear();
  keep(cuts);
  return cuts;
}

void DriverState::round(const std::function<std::vector<double>()>& fractional) {
  try_heuristic(roundings_, [&] { decomposition_.round(fractional()); });
}

void DriverState::try_heuristic(Patience& patience, const std::function<void()>& work) {
  if (patience.asked++ < patience.next) return;
  const std::optional<double> before = gap_.incumbent();
  timed("heuristic_seconds", work);
  if (gap_.incumbent() == before) patience.next = 2 * patience.asked - 1;
}

void DriverState::as_master(const std::function<void()>& work) {
  const Stopwatch watch;
  callback_seconds_ = 0;
  finally(work, [&] {
    if (!context_.is_heuristic) context_.stats.add("master_seconds", watch.seconds() - callback_seconds_);
  });
}

bool DriverState::search(const milp::Model& model, const milp::Settings& settings, milp::Callbacks& callbacks,
                         milp::WarmStart& start) {
  milp::Counts counts;
  bool finished = false;
  const auto count = [&](const char* name, long amount) {
    if (amount > 0) context_.stats.add(name, static_cast<double>(amount));
  };
  finally([&] { finished = milp::search(model, settings, context_.deadline, callbacks, start, counts); },
          [&] {
            nodes_ += counts.nodes;
            context_.stats.add("nodes", static_cast<double>(counts.nodes));
            count("clique_cuts", counts.clique_cuts);
            count("zero_half_cuts", counts.zero_half_cuts);
            count("escalations", counts.escalated ? 1 : 0);
            count("wide_searches", counts.wide ? 1 : 0);
            count("takeovers", counts.failed ? 1 : 0);
          });
  return finished;
}

void DriverState::keep(Rows& cuts) {
  for (Row& cut : cuts) {
    cut.normalise();
    if (pool_.add(cut)) context_.stats.add("cuts");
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
