// Chapter 3 of Sapucaia (2022): FullSP, and CGSP by branch-cut-and-price.
#include "edge_model.hpp"
#include "methods.hpp"
#include "polygon_model.hpp"
#include "pricing/branch_and_price.hpp"
#include "pricing/column_model.hpp"

namespace geocut::convex_partition {
namespace {

using milp::Var;

/// With the start of section 3.4.3 and the heuristic of 3.4.2.
class ThesisModel final : public PolygonModel {
 public:
  ThesisModel(const ConvexInstance& instance, Degrees degrees, Run& run)
      : PolygonModel(instance, run.options().flag("degree-cuts") ? degrees : Degrees::none, Chords::allowed, run) {}

  void start() {
    if (run_.options().flag("start"))
      solve_within(instance_, edges(), edges().numbers(edges().points().delaunay()), run_, Use::beside_a_search);
  }
  void round(const pricing::Mixture& mixture) override {
    if (run_.options().flag("heuristic"))
      solve_within(instance_, edges(), edges().greedy_triangulation(edge_values(mixture)), run_, Use::beside_a_search);
  }
};

/// Model M1, or with edge variables M4, whose polygons need not be declared whole (Lemma 5).
class FullModel final : public pricing::ColumnModel {
 public:
  FullModel(ThesisModel& polygons, Run& run)
      : ColumnModel(polygons, pricing::all_shapes(polygons, polygons, "--method auto")),
        polygons_(polygons),
        options_(run.options()) {}

  milp::Model master() override {
    milp::Model model = ColumnModel::master();
    if (!options_.flag("edge-branching")) return model;
    std::vector<milp::Terms> on_the_left(polygons_.edges().size());
    for (int var = 0; var < length(shapes()); ++var) {
      model.variable(Var{var}).integer = false;
      for (const auto [row, factor] : polygons_.column(shapes()[var]).entries) {
        if (row < length(on_the_left) && factor > 0) on_the_left[row].push_back({Var{var}});
      }
    }
    // A whole variable carries the objective, so that CBC may round its bounds.
    milp::Terms count = milp::sum_of(first_numbers(length(shapes())));
    for (const milp::Term& term : count) model.variable(term.var).objective = 0;
    count.push_back({model.add(milp::Variable{0, 2.0 * polygons_.edges().points().size(), 1, true}), -1});
    model.add(milp::exactly(count, 0));
    for (milp::Terms& terms : on_the_left) {
      terms.push_back({model.add_binary(), -1});
      model.add(milp::exactly(terms, 0));
    }
    return model;
  }
  void start() override { polygons_.start(); }
  void round(milp::Point fractional) override { polygons_.round(pricing::mixture_of(shapes(), fractional)); }
  [[nodiscard]] bool uses_fractional_points() const override { return options_.flag("heuristic"); }

 private:
  ThesisModel& polygons_;
  const Options& options_;
};

}  // namespace

void solve_by_polygons(const ConvexInstance& instance, Run& run) {
  require_few_points(instance);
  ThesisModel polygons(instance, PolygonModel::Degrees::at_once, run);
  FullModel model(polygons, run);
  benders::solve(model, run);
}

milp::Model polygons_model(const ConvexInstance& instance, Run& run) {
  require_few_points(instance);
  ThesisModel polygons(instance, PolygonModel::Degrees::at_once, run);
  return FullModel(polygons, run).master();
}

void solve_by_pricing(const ConvexInstance& instance, Run& run) {
  require_few_points(instance);
  ThesisModel model(instance, PolygonModel::Degrees::as_cuts, run);
  model.start();
  pricing::Settings settings = pricing::settings_of(run.options());
  settings.step = 1;
  settings.branching = run.options().flag("edge-branching");
  const bool by_recurrence = run.options().flag("recurrence");
  const pricing::Shapes shapes =
      by_recurrence ? model.triangles() : pricing::all_shapes(model, model, "--recurrence on");
  pricing::solve(model, by_recurrence ? &model : nullptr, shapes, settings, run);
}

}  // namespace geocut::convex_partition
