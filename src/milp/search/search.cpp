#include "milp/search/search.hpp"

#include "milp/backends/coin/cbc_search.hpp"
#include "milp/presolve/tightening.hpp"
#include "milp/search/tree.hpp"

namespace geocut::milp {
namespace {

/// CBC's values hold to a relative 1e-10 or so, which past this hides a step of 1.
constexpr double largest_integral_objective = 1e7;
constexpr double largest_integral_cost = 1e5;
constexpr long effort_a_cbc_node = 30;

/// Shows CBC what is left of the root, and ends its search at a row or a value that it cannot be trusted with.
class RootCallbacks final : public Callbacks {
 public:
  RootCallbacks(const ReducedModel& reduced, SearchState& state, double resolution)
      : reduced_(reduced), state_(state), resolution_(resolution) {}

  [[nodiscard]] bool is_lazy() const override { return state_.is_lazy(); }
  [[nodiscard]] bool has_enough() const override { return too_wide_ || state_.has_enough(); }
  [[nodiscard]] std::optional<double> best() const override { return state_.best(); }
  void report_bound(double bound) override {
    if (!too_wide_) state_.report_bound(bound);
  }

  Rows check(Point candidate) override {
    const double cost = reduced_.model.objective(candidate) - reduced_.model.constant();
    too_wide_ = too_wide_ || (resolution_ < infinity && std::abs(cost) >= largest_integral_objective);
    Rows rows = restricted(state_.check(reduced_.expanded(candidate)));
    const auto moves_lp = [&](const Row& row) { return row.violation(candidate) > 1e-8; };
    too_wide_ = too_wide_ || (!rows.empty() && std::ranges::none_of(rows, moves_lp));
    return rows;
  }
  Rows separate(Point fractional) override {
    const std::vector<double> point = reduced_.expanded(fractional);
    return restricted(state_.separate(point));
  }
  void round(Point fractional) override {
    state_.search_locally(effort_a_cbc_node);
    state_.round(reduced_.expanded(fractional));
  }

 private:
  Rows restricted(Rows rows) {
    for (Row& row : rows) {
      tighten(row = reduced_.restricted(row), reduced_.model.variables());
      too_wide_ = too_wide_ || is_wide(row, reduced_.model.variables());
    }
    return rows;
  }

  const ReducedModel& reduced_;
  SearchState& state_;
  double resolution_;
  bool too_wide_ = false;
};

Width width_of(const Model& model, double bound, const SearchState& state, const Settings& settings) {
  // The optimum lies between the bound and the best.
  const double least_size = std::max({bound, -state.best().value_or(0), 0.0});
  const auto is_huge = [](const Variable& variable) { return std::abs(variable.objective) >= largest_integral_cost; };
  const bool hides_steps = settings.resolution < infinity &&
                           (std::ranges::any_of(model.variables(), is_huge) ||
                            (std::isfinite(bound) && std::abs(bound - model.constant()) >= largest_integral_objective));
  return settings.brancher == Brancher::wide || hides_steps || is_wide(model, least_size) ? Width::wide : Width::narrow;
}

}  // namespace

void search(const Model& model, const Settings& settings, const Deadline& deadline, Callbacks& callbacks,
            WarmStart& start, Outcome& outcome) {
  SearchState state(model, settings, deadline, callbacks, start.point);
  Tree tree(settings, deadline, state, outcome);
  start.basis.resize(model);
  Node root{ReducedModel(model, start.basis)};
  const auto finish = [&] {
    state.report_bound(infinity);
    outcome.finished = !callbacks.has_enough();
  };
  tree.width = width_of(model, root.bound, state, settings);
  const bool is_stated = !settings.presolve && tree.width == Width::narrow && settings.node_limit > 0;
  if (!is_stated) {
    if (!tree.work_on_root(root, start.basis)) return finish();
    if (settings.node_limit == 0) return;
    tree.width = width_of(root.reduced.model, root.bound, state, settings);
  }
  if (settings.brancher == Brancher::cbc && tree.width == Width::narrow) {
    RootCallbacks root_callbacks(root.reduced, state, settings.resolution);
    search_on_cbc(root.reduced.model, is_stated ? Basis() : root.reduced.basis, settings, deadline, root_callbacks,
                  outcome);
    if (outcome.finished) return finish();
    if (callbacks.has_enough() || outcome.nodes >= settings.node_limit) return;
    deadline.check();
    // CBC met a point or a row that its tolerances could not settle.
    tree.width = Width::wide;
  }
  outcome.wide = tree.width == Width::wide;
  tree.branch(root);
  outcome.finished = outcome.finished && !callbacks.has_enough();
}

}  // namespace geocut::milp
