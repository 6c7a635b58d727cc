#include "milp/search/tree.hpp"

#include "base/parallel.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

/// A heuristic's tree gets so many iterations, and a tenth of those that the nodes have taken.
constexpr long least_effort_of_a_heuristic = 1000;
/// A plunge goes on within this share of the gap from the least bound, and with no solution for so many steps a level.
constexpr double plunge_share = 0.25;
constexpr int steps_a_level = 2;
constexpr int longest_plunge = 1000;
constexpr int most_open_covers = 150;
constexpr long gains_in_the_mean = 100;
/// A subtree gets a base of its own once that is so much smaller. Clp's work grows with the fixed columns too.
constexpr double least_fixed_share_to_shrink = 0.5;
constexpr int least_columns_to_shrink = 100;
constexpr double most_closed_share_to_restart = 0.5;
constexpr int most_solves_before_a_split = 100;

bool is_endless(BoundChange change) { return change.upper - change.lower > tolerance::long_range; }

/// With its share of its base.
double bytes_of(const Node& node) {
  if (node.cover) return node.cover->parent->bytes();
  const Model& model = node.parent.base->model;
  double base = 2.0 * sizeof(Variable) * model.size();
  for (const Row& row : model.rows()) base += 2.0 * sizeof(Row) + 1.0 * sizeof(Term) * length(row.terms);
  double own = 2.0 * sizeof(Node) + model.size() + length(model.rows());
  for (const auto& cut : node.parent.start->cuts)
    own += sizeof(cut) + 1.0 * sizeof(Term) * length(cut->terms) / static_cast<double>(cut.use_count());
  return own + base / static_cast<double>(node.parent.base.use_count());
}

/// On the way to one node. Each variable of that kind may need a few.
int most_endless_splits(const SearchState& state) {
  const auto is_endless_integer = [](const Variable& variable) {
    return variable.integer && is_endless({0, variable.lower, variable.upper});
  };
  const auto count = static_cast<int>(std::ranges::count_if(state.model().variables(), is_endless_integer));
  return (state.settings().yields_to_cbc ? 50 : 2000) + 4 * count;
}

Scope scope_of(double outside_bound) {
  if (std::isfinite(outside_bound)) return Scope::core;
  return outside_bound > 0 ? Scope::whole : Scope::heuristic;
}

}  // namespace

Tree::Tree(SearchState& state, PseudoCosts& costs, ReducedModel model)
    : Tree(state, costs, {std::move(model), infinity}, std::numeric_limits<long>::max()) {}

Tree::Tree(SearchState& state, PseudoCosts& costs, Neighbourhood part, long node_limit)
    : state_(state),
      costs_(costs),
      outside_bound_(part.outside_bound),
      scope_(scope_of(outside_bound_)),
      node_limit_(node_limit),
      effort_limit_(account() + least_effort_of_a_heuristic + state.spent.nodes / 10),
      most_endless_splits_(most_endless_splits(state)),
      worker_(state, std::move(part.reduced), account()),
      cutting_(state, scope_ == Scope::heuristic),
      heuristics_(state, costs),
      root_(state, scope_, worker_, cutting_, heuristics_) {}

long& Tree::account() const { return scope_ == Scope::heuristic ? state_.spent.neighbourhoods : state_.spent.nodes; }

bool Tree::has_nodes_left() const {
  if (scope_ == Scope::heuristic) return nodes_ < node_limit_ && account() <= effort_limit_;
  return state_.counts().nodes < state_.settings().node_limit &&
         (nodes_ < node_limit_ || outside_bound_ > state_.cutoff());
}

void Tree::report(double bound) {
  if (!has_failed_) state_.report_bound(std::min(bound, outside_bound_));
}

bool Tree::work_on_root(Basis* basis) {
  worker_.after_lp = [&] {
    const ReducedModel& reduced = worker_.lp.reduced();
    if (basis != nullptr) std::exchange(basis, nullptr)->update(reduced.basis, reduced.vars(), reduced.rows());
    state_.counts().publish();
    report(worker_.bound);
  };
  const bool is_open = root_.work();
  worker_.after_lp = [] {};
  if (!is_open) report(infinity);
  return is_open;
}

bool Tree::branch() {
  for (bool is_open = worker_.relax(0) && worker_.revise({}) && !worker_.settles_alone(); is_open;) {
    const Node root = worker_.node();
    const bool is_decided = search_frontier([&](Path& path) { split(worker_, path); }, worker_.bound);
    if (!std::exchange(is_restarting_, false)) return is_decided;
    ++state_.counts().restarts;
    is_open = worker_.enter(root) && worker_.relax(0) && worker_.revise({}) && work_on_root();
  }
  report(infinity);
  return true;
}

std::optional<bool> Tree::search_cover(Iterate& start) {
  heuristics_.before_root(worker_);
  if (state_.has_enough()) return false;
  CoverSearch& cover = cover_.emplace(state_);
  CoverWorker root(cover, CoverWorker::root_of(cover, start));
  bool is_decided = !root.work_on_root(start);
  if (!is_decided && !state_.settings().only_estimates) {
    if (!state_.counts().searcher) state_.counts().searcher = SolverName::own;
    const Node open = root.node();
    is_decided = search_frontier([&](Path& path) { path.push_back(open); }, open.bound);
  } else if (is_decided && !cover.has_given_up()) {
    report(infinity);
  }
  const bool has_given_up = cover.has_given_up();
  cover_.reset();
  return has_given_up ? std::nullopt : std::optional(is_decided);
}

/// Says whether it decided every node.
bool Tree::search_frontier(const std::function<void(Path&)>& split_root, double root_bound) {
  const int threads = scope_ == Scope::heuristic ? 1 : state_.settings().threads;
  closed_share_ = 0;
  frontier_.emplace(threads, bytes_of);
  frontier_->hold(0, root_bound);
  Path first;
  split_root(first);
  const auto work = [&](Worker& worker, int thread) {
    const auto next_node = [&] {
      const Unlocked unlocked(state_.held);
      return frontier_->take(thread);
    };
    if (thread == 0) plunge(worker, thread, std::move(first));
    while (std::optional<Node> node = next_node()) plunge(worker, thread, {std::move(*node)});
  };
  threads == 1 ? work(worker_, 0) : work_in_threads(work);
  const double undecided = frontier_->bound();
  if (!is_restarting_) report(undecided);
  return undecided > state_.cutoff() || undecided == infinity;
}

void Tree::work_in_threads(const std::function<void(Worker&, int)>& work) {
  const int threads = state_.settings().threads;
  state_.held = &mutex_;
  for_each_in_parallel(threads, threads, [&](int thread) {
    const std::lock_guard lock(mutex_);
    try {
      std::optional<Worker> own;
      work(thread == 0 ? worker_ : own.emplace(state_, ReducedModel(Model()), account()), thread);
    } catch (...) {
      has_failed_ = true;
      frontier_->stop();
      throw;
    }
  });
  state_.held = nullptr;
}

void Tree::plunge(Worker& worker, int thread, Path path) {
  bool has_closed_a_node = false;
  for (int steps = 0; !path.empty() && (steps == 0 || is_near_best(path.back(), steps, has_closed_a_node)); ++steps) {
    frontier_->hold(thread, path.front().bound);
    report(frontier_->bound());
    if (must_stop_before(path.back())) {
      frontier_->stop();
      break;
    }
    if (path.size() > 1 && frontier_->idle_threads() > 0) {
      frontier_->add(path.front().bound, path.front());
      path.erase(path.begin());
    }
    const Node node = std::move(path.back());
    path.pop_back();
    const std::size_t waiting = path.size();
    if (scope_ != Scope::heuristic) state_.counts().open_nodes = frontier_->open_count() + length(path);
    if (node.bound <= state_.cutoff()) expand(worker, node, path);
    has_closed_a_node = path.size() == waiting;
    if (has_closed_a_node) closed_share_ += std::exp2(-node.depth);
  }
  for (const Node& node : path) frontier_->add(node.bound, node);
}

bool Tree::is_near_best(const Node& node, int steps, bool has_closed_a_node) const {
  // Dives from many places give the local search more chances, but each open node keeps a cover.
  if (cover_) return !has_closed_a_node || frontier_->open_count() >= most_open_covers;
  if (state_.reduces_each_node()) return true;
  if (!state_.best()) return steps <= steps_a_level * node.depth;
  const double least = std::min(frontier_->bound(), node.bound);
  return steps < longest_plunge && node.bound <= least + plunge_share * (state_.cutoff() - least);
}

bool Tree::must_stop_before(const Node& node) {
  if (has_failed_ || state_.has_enough() || (cover_ && cover_->has_given_up())) return true;
  if (node.bound > state_.cutoff()) return false;
  if (!has_nodes_left()) return true;
  // Past the bound outside, a core proves no more.
  if (scope_ == Scope::core && state_.best() && frontier_->bound() > outside_bound_) return true;
  is_restarting_ = is_restarting_ || (closed_share_ <= most_closed_share_to_restart && root_.has_much_to_fix());
  return is_restarting_;
}

/// Puts the node's children on the path, unless it closes.
void Tree::expand(Worker& worker, const Node& node, Path& path) {
  ++nodes_;
  Counts& counts = state_.counts();
  ++(scope_ == Scope::heuristic ? counts.neighbourhood_nodes : counts.nodes);
  counts.publish();
  if (!cover_) {
    if (work_on(worker, node)) split(worker, path);
  } else if (CoverWorker own(*cover_, node); own.work_on_node()) {
    std::ranges::move(own.split(), std::back_inserter(path));
  } else if (cover_->has_given_up()) {
    frontier_->abandon(node.bound);
  }
}

bool Tree::work_on(Worker& worker, const Node& node) {
  if (!solve(worker, node)) return false;
  if (worker.point.empty()) return true;
  if (!state_.reduces_each_node() && !cutting_.at_node(worker, branching_gain_)) return false;
  heuristics_.search_locally(worker, true);
  if (scope_ != Scope::heuristic && &worker == &worker_) heuristics_.at_node(worker);
  if (worker.is_closed() || !worker.revise({})) return false;
  const bool shrinks = !state_.reduces_each_node() && state_.settings().presolve &&
                       length(worker.lp.variables()) >= least_columns_to_shrink &&
                       worker.fixed_share() >= least_fixed_share_to_shrink;
  return (!shrinks || worker.reduce(true)) && !worker.settles_alone();
}

/// What the first LP gains is due to the branching alone.
bool Tree::solve(Worker& worker, const Node& node) {
  if (!worker.enter(node)) return false;
  bool is_noted = false;
  const auto note_gain = [&] {
    const double gain = std::min(worker.value, state_.cutoff()) - node.parent_value;
    if (std::exchange(is_noted, true) || !std::isfinite(gain)) return;
    costs_.note(node.parent.base->vars()[node.change.value().var], node.move, gain);
    branching_gain_ += (gain - branching_gain_) / static_cast<double>(std::min(nodes_, gains_in_the_mean));
  };
  const Separation separation = state_.settings().separation;
  const bool separates =
      separation == Separation::always || (separation == Separation::automatic && state_.reduces_each_node());
  worker.after_lp = note_gain;
  const bool is_open = worker.relax(separates && scope_ != Scope::heuristic ? 1 : 0);
  worker.after_lp = [] {};
  if (worker.value == infinity) note_gain();
  return is_open;
}

/// Puts the node's children on the path, unless it closes on the way.
void Tree::split(Worker& worker, Path& path) {
  const auto solve_again = [&] { return worker.relax(0) && worker.revise({}) && !worker.settles_alone(); };
  bool has_taken_care = false;
  for (int solves = 0;; ++solves) {
    const bool is_patient = solves < most_solves_before_a_split;
    // The rows may have carried a fixing to a variable that the point has elsewhere.
    if (is_patient && !worker.lp.has_point_within_bounds()) {
      if (solve_again()) continue;
      return;
    }
    const bool may_probe = is_patient && scope_ != Scope::heuristic;
    const Choice choice =
        state_.reduces_each_node() ? most_fractional(worker) : most_promising(worker, state_, costs_, may_probe);
    switch (choice.kind) {
      case Choice::Kind::split:
        return add_children(worker, choice, path);
      case Choice::Kind::close:
        return;
      case Choice::Kind::narrow:
        if (!worker.narrow(choice.change) || !solve_again()) return;
        break;
      case Choice::Kind::none:
        if (scope_ == Scope::heuristic) return;
        if (std::exchange(has_taken_care, true)) {
          state_.counts().stall = Stall::wide_numbers;
          return frontier_->abandon(worker.bound);
        }
        // The last integer variables may have been fixed after the LP.
        if (!solve_again()) return;
        state_.width = Width::wide;
        if (!worker.reduce(false) || !solve_again()) return;
        break;
    }
  }
}

void Tree::add_children(Worker& worker, const Choice& choice, Path& path) {
  if (worker.endless_splits >= most_endless_splits_) {
    state_.counts().stall = Stall::endless_range;
    if (state_.settings().yields_to_cbc) frontier_->stop();
    return frontier_->abandon(worker.bound);
  }
  const double value = worker.point.empty() ? 0 : worker.value_of(choice.change.var);
  const Node parent = worker.node();
  for (const BoundChange change : {choice.other, choice.change}) {
    Node child = parent;
    child.change = change;
    ++child.depth;
    child.parent_value = worker.value;
    child.move = std::clamp(value, change.lower, change.upper) - value;
    // A plunge into an endless side might never come back, so that one waits its turn.
    if (is_endless(change)) {
      ++child.endless_splits;
      frontier_->add(parent.bound, std::move(child));
    } else {
      path.push_back(std::move(child));
    }
  }
}

}  // namespace geocut::milp
