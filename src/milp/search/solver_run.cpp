#include "milp/search/solver_run.hpp"

#include "milp/model/tolerances.hpp"

namespace geocut::milp {

SolverRun::SolverRun(const Model& model, const Settings& settings, const Deadline& deadline, Callbacks& callbacks,
                     Counts& counts)
    : model_(model),
      settings_(settings),
      deadline_(deadline),
      callbacks_(callbacks),
      uneven_(has_uneven_rows(model.rows())),
      scale_(model),
      counts_(counts) {}

void SolverRun::guarded(const std::function<void()>& body) {
  const std::lock_guard lock(mutex_);
  try {
    if (!stopped()) body();
    if (callbacks_.has_enough()) stop();
  } catch (const OutOfTime&) {
    stop();
  } catch (...) {
    failure_ = std::current_exception();
    stop();
  }
}

std::optional<MasterSolver::Ending> SolverRun::early_ending() const {
  if (failure_) std::rethrow_exception(failure_);
  if (deadline_.passed() || callbacks_.has_enough()) return MasterSolver::Ending::stopped;
  return stopped_ ? std::optional(MasterSolver::Ending::failed) : std::nullopt;
}

std::optional<std::vector<double>> SolverRun::integer_point(const double* values) const {
  std::vector<double> point(values, values + model_.size());
  for (int var = 0; var < model_.size(); ++var) {
    if (!model_.variables()[var].integer) continue;
    if (std::abs(point[var] - std::round(point[var])) > tolerance::outside_candidate) return std::nullopt;
    point[var] = std::round(point[var]) + 0.0;
  }
  return point;
}

void SolverRun::count(long nodes, long iterations, std::optional<long> open_nodes) {
  const auto growth = [](long& counted, long now) {
    const long before = std::exchange(counted, std::max(counted, now));
    return counted - before;
  };
  counts_.nodes += growth(counted_nodes_, nodes);
  counts_.lp_iterations += growth(counted_iterations_, iterations);
  counts_.open_nodes = open_nodes;
  counts_.publish();
}

double SolverRun::increment(double cost) const {
  return scale_.is_integral() ? scale_.increment(cost)
                              : std::min(scale_.increment(cost), settings_.resolution * scale_.factor());
}

double SolverRun::cutoff() const {
  const std::optional<double> best = callbacks_.best();
  if (!best) return infinity;
  const double cost = scale_.cost(*best);
  // Integral costs can beat a fractional incumbent by less than 1.
  return (scale_.is_integral() ? scale_.cost(model_.next_better(*best)) + 1 : cost) - increment(cost);
}

double SolverRun::incumbent_cost() const {
  const std::optional<double> best = callbacks_.best();
  return std::min(solution_cost_, best ? scale_.cost(*best) : infinity);
}

bool SolverRun::take_solution(const double* values, const std::function<bool(Point)>& accepts) {
  const std::optional<std::vector<double>> point = integer_point(values);
  if (!point) return false;
  const double cost = scale_.cost(model_.objective(*point));
  if (cost >= solution_cost_) return true;
  if (!accepts(*point)) return false;
  solution_cost_ = cost;
  return true;
}

bool SolverRun::take_solution(const double* values) {
  return take_solution(values, [&](Point point) { return callbacks_.check(point).empty(); });
}

void SolverRun::report_bound(double cost) {
  if (std::abs(cost) < tolerance::outside_infinity)
    callbacks_.report_bound(scale_.objective(std::min(cost, incumbent_cost())));
}

}  // namespace geocut::milp
