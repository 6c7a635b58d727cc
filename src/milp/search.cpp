#include "milp/search.hpp"

#include "milp/cbc_search.hpp"
#include "milp/tightening.hpp"
#include "milp/tree.hpp"

namespace geocut::milp {
namespace {

/// CBC's values hold to a relative 1e-10 or so, which past this hides a step of 1.
constexpr double largest_whole_objective = 1e7;
constexpr double largest_whole_cost = 1e5;
constexpr long effort_a_cbc_node = 30;

/// Shows CBC what is left of the root, and ends its search at a row or a value that it cannot be trusted with.
class RootGuide final : public Guide {
 public:
  RootGuide(const Slice& slice, Referee& referee, double resolution)
      : slice_(slice), referee_(referee), resolution_(resolution) {}

  [[nodiscard]] bool is_lazy() const override { return referee_.is_lazy(); }
  [[nodiscard]] bool has_enough() const override { return too_wide_ || referee_.has_enough(); }
  [[nodiscard]] std::optional<double> best() const override { return referee_.best(); }
  void prove(double bound) override {
    if (!too_wide_) referee_.prove(bound);
  }

  Rows judge(Point candidate) override {
    const double cost = slice_.model.objective(candidate) - slice_.model.constant();
    too_wide_ = too_wide_ || (resolution_ < infinity && std::abs(cost) >= largest_whole_objective);
    Rows rows = restricted(referee_.judge(slice_.expanded(candidate)));
    const auto moves_lp = [&](const Row& row) { return row.violation(candidate) > 1e-8; };
    too_wide_ = too_wide_ || (!rows.empty() && std::ranges::none_of(rows, moves_lp));
    return rows;
  }
  Rows separate(Point fractional) override {
    const std::vector<double> point = slice_.expanded(fractional);
    return restricted(referee_.separate(point));
  }
  void round(Point fractional) override {
    referee_.search_locally(effort_a_cbc_node);
    referee_.round(slice_.expanded(fractional));
  }

 private:
  Rows restricted(Rows rows) {
    for (Row& row : rows) {
      tighten(row = slice_.restricted(row), slice_.model.variables());
      too_wide_ = too_wide_ || is_wide(row, slice_.model.variables());
    }
    return rows;
  }

  const Slice& slice_;
  Referee& referee_;
  double resolution_;
  bool too_wide_ = false;
};

Width width_of(const Model& model, double bound, const Referee& referee, const Settings& settings) {
  // The optimum lies between the bound and the best.
  const double least_size = std::max({bound, -referee.best().value_or(0), 0.0});
  const auto is_huge = [](const Variable& variable) { return std::abs(variable.objective) >= largest_whole_cost; };
  const bool hides_steps = settings.resolution < infinity &&
                           (std::ranges::any_of(model.variables(), is_huge) ||
                            (std::isfinite(bound) && std::abs(bound - model.constant()) >= largest_whole_objective));
  return settings.brancher == Brancher::wide || hides_steps || is_wide(model, least_size) ? Width::wide : Width::narrow;
}

}  // namespace

void search(const Model& model, const Settings& settings, const Deadline& deadline, Guide& guide, WarmStart& start,
            Outcome& outcome) {
  Referee referee(model, settings, deadline, guide, start.point);
  Tree tree(settings, deadline, referee, outcome);
  start.basis.resize(model);
  Node root{Slice(model, start.basis)};
  const auto finish = [&] {
    referee.prove(infinity);
    outcome.finished = !guide.has_enough();
  };
  tree.width = width_of(model, root.bound, referee, settings);
  const bool is_stated = !settings.presolve && tree.width == Width::narrow && settings.node_limit > 0;
  if (!is_stated) {
    if (!tree.work_on_root(root, start.basis)) return finish();
    if (settings.node_limit == 0) return;
    tree.width = width_of(root.slice.model, root.bound, referee, settings);
  }
  if (settings.brancher == Brancher::cbc && tree.width == Width::narrow) {
    RootGuide root_guide(root.slice, referee, settings.resolution);
    search_on_cbc(root.slice.model, is_stated ? Basis() : root.slice.basis, settings, deadline, root_guide, outcome);
    if (outcome.finished) return finish();
    if (guide.has_enough() || outcome.nodes >= settings.node_limit) return;
    deadline.check();
    // CBC met a point or a row that its tolerances could not settle.
    tree.width = Width::wide;
  }
  outcome.wide = tree.width == Width::wide;
  tree.branch(root);
  outcome.finished = outcome.finished && !guide.has_enough();
}

}  // namespace geocut::milp
