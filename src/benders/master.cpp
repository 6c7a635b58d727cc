#include "benders/master.hpp"

#include "milp/model/width.hpp"
#include "milp/search/row_weighting.hpp"

namespace geocut::benders {
namespace {

/// Where the subproblem binds so hard that proposals gain nothing, exact searches do better.
constexpr int most_fruitless_proposals = 25;

std::optional<double> if_finite(double value) { return value < infinity ? std::optional(value) : std::nullopt; }

}  // namespace

/// Seeks a part's own optimum, as far as that could be in a better solution of the whole.
class Master::RoundCallbacks final : public milp::Callbacks {
 public:
  RoundCallbacks(Master& master, Part& part)
      : master_(master),
        part_(part),
        others_bound_(master.parts_.total(&Part::bound, &part)),
        others_cost_(master.parts_.total(&Part::cost, &part)) {}

  [[nodiscard]] bool is_lazy() const override { return false; }
  [[nodiscard]] bool has_enough() const override {
    return master_.state_.closed() || master_.state_.meets_bound(others_cost_ + part_.cost);
  }
  [[nodiscard]] std::optional<double> best() const override {
    return if_finite(std::min(part_.cost, master_.state_.best().value_or(infinity) - others_bound_));
  }
  void report_bound(double bound) override {
    part_.bound = std::max(part_.bound, bound);
    master_.state_.report_bound(bound == infinity ? bound : others_bound_ + part_.bound);
  }

  void round(milp::Point fractional) override {
    // The root's point has had its turn.
    if (std::exchange(past_root_, true) && others_cost_ < infinity)
      master_.state_.round(master_.parts_.joined(part_, fractional));
  }

  milp::Rows check(milp::Point candidate) override {
    const milp::Model& stated = master_.state_.master();
    std::vector<double> joint = master_.parts_.joined(part_, candidate);
    for (const int row : part_.rows) {
      if (!holds(stated.rows()[row], joint, stated.variables()))
        return master_.parts_.restricted({stated.rows()[row]}, part_);
    }
    if (const double cost = part_.model.objective(candidate); cost < part_.cost) {
      part_.cost = cost;
      master_.parts_.point = std::move(joint);
      master_.verdict_ = Verdict::none;
      master_.check_joint_point();
    }
    return {};
  }

 private:
  Master& master_;
  Part& part_;
  double others_bound_;
  double others_cost_;
  bool past_root_ = false;
};

/// Gives a search of one part the decomposition's cuts.
class Master::TreeCallbacks final : public milp::Callbacks {
 public:
  enum class Aim { optimum, root_cuts };

  TreeCallbacks(Master& master, const Part& part, Aim aim)
      : state_(master.state_),
        parts_(master.parts_),
        part_(part),
        aim_(aim),
        others_(parts_.total(&Part::cost, &part)) {}

  [[nodiscard]] bool is_lazy() const override { return true; }
  [[nodiscard]] bool has_enough() const override {
    return (aim_ == Aim::optimum ? undone_ : checked_) || state_.closed();
  }
  [[nodiscard]] bool undone() const { return undone_; }
  [[nodiscard]] std::optional<double> best() const override {
    return if_finite(state_.best().value_or(infinity) - others_);
  }
  void report_bound(double bound) override {
    if (!undone_) state_.report_bound(others_ + bound);
  }

  milp::Rows check(milp::Point candidate) override {
    checked_ = true;
    return taken(state_.check(parts_.joined(part_, candidate)));
  }
  milp::Rows separate(milp::Point fractional) override {
    milp::Rows cuts = state_.separate(parts_.joined(part_, fractional));
    // No fractional point is worth a new tree.
    if (aim_ == Aim::optimum) std::erase_if(cuts, [&](const milp::Row& cut) { return undoes(cut); });
    return taken(std::move(cuts));
  }
  void round(milp::Point fractional) override { state_.round(parts_.joined(part_, fractional)); }

 private:
  [[nodiscard]] bool undoes(const milp::Row& cut) const {
    return !parts_.dominance.survives(cut, state_.master().variables());
  }
  milp::Rows taken(milp::Rows cuts) {
    undone_ = undone_ || std::ranges::any_of(cuts, [&](const milp::Row& cut) { return undoes(cut); });
    return parts_.restricted(std::move(cuts), part_);
  }

  DriverState& state_;
  const Parts& parts_;
  const Part& part_;
  Aim aim_;
  double others_;
  bool undone_ = false;
  bool checked_ = false;
};

void Master::rebuild(Reductions reductions) {
  if (!state_.settings().presolve) reductions = Reductions::none;
  if (made_ == reductions && !state_.has_new_cuts()) return;
  made_ = reductions;
  verdict_ = Verdict::none;
  state_.extend_master();
  const bool solvable = parts_.rebuild(state_.master(), reductions, state_.settings(), state_.context().deadline);
  state_.report_bound(solvable ? parts_.total(&Part::bound) : infinity);
  if (!solvable || reductions == Reductions::none) return;
  Stats& stats = state_.context().stats;
  stats.keep_largest("master_parts", length(parts_.all));
  stats.keep_largest("presolved_rows", length(parts_.all.back().rows));
  stats.keep_largest("presolved_columns", length(parts_.all.back().vars));
}

void Master::prepare(Reductions reductions) {
  const milp::Settings& settings = state_.settings();
  for (rebuild(reductions); !state_.closed() && settings.presolve; rebuild(reductions)) {
    const bool proposes = settings.local_search && fruitless_proposals_ < most_fruitless_proposals &&
                          milp::RowWeighting::suits(parts_.all.back().model);
    const std::pair before{state_.bound(), state_.best()};
    if (proposes || parts_.all.size() > 1) estimate();
    if (!proposes || verdict_ != Verdict::rejected || !state_.has_new_cuts()) return;
    state_.context().stats.add("proposals");
    fruitless_proposals_ = before == std::pair{state_.bound(), state_.best()} ? fruitless_proposals_ + 1 : 0;
  }
}

void Master::estimate() {
  for (Part& part : parts_.all) {
    if (!std::exchange(part.estimated, true)) solve(part, 0);
  }
  check_joint_point();
}

void Master::cut_relaxation() {
  if (state_.closed() || !state_.uses_fractional_points()) return;
  if (parts_.all.size() > 1) rebuild(Reductions::joint);
  if (state_.closed()) return;
  TreeCallbacks callbacks(*this, parts_.all.back(), TreeCallbacks::Aim::root_cuts);
  search(parts_.all.back(), callbacks, 0);
}

bool Master::has_enough() const { return state_.closed() || state_.meets_bound(parts_.total(&Part::cost)); }

bool Master::solve() {
  const int node_limit = state_.settings().node_limit;
  if (!std::ranges::all_of(parts_.all, [&](Part& part) { return solve(part, node_limit); })) return false;
  check_joint_point();
  return true;
}

bool Master::solve(Part& part, int node_limit) {
  if (part.solved() || has_enough()) return true;
  RoundCallbacks callbacks(*this, part);
  return search(part, callbacks, node_limit).finished || callbacks.has_enough();
}

Master::TreeEnd Master::search_lazily() {
  const int node_limit = state_.settings().node_limit;
  for (Part& part : std::span(parts_.all).first(parts_.all.size() - 1)) {
    RoundCallbacks callbacks(*this, part);
    if (!part.solved() && !callbacks.has_enough()) search(part, callbacks, node_limit);
    if (state_.closed()) return TreeEnd::finished;
    if (!part.solved()) return TreeEnd::undone;
    for (const int var : part.vars) parts_.dominance.settle(var);
  }
  TreeCallbacks callbacks(*this, parts_.all.back(), TreeCallbacks::Aim::optimum);
  const bool finished = search(parts_.all.back(), callbacks, node_limit).finished || state_.closed();
  return finished ? TreeEnd::finished : (callbacks.undone() ? TreeEnd::undone : TreeEnd::stopped);
}

milp::Outcome Master::search(Part& part, milp::Callbacks& callbacks, int node_limit) {
  milp::Settings settings = state_.settings();
  settings.node_limit = node_limit;
  // Each round's local search takes another path.
  settings.seed += milp::RowWeighting::suits(part.model) ? length(part.rows) : 0;
  milp::WarmStart start{parts_.basis.part(part.vars, part.rows), pick(parts_.point, part.vars)};
  // Near a cover that the subproblem keeps rejecting lie more of its kind.
  if (node_limit == 0 && fruitless_proposals_ > 0 && fruitless_proposals_ % 2 == 0) start.point.clear();
  const milp::Outcome outcome = state_.search(part.model, settings, callbacks, start);
  parts_.basis.update(start.basis, part.vars, part.rows);
  return outcome;
}

void Master::check_joint_point() {
  if (verdict_ != Verdict::none || state_.closed()) return;
  if (parts_.total(&Part::cost) < state_.best().value_or(infinity))
    verdict_ = state_.check(parts_.point).empty() ? Verdict::accepted : Verdict::rejected;
}

}  // namespace geocut::benders
