#include "milp/search/cover_worker.hpp"

#include "base/memory.hpp"
#include "base/parallel.hpp"
#include "milp/cover/cover_cuts.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

/// The point is rough, so a row that it breaks by less may hold.
constexpr double rough_violation = 0.05;
constexpr int separations_at_root = 100;

constexpr CoverLp::Effort first_effort{0.05, 3000};
constexpr CoverLp::Effort effort_between_cuts{0.05, 600};
constexpr CoverLp::Effort effort_at_nodes{0.3, 1500};

/// A subtree grows exponentially with its gap to the budget. So the wider that is, the smaller a gain still pays for a
/// round of cuts. These were fitted on uniform disk covers.
double least_gain_a_round(double gap) { return std::max(6e-4, 0.3 * std::exp(-6.5 * gap)); }
constexpr double least_gap_to_cut = 0.1;
constexpr double least_gap_to_cut_a_node = 0.55;
/// A wide gap may only show a poor solution, so the rounds below the root are rationed.
constexpr int most_rounds_at_a_node = 8;
constexpr int nodes_a_round = 4;
constexpr int cuts_a_round = 150;
/// The first rounds find cuts wherever they look.
constexpr int first_seeds = 300;
constexpr int more_seeds_a_round = 30;

constexpr long effort_for_an_estimate = 1000;
/// The local search takes only columns that are in use, or cost at most this share of the gap.
constexpr double core_share_of_gap = 0.005;
constexpr double least_core_value = 0.01;

}  // namespace

CoverWorker::CoverWorker(CoverSearch& search, Node node)
    : search_(search),
      state_(search.state),
      node_(std::move(node)),
      log_(*node_.cover->log),
      random_(state_.settings().seed + state_.counts().nodes) {}

Node CoverWorker::root_of(CoverSearch& search, const Iterate& start) {
  const auto stated = std::make_shared<const Cover>(search.stated(start));
  Node root;
  root.cover =
      std::make_shared<CoverCase>(CoverCase{stated, stated->no_fixings(), stated->iterate, &search.state.log()});
  return root;
}

Node CoverWorker::node() const {
  Node now = node_;
  now.cover = std::make_shared<CoverCase>(
      CoverCase{std::make_shared<const Cover>(*cover_), cover_->no_fixings(), cover_->iterate, &log_});
  return now;
}

bool CoverWorker::is_closed() const {
  return node_.bound == infinity || std::max(node_.bound, state_.bound()) > state_.cutoff() || state_.has_enough() ||
         search_.has_given_up();
}

bool CoverWorker::enter() {
  const Unlocked unlocked(state_.held);
  const CoverCase& own = *node_.cover;
  cover_ = own.parent->reduced(own.fixings, own.start, log_);
  return cover_.has_value();
}

bool CoverWorker::reduce(Fixings fixings) {
  const Unlocked unlocked(state_.held);
  lp_.reset();
  cover_ = cover_->reduced(std::move(fixings), cover_->iterate, log_);
  return cover_.has_value();
}

/// Below the root, the other threads have nodes of their own.
int CoverWorker::threads() const { return state_.held == nullptr ? state_.settings().threads : 1; }

/// Does the work without the lock, and counts its steps.
void CoverWorker::on_lp(const std::function<void(CoverLp&)>& work) {
  const long steps = lp_ ? lp_->steps() : 0;
  const double tiles = lp_ ? lp_->work() : 0;
  {
    const Unlocked unlocked(state_.held);
    work(lp_ ? *lp_ : lp_.emplace(*cover_, state_.deadline()));
  }
  state_.counts().lp_iterations += lp_->steps() - steps;
  search_.lp_work += lp_->work() - tiles;
}

bool CoverWorker::solve(CoverLp::Effort effort) {
  const int budget = search_.budget();
  on_lp([&](CoverLp& lp) { lp.solve(budget, effort); });
  log_.bound(lp_->proof());
  estimate_ = lp_->estimate();
  if (node_.depth == 0) search_.root_estimate = estimate_;
  node_.bound = std::max(node_.bound, search_.objective_from(lp_->proof()));
  if (node_.depth == 0) {
    state_.counts().publish();
    state_.report_bound(node_.bound);
  }
  return !is_closed();
}

/// Checks the rounded point if it is a better solution of the rows. Says whether the cover has gained rows by that.
bool CoverWorker::take_rows_against(const std::vector<double>& values) {
  int cost = cover_->fixed_cost();
  for (int column = 0; column < cover_->size(); ++column)
    cost += values[column] > 0 ? cover_->columns()[column].cost : 0;
  if (cost > search_.budget()) return false;
  for (int row = 0; row < length(cover_->sides()); ++row) {
    if (cover_->slack(row, values) < 0) return false;
  }
  const std::vector<double> candidate = cover_->expanded(values);
  const Rows rows = state_.check(candidate);
  if (rows.empty()) return false;
  if (!search_.take(rows, candidate, tolerance::violation, *cover_)) search_.give_up();
  return true;
}

/// Says whether the cover has gained any.
bool CoverWorker::take_rows(bool separates) {
  std::vector<double> values = cover_->iterate.point;
  if (state_.is_lazy()) {
    const std::vector<double> point = cover_->expanded(values);
    if (search_.take(state_.pooled_cuts(point), point, rough_violation, *cover_)) return true;
    if (separates && search_.take(state_.separate(point, {node_.depth, node_.bound}), point, rough_violation, *cover_))
      return true;
  }
  for (double& value : values) value = value > 0.5 ? 1 : 0;
  return take_rows_against(values);
}

bool CoverWorker::relax(CoverLp::Effort effort, int separations) {
  for (int budget = search_.budget(); solve(effort); budget = search_.budget()) {
    const bool has_new_rows = take_rows(separations-- > 0);
    if (is_closed() || (has_new_rows && !reduce(cover_->no_fixings()))) return false;
    if (!has_new_rows && search_.budget() == budget) return true;
  }
  return false;
}

bool CoverWorker::fix() {
  const Fixings fixings = lp_->fixings(search_.budget());
  if (fixings == cover_->no_fixings()) return true;
  log_.fix(lp_->proof());
  return reduce(fixings);
}

void CoverWorker::seek_solutions() {
  if (state_.settings().only_estimates) return state_.search_locally(effort_for_an_estimate);
  if (!state_.searches_locally() || !search_.local_search_is_due()) return;
  const std::vector<double> point = cover_->expanded(cover_->iterate.point);
  IntList core = first_numbers(length(point));
  std::erase_if(core, [&](int var) { return point[var] < least_core_value; });
  const double most = core_share_of_gap * std::min(search_.budget() - lp_->proof().bound(), 2.0);
  for (int column = 0; column < cover_->size(); ++column) {
    if (lp_->reduced_cost(column) <= most) core.push_back(cover_->columns()[column].name);
  }
  search_.search_near(point, core, threads());
}

/// The estimates are noisy, so it judges the last third of the rounds together. Threads speed a tree up more than a
/// round.
bool CoverWorker::cut_while_it_pays() {
  constexpr int least_rounds_judged = 3;
  std::vector<double> estimates{estimate_};
  for (int round = 0; state_.settings().presolve && (node_.depth == 0 || round < most_rounds_at_a_node); ++round) {
    const double gap = search_.budget() - estimate_;
    const int judged = std::max(least_rounds_judged, round / 3);
    if (gap < least_gap_to_cut) break;
    if (round >= judged && estimate_ - estimates[round - judged] < judged * threads() * least_gain_a_round(gap)) break;
    search_.rounds_at_nodes += node_.depth > 0 ? 1 : 0;
    const HalfEffort effort{cuts_a_round, threads(), first_seeds + more_seeds_a_round * round};
    int added = 0;
    {
      const Unlocked unlocked(state_.held);
      lp_.reset();
      added = renew_halves(*cover_, search_.locality, effort, random_, log_);
    }
    state_.counts().zero_half_cuts += added;
    if (!reduce(cover_->no_fixings()) || !relax(effort_between_cuts, node_.depth == 0 ? 1 : 0)) return false;
    seek_solutions();
    if (is_closed() || !fix()) return false;
    if (added == 0) break;
    estimates.push_back(estimate_);
  }
  return true;
}

bool CoverWorker::work_on_root(Iterate& start) {
  if (!enter()) return false;
  const bool is_open = relax(first_effort, separations_at_root);
  if (cover_) start = search_.in_model(*cover_);
  if (!is_open) return false;
  seek_solutions();
  if (!is_closed()) state_.round(cover_->expanded(cover_->iterate.point));
  return !is_closed() && fix() && (state_.settings().only_estimates || cut_while_it_pays());
}

bool CoverWorker::work_on_node() {
  const bool separates = state_.settings().separation != Separation::root;
  if (!enter() || !relax(effort_at_nodes, separates ? 1 : 0)) return false;
  seek_solutions();
  if (!is_closed()) state_.round(cover_->expanded(cover_->iterate.point));
  if (is_closed() || !fix()) return false;
  const bool cuts = node_.depth > 0 && search_.budget() - estimate_ > least_gap_to_cut_a_node &&
                    search_.rounds_at_nodes * nodes_a_round < state_.counts().nodes;
  if (cuts && !cut_while_it_pays()) return false;
  // With no column left the node is one point, and its check closes it.
  if (cover_->size() == 0 && !relax(effort_at_nodes, 0)) return false;
  if (cover_->size() == 0 || node_.cover->bytes > memory_budget() / 4 / state_.settings().threads) search_.give_up();
  return !search_.has_given_up();
}

std::vector<Node> CoverWorker::split() {
  const int budget = search_.budget();
  CoverSplit split{};
  on_lp([&](CoverLp& lp) { split = search_.branching.choose(*cover_, lp, estimate_, budget); });
  lp_.reset();
  const auto parent = std::make_shared<const Cover>(*std::move(cover_));
  const std::array<CaseLog*, 2> logs = log_.split(parent->columns()[split.column].name);
  const double bytes = node_.cover->bytes + parent->bytes();
  std::vector<Node> children;
  for (const int side : {0, 1}) {
    CoverLp::Probe& probe = split.children[side];
    if (probe.closing) {
      logs[side]->bound(*probe.closing);
      continue;
    }
    Fixings fixings = parent->no_fixings();
    fixings[split.column] = static_cast<Fixing>(side);
    Node& child = children.emplace_back(node_);
    ++child.depth;
    child.cover =
        std::make_shared<CoverCase>(CoverCase{parent, std::move(fixings), std::move(probe.iterate), logs[side], bytes});
  }
  return children;
}

}  // namespace geocut::milp
