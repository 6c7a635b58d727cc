#include "milp/search/search_state.hpp"

#include "base/bounds.hpp"
#include "base/parallel.hpp"
#include "milp/model/feasibility.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {

bool is_unweighted_cover(const Model& model) {
  const double cost = model.least_cost();
  return RowWeighting::suits(model) &&
         std::ranges::all_of(model.variables(), [&](const Variable& variable) { return variable.objective <= cost; });
}

SearchState::SearchState(const Model& model, const Settings& settings, const Deadline& deadline, Callbacks& callbacks,
                         const std::vector<double>& start, Counts& counts)
    : model_(model),
      settings_(settings),
      deadline_(deadline),
      callbacks_(callbacks),
      counts_(counts),
      prefers_reducing_(settings.solver != SolverName::own &&
                        (!settings.strong_root || callbacks.is_lazy() || is_unweighted_cover(model))),
      integral_(model.has_integral_objective()),
      least_cost_(model.least_cost()),
      random_(settings.seed) {
  for (const Row& row : model.rows()) entries_ += length(row.terms);
  if (settings.presolve && settings.local_search && RowWeighting::suits(model))
    local_search_ = std::make_unique<RowWeighting>(model, start, settings.seed);
}

std::optional<double> SearchState::best() const {
  const double value = std::min(accepted_, callbacks_.best().value_or(infinity));
  return value < infinity ? std::optional(value) : std::nullopt;
}

double SearchState::cutoff() const {
  const std::optional<double> value = best();
  if (!value) return infinity;
  if (integral_) return model_.next_better(*value) + tolerance::cutoff_slack;
  return *value - std::min(settings_.resolution, std::max(tolerance::improvement_share * std::abs(*value),
                                                          tolerance::near_zero_share * least_cost_));
}

void SearchState::report_bound(double bound) {
  if (integral_) bound = rounded_up(bound, 1, model_.constant());
  bound_ = std::max(bound_, std::min(bound, best().value_or(infinity)));
  if (!has_enough()) callbacks_.report_bound(bound_);
}

Rows SearchState::check(Point candidate) {
  const std::optional<double> before = best();
  Rows rows = callbacks_.check(candidate);
  if (rows.empty()) accepted_ = std::min(accepted_, model_.objective(candidate));
  if (best() != before) guide_.assign(candidate.values().begin(), candidate.values().end());
  return rows;
}

const std::vector<double>& SearchState::guide() {
  if (std::exchange(guided_by_, best()) == best()) return guide_;
  if (std::vector<double> point = callbacks_.best_point(); !point.empty()) guide_ = std::move(point);
  return guide_;
}

void SearchState::search_locally(long effort) {
  if (!local_search_ || has_enough() || bound_ > cutoff()) return;
  take(local_search_->search(bound_, effort, deadline_));
}

void SearchState::take(const std::optional<std::vector<double>>& cover) {
  if (!cover || model_.objective(*cover) > cutoff()) return;
  const auto is_met = [&](const Row& row) { return holds(row, *cover, model_.variables()); };
  // It knows nothing of the row that refused its cover, and would find more of the kind.
  if (!std::ranges::all_of(model_.rows(), is_met) || !check(*cover).empty()) local_search_.reset();
}

void SearchState::search_near(const std::vector<double>& point, const IntList& core, long effort) {
  if (!local_search_ || has_enough() || bound_ > cutoff()) return;
  const std::uint64_t seed = random_.next();
  const double bound = bound_;
  const int threads = held == nullptr ? settings_.threads : 1;
  std::vector<std::unique_ptr<RowWeighting>> searches(threads);
  std::vector<std::optional<std::vector<double>>> covers(threads);
  {
    const Unlocked unlocked(held);
    for_each_in_parallel(threads, threads, [&](int thread) {
      searches[thread] = std::make_unique<RowWeighting>(model_, point, seed + thread, core);
      covers[thread] = searches[thread]->search(bound, effort, deadline_);
    });
  }
  if (local_search_) local_search_ = std::move(searches.front());
  for (const auto& cover : covers) take(cover);
}

void SearchState::round(Point fractional) {
  if (points_++ < next_rounding_) return;
  next_rounding_ = 4 * points_ + 50;
  callbacks_.round(fractional);
}

}  // namespace geocut::milp
