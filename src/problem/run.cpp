#include "problem/run.hpp"

#include <fmt/core.h>

#include <array>

#include "base/errors.hpp"
#include "io/json.hpp"
#include "problem/problem.hpp"

namespace geocut {
namespace {

std::optional<double> if_finite(double value) {
  return std::isfinite(value) ? std::optional(value + 0.0) : std::nullopt;
}

}  // namespace

const Words& round_stats() {
  static const Words names{"cuts", "checks", "iterations", "subproblem_seconds"};
  return names;
}

const char* status_name(Status status) {
  constexpr std::array names{"optimal", "infeasible", "feasible", "unknown"};
  return names[static_cast<int>(status)];
}

Run::Run(Options options, Sense sense, bool integral_objective)
    : options_(std::move(options)),
      sign_(cost_sign(sense)),
      integral_objective_(integral_objective),
      deadline_(options_.real("time-limit")) {
  for (const char* name : {"iterations", "cuts", "nodes", "master_seconds", "subproblem_seconds"}) stats_.add(name, 0);
}

void Run::attach(std::shared_ptr<const Instance> instance) {
  const std::lock_guard lock(mutex_);
  found_.warnings = instance->reading.warnings;
  found_.instance = std::move(instance);
}

double Run::offer(const Json& solution) {
  double objective = 0;
  try {
    const Timed timed(stats_, "verify_seconds");
    objective = found_.instance->verify(solution);
  } catch (const WrongSolution& fault) {
    throw std::logic_error(fmt::format("the verifier refused a solution of the method: {}", fault.what()));
  }
  const std::lock_guard lock(mutex_);
  if (sign_ * objective <= best_cost_) {
    best_cost_ = sign_ * objective;
    found_.solution = std::make_shared<const Json>(solution);
    record_change();
  }
  return objective;
}

void Run::report_bound(double bound) {
  const std::lock_guard lock(mutex_);
  const double cost = integral_objective_ ? rounded_up(sign_ * bound) : sign_ * bound;
  if (!(cost > least_cost_)) return;
  least_cost_ = cost;
  record_change();
}

void Run::report_infeasible(const std::string& reason) {
  report_bound(sign_ * infinity);
  const std::lock_guard lock(mutex_);
  found_.reason = reason;
}

void Run::warn(const std::string& warning) {
  const std::lock_guard lock(mutex_);
  if (!contains(found_.warnings, warning)) found_.warnings.push_back(warning);
}

void Run::log_round() {
  Stats::Values stats = stats_.values();
  std::erase_if(stats, [](const auto& stat) { return !contains(round_stats(), stat.first); });
  const std::lock_guard lock(mutex_);
  found_.rounds.push_back({{deadline_.elapsed(), found_.objective, found_.bound}, std::move(stats)});
}

void Run::record_change() {
  if (best_cost_ < infinity && least_cost_ > best_cost_ + tolerance()) {
    throw std::logic_error(
        fmt::format("the bound {} is past a verified solution of value {}", sign_ * least_cost_, sign_ * best_cost_));
  }
  found_.objective = if_finite(sign_ * best_cost_);
  found_.bound = status() == Status::optimal ? found_.objective : if_finite(sign_ * least_cost_);
  const TracePoint point{deadline_.elapsed(), found_.objective, found_.bound};
  std::vector<TracePoint>& trace = found_.trace;
  if (!trace.empty() && trace.back().objective == point.objective && trace.back().bound == point.bound) return;
  // A real-valued bound moves at every node. Past the first points, keep one for each 2% of the time.
  constexpr std::size_t always_kept = 100;
  if (trace.size() > always_kept && point.seconds < 1.02 * trace[trace.size() - 2].seconds) trace.pop_back();
  trace.push_back(point);
}

double Run::tolerance() const { return integral_objective_ ? 0 : relative_gap * std::abs(best_cost_); }

Status Run::status() const {
  if (best_cost_ == infinity) return least_cost_ == infinity ? Status::infeasible : Status::unknown;
  return least_cost_ >= best_cost_ - tolerance() ? Status::optimal : Status::feasible;
}

std::optional<double> Run::best() const {
  const std::lock_guard lock(mutex_);
  return found_.objective;
}

bool Run::closed() const {
  const std::lock_guard lock(mutex_);
  return status() == Status::optimal || status() == Status::infeasible;
}

Result Run::result() const {
  const std::lock_guard lock(mutex_);
  Result result = found_;
  result.status = status();
  if (result.status == Status::infeasible && result.reason.empty() && result.instance)
    result.reason = result.instance->cause_of_infeasibility();
  result.stats = stats_.values();
  result.measures = stats_.measures();
  result.seconds = deadline_.elapsed();
  return result;
}

}  // namespace geocut
