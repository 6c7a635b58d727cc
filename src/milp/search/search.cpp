#include "milp/search/search.hpp"

#include "milp/presolve/tightening.hpp"
#include "milp/search/envelope.hpp"
#include "milp/search/tree.hpp"

namespace geocut::milp {
namespace {

constexpr long effort_an_outside_node = 30;
constexpr int least_rows_of_a_large_cover = 200;

/// Shows an outside solver what is left of the root, and ends its search once a cut or a value leaves the envelope.
class OutsideCallbacks final : public Callbacks {
 public:
  OutsideCallbacks(const ReducedModel& root, SearchState& state, Envelope& envelope)
      : root_(root), state_(state), envelope_(envelope) {}

  [[nodiscard]] bool is_lazy() const override { return state_.is_lazy(); }
  [[nodiscard]] bool has_enough() const override { return !envelope_.holds() || state_.has_enough(); }
  [[nodiscard]] std::optional<double> best() const override { return state_.best(); }
  void report_bound(double bound) override {
    if (envelope_.holds()) state_.report_bound(bound);
  }

  Rows check(Point candidate) override {
    envelope_.admit_candidate(candidate);
    if (!envelope_.holds()) return {};
    Rows cuts = handed_on(state_.check(root_.expanded(candidate)));
    if (!cuts.empty()) envelope_.admit_rejection(candidate, cuts);
    return cuts;
  }
  bool accepts(Point candidate) override {
    return envelope_.holds() && envelope_.has_room_for(candidate) && state_.check(root_.expanded(candidate)).empty();
  }
  Rows separate(Point fractional, NodeInfo node) override {
    if (node.depth > 0 && state_.settings().separation == Separation::root) return {};
    return handed_on(state_.separate(root_.expanded(fractional), node));
  }
  Rows pooled_cuts(Point point) override { return handed_on(state_.pooled_cuts(root_.expanded(point))); }
  void round(Point fractional) override {
    state_.search_locally(effort_an_outside_node);
    state_.round(root_.expanded(fractional));
  }

 private:
  Rows handed_on(Rows cuts) {
    for (Row& cut : cuts) {
      tighten(cut = root_.restricted(cut), root_.model.variables());
      envelope_.admit_cut(cut);
    }
    return cuts;
  }

  const ReducedModel& root_;
  SearchState& state_;
  Envelope& envelope_;
};

/// Whether the first-order method bounds the nodes.
bool takes_as_cover(const Model& model, const Settings& settings, const Callbacks& callbacks) {
  const bool is_ours = settings.solver == SolverName::own ||
                       (settings.yields_covers && length(model.rows()) >= least_rows_of_a_large_cover);
  return is_ours && callbacks.takes_rough_points() && CoverSearch::suits(model);
}

Settings on_own_tree(Settings settings) {
  settings.solver = SolverName::own;
  return settings;
}

class Search {
 public:
  Search(const Model& model, const Settings& settings, const Deadline& deadline, Callbacks& callbacks, WarmStart& start,
         Counts& counts)
      : is_cover_(takes_as_cover(model, settings, callbacks)),
        settings_(is_cover_ ? on_own_tree(settings) : settings),
        deadline_(deadline),
        counts_(counts),
        state_(model, settings_, deadline, callbacks, start.point, counts),
        costs_(model.size()),
        tree_(state_, costs_, ReducedModel(model, start.basis)),
        root_(tree_.worker()) {}

  bool run(WarmStart& start) {
    state_.width = width();
    if (is_cover_ && state_.width == Width::narrow) {
      if (const std::optional<bool> finished = tree_.search_cover(start.iterate))
        return *finished && !state_.has_enough();
    }
    return run_by_simplex(start.basis);
  }

 private:
  bool run_by_simplex(Basis& basis) {
    const bool is_own = settings_.solver == SolverName::own;
    // Costs are judged against the optimum, so a bound may show that they are narrow.
    if ((is_own || settings_.strong_root) && state_.width == Width::wide && !settings_.is_careful) {
      if (!solve_stated_lp()) return finish();
      state_.width = width();
    }
    is_stated_ = !is_own && !settings_.presolve && state_.width == Width::narrow && !settings_.only_estimates;
    if (!is_stated_) {
      if (!tree_.work_on_root(&basis)) return finish();
      if (settings_.only_estimates) return false;
      if (state_.reduces_each_node()) {
        state_.width = width();
        if (!state_.reduces_each_node() && !tree_.work_on_root()) return finish();
      }
    } else if (!envelope().holds() && !solve_stated_lp()) {
      return finish();
    }
    if (const MasterSolver* solver = outside_solver(settings_.solver)) {
      if (const std::optional<bool> finished = search_outside(*solver)) return *finished;
    }
    if (!counts_.searcher) counts_.searcher = SolverName::own;
    if (state_.reduces_each_node() && !root_.reduce(true)) return finish();
    const bool finished = tree_.branch();
    counts_.wide = state_.width == Width::wide;
    return finished && !state_.has_enough();
  }

  [[nodiscard]] Envelope envelope() const {
    const std::vector<double> point = root_.point.empty() ? root_.point : pick(root_.point, root_.lp.reduced().vars());
    return {root_.lp.reduced().model, root_.bound, point, state_.best(), settings_};
  }
  [[nodiscard]] Width width() const { return envelope().width(); }

  /// For the envelope alone. Returns false if the LP is infeasible.
  bool solve_stated_lp() {
    Relaxation lp(root_.lp.reduced().model, deadline_, state_.width);
    if (lp.solve() == LpStatus::infeasible) return false;
    root_.bound = lp.dual_bound().bound;
    root_.point = root_.lp.reduced().expanded(lp.point());
    return true;
  }

  bool finish() {
    state_.report_bound(infinity);
    return !state_.has_enough();
  }

  /// Returns nothing if our own tree has to search.
  std::optional<bool> search_outside(const MasterSolver& solver) {
    const MasterSolver::Abilities can = solver.abilities();
    Envelope limits = envelope();
    if (!limits.holds() || (state_.is_lazy() && !can.lazy_rows)) return std::nullopt;
    Settings settings = settings_;
    if (!can.threads) settings.threads = 1;
    const Basis basis = can.starts_from_basis && !is_stated_ ? root_.lp.reduced().basis : Basis();
    counts_.searcher = settings.solver;
    OutsideCallbacks callbacks(root_.lp.reduced(), state_, limits);
    const MasterSolver::Ending ending =
        solver.search(root_.lp.reduced().model, basis, settings, deadline_, callbacks, counts_);
    if (ending == MasterSolver::Ending::finished && limits.holds()) return finish();
    if (state_.has_enough() || counts_.nodes >= settings_.node_limit) return false;
    deadline_.check();
    counts_.failed = true;
    state_.width = Width::wide;
    return std::nullopt;
  }

  bool is_cover_;
  const Settings settings_;
  const Deadline& deadline_;
  Counts& counts_;
  SearchState state_;
  PseudoCosts costs_;
  Tree tree_;
  Worker& root_;
  bool is_stated_ = false;  ///< the solver gets the model with no work of ours on the root
};

}  // namespace

const MasterSolver* outside_solver(SolverName name) {
  switch (name) {
    case SolverName::cbc:
      return &cbc_solver();
    case SolverName::highs:
      return &highs_solver();
    case SolverName::scip:
      return &scip_solver();
    case SolverName::own:
      break;
  }
  return nullptr;
}

bool search(const Model& model, const Settings& settings, const Deadline& deadline, Callbacks& callbacks,
            WarmStart& start, Counts& counts) {
  start.basis.resize(model);
  return Search(model, settings, deadline, callbacks, start, counts).run(start);
}

}  // namespace geocut::milp
