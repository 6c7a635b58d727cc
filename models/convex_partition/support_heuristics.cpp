// GREEDY and MAXSUP of Sapucaia (2022), section 2.4: a triangulation near the relaxation of BASIC, and the best
// partition within it.
#include "edge_model.hpp"
#include "methods.hpp"
#include "milp/lp/relaxation.hpp"

namespace geocut::convex_partition {
namespace {

using geometry::Edges;

/// RELAX, by cutting planes. It proves its bound.
std::vector<double> relaxed_edges(const ConvexInstance& instance, const Edges& edges, Run& run) {
  const Timed timed(run.stats(), "relaxation_seconds");
  EdgeModel model(instance, edges, first_numbers(edges.size()), Crossings::held_back, run);
  milp::Relaxation lp(model.master(), run.deadline());
  while (lp.solve() == milp::LpStatus::optimal) {
    run.report_bound(lp.dual_bound().bound);
    const milp::Rows crossings = model.separate(lp.point());
    if (crossings.empty()) break;
    run.stats().add("cuts", length(crossings));
    lp.add_rows(crossings);
  }
  std::vector<double> values(lp.point().values().begin(), lp.point().values().end());
  for (double& value : values) value = std::round(value * 1e6) / 1e6;
  run.stats().measure("root_bound", lp.objective());
  run.stats().measure("support", static_cast<double>(std::count_if(values.begin(), values.end(),
                                                                   [](double value) { return value > 0; })));
  return values;
}

/// The partition with most edges of the support, among those that have the relaxation's whole edges.
class MostSupport final : public EdgeModel {
 public:
  MostSupport(const ConvexInstance& instance, const Edges& edges, const std::vector<double>& values, Run& run)
      : EdgeModel(instance, edges, first_numbers(edges.size()), Crossings::held_back, run), values_(values) {}

  milp::Model master() override {
    milp::Model model = EdgeModel::master();
    model.add_constant(-model.constant());
    for (int edge = 0; edge < model.size(); ++edge) {
      milp::Variable& variable = model.variable(milp::Var{edge});
      variable.objective = values_[edge] > 0 ? -1 : 0;
      if (values_[edge] == 1) variable.lower = 1;
    }
    return model;
  }

  LocalScore score{Sense::minimise};
  IntList best;

 private:
  void accept(const IntList& chosen) override {
    EdgeModel::accept(chosen);
    const auto supported = std::count_if(chosen.begin(), chosen.end(), [&](int edge) { return values_[edge] > 0; });
    if (score.improve(-static_cast<double>(supported))) best = chosen;
  }

  const std::vector<double>& values_;
};

}  // namespace

void solve_greedily(const ConvexInstance& instance, Run& run) {
  require_few_points(instance);
  const Edges edges(instance.sites.points, run.deadline());
  const auto ties = run.options().choice<geometry::Ties>("ties");
  solve_within(instance, edges, edges.greedy_triangulation(relaxed_edges(instance, edges, run), {}, ties), run,
               Use::alone);
}

void solve_by_support(const ConvexInstance& instance, Run& run) {
  require_few_points(instance);
  const Edges edges(instance.sites.points, run.deadline());
  const std::vector<double> values = relaxed_edges(instance, edges, run);
  MostSupport model(instance, edges, values, run);
  benders::solve(model, model.score, benders::context_of(run));
  solve_within(instance, edges, edges.greedy_triangulation(values, model.best), run, Use::alone);
}

}  // namespace geocut::convex_partition
