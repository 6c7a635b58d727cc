#include "milp/search/cutting.hpp"

namespace geocut::milp {
namespace {

constexpr int most_cut_rounds = 50;
constexpr int most_cut_rounds_of_a_heuristic = 3;
/// So many rounds together must gain this share.
constexpr int rounds_judged = 3;
constexpr double least_share_of_rounds = 0.05;
/// A first solution may be poor, so the gap counts as at most this share of the bound.
constexpr double widest_gap_share = 0.02;

/// Shares of a round's gain at the root, and of a branching's below it. `separate` may be a user's slow code.
constexpr double least_separation_share_at_root = 0.1;
constexpr double least_separation_share = 0.3;
constexpr double least_cutting_share = 0.1;
constexpr long longest_backoff = 1024;

}  // namespace

void Cutting::Backoff::note(bool has_paid) {
  waited_ = 0;
  pause_ = has_paid ? std::max(1L, pause_ / 2) : std::min(2 * pause_, longest_backoff);
}

bool Cutting::can_cut(const Worker& worker) const {
  return !worker.point.empty() && state_.settings().presolve && !state_.reduces_each_node();
}

bool Cutting::at_root(Worker& worker) {
  if (!can_cut(worker)) return true;
  separators.start_at(worker);
  std::vector<double> values{worker.value};
  while (length(values) <= (is_heuristic_ ? most_cut_rounds_of_a_heuristic : most_cut_rounds) && can_cut(worker)) {
    Rows cuts = separators.for_root(worker);
    if (cuts.empty()) break;
    const bool separates = !is_heuristic_ && separating_.is_due();
    if (!worker.revise(std::move(cuts)) || !worker.relax(separates ? 1 : 0)) return false;
    if (separates)
      separating_.note(worker.separation_gain > least_separation_share_at_root * (worker.value - values.back()));
    values.push_back(worker.value);
    if (length(values) <= rounds_judged) continue;
    const double gap =
        state_.best() ? std::min(state_.cutoff() - worker.value, widest_gap_share * std::abs(worker.value)) : 0;
    const double recent_gain = worker.value - values[values.size() - 1 - rounds_judged];
    if (!(recent_gain > least_share_of_rounds * std::max(worker.value - values.front(), gap))) break;
  }
  return true;
}

bool Cutting::at_node(Worker& worker, double branching_gain) {
  if (is_heuristic_) return true;
  if (state_.settings().separation == Separation::automatic && separating_.is_due()) {
    const double before = worker.value;
    const bool is_open = worker.separate_once();
    separating_.note(!is_open || worker.value - before > least_separation_share * branching_gain);
    if (!is_open) return false;
  }
  if (!can_cut(worker) || !cutting_.is_due()) return true;
  const double before = worker.value;
  Rows cuts = separators.for_node(worker);
  const bool is_open = cuts.empty() || (worker.revise(std::move(cuts)) && worker.relax(0));
  cutting_.note(!is_open || worker.value - before > least_cutting_share * branching_gain);
  return is_open;
}

}  // namespace geocut::milp
