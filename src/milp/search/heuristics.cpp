#include "milp/search/heuristics.hpp"

#include "milp/search/tree.hpp"

namespace geocut::milp {
namespace {

/// The local search takes only columns that cost at most this share of the gap.
constexpr double core_share = 0.02;
constexpr long quick_effort = 20;
constexpr long effort_a_node = 150;
constexpr long points_a_slowing = 100;
constexpr long longest_pause = 6;
constexpr long estimate_effort = 1000;
constexpr int most_rows_of_a_quick_lp = 800;

constexpr long iterations_a_dive = 1000;
constexpr long nodes_between_dives = 10;
constexpr double dive_share = 0.05;
constexpr double dive_share_with_no_solution = 0.5;
constexpr int dive_rules = 4;

constexpr long nodes_an_agreement = 100;
constexpr long nodes_a_core = 200;
constexpr long nodes_between_agreements = 20;
constexpr double neighbourhood_share = 0.1;

}  // namespace

void Heuristics::Turn::note(long nodes, long pause, bool has_gained) {
  fruitless_tries = has_gained ? 0 : fruitless_tries + 1;
  next_node = nodes + pause * (1 + fruitless_tries);
}

void Heuristics::before_root(const Worker& worker) {
  state_.search_locally(quick_effort);
  if (length(worker.lp.reduced().rows()) > most_rows_of_a_quick_lp && state_.settings().only_estimates)
    state_.search_locally(estimate_effort / 4);
}

/// The longer it finds nothing, the more points it passes over.
bool Heuristics::local_search_is_due() {
  if (std::exchange(best_searched_, state_.best()) != state_.best()) fruitless_points_ = 0;
  const long pause = std::min(fruitless_points_ / points_a_slowing, longest_pause);
  return fruitless_points_++ % (1 + pause) == 0;
}

void Heuristics::search_near(const Worker& worker) {
  IntList core = first_numbers(length(worker.point));
  std::erase_if(core, [&](int var) { return worker.point[var] < 0.5; });
  const double most = core_share * (state_.cutoff() - worker.dual->bound);
  for (int var = 0; var < length(worker.lp.variables()); ++var) {
    if (worker.lp.variables()[var].upper > 0 && worker.dual->reduced_costs[var] <= most)
      core.push_back(worker.lp.reduced().vars()[var]);
  }
  state_.search_near(worker.point, core, effort_a_node);
}

void Heuristics::search_locally(const Worker& worker, bool by_rounding) {
  if (worker.is_closed() || worker.point.empty()) return;
  if (!state_.settings().only_estimates && state_.searches_locally() && worker.dual) {
    if (local_search_is_due()) search_near(worker);
  } else if (state_.held == nullptr) {
    state_.search_locally(estimate_effort);
  }
  if (by_rounding && !worker.is_closed()) state_.round(worker.point);
}

void Heuristics::dive_from(Worker& worker, DiveRule rule, long iterations) {
  if (worker.is_closed() || worker.point.empty() || state_.reduces_each_node()) return;
  if (!diver_) diver_.emplace(state_, ReducedModel(Model()), state_.spent.dives);
  dive(*diver_, worker.node(), rule, iterations, state_, costs_);
}

void Heuristics::dive_at_root(Worker& worker) {
  dive_from(worker, DiveRule::rounding, iterations_a_dive + state_.spent.nodes);
}

bool Heuristics::can_search(const Worker& worker) const {
  return !worker.is_closed() && !worker.point.empty() && !state_.reduces_each_node() && state_.settings().presolve;
}

void Heuristics::search(Neighbourhood part, long node_limit) {
  ++state_.counts().neighbourhoods;
  Tree tree(state_, costs_, std::move(part), node_limit);
  if (tree.work_on_root()) tree.branch();
}

void Heuristics::search_agreement(const Worker& worker) {
  if (!can_search(worker)) return;
  if (std::optional<Neighbourhood> part = agreement_of(worker, state_.guide()))
    search(std::move(*part), nodes_an_agreement);
}

bool Heuristics::search_core(const Worker& worker) {
  const Settings& settings = state_.settings();
  // Where another solver is to prove the optimum, or no node is allowed, a core only gives solutions.
  const bool proves = settings.solver == SolverName::own && settings.node_limit > 0;
  if (!can_search(worker) || (!proves && cores_ > 0)) return false;
  std::optional<Neighbourhood> core = core_of(worker, state_.cutoff(), cores_++);
  if (!core) return false;
  if (!proves) core->outside_bound = -infinity;
  search(std::move(*core), nodes_a_core);
  return true;
}

void Heuristics::at_node(Worker& worker) {
  ++nodes_;
  const Effort& spent = state_.spent;
  const auto has_less = [&](long own, double share) {
    return static_cast<double>(own) < share * static_cast<double>(spent.nodes + spent.probes);
  };
  if (const std::optional<double> before = state_.best();
      nodes_ >= diving_.next_node && has_less(spent.dives, before ? dive_share : dive_share_with_no_solution)) {
    dive_from(worker, static_cast<DiveRule>(state_.counts().dives % dive_rules), iterations_a_dive);
    diving_.note(nodes_, nodes_between_dives, !before || state_.best() != before);
  }
  if (const std::optional<double> before = state_.best();
      before && nodes_ >= agreeing_.next_node && has_less(spent.neighbourhoods, neighbourhood_share)) {
    search_agreement(worker);
    agreeing_.note(nodes_, nodes_between_agreements, state_.best() != before);
  }
}

}  // namespace geocut::milp
