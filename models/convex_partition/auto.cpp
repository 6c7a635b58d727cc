// Annealing for the solution, and branch-and-price over first-order LPs for the proof.
#include "local_search.hpp"
#include "methods.hpp"
#include "polygon_model.hpp"
#include "pricing/branch_and_price.hpp"

namespace geocut::convex_partition {
namespace {

class GuidedModel final : public StrongModel {
 public:
  GuidedModel(const ConvexInstance& instance, const LocalSearch& search, Run& run)
      : StrongModel(instance, run), search_(search) {}

  void round(const pricing::Mixture& mixture) override {
    IntList likely;
    const std::vector<double> values = edge_values(mixture);
    for (int edge = 0; edge < edges().size(); ++edge) {
      if (values[edge] > 0.05) likely.push_back(edge);
    }
    sort_by(likely, [&](int edge) { return -values[edge]; });
    constexpr double moves = 500;
    search_.polish(edges().points().delaunay(edges().ends(edges().uncrossed(likely))), moves);
  }

 private:
  LocalSearch search_;
};

}  // namespace

void solve_automatically(const ConvexInstance& instance, Run& run) {
  const int count = instance.sites.points.size();
  require_few_points(instance);
  run.prove(1);
  LocalSearch search(instance, run);
  run.prove(degree_bound(instance.sites.points, run.deadline()));
  search.improve(std::min(50.0 * count, run.options().real("moves")));
  if (run.closed()) return;
  GuidedModel model(instance, search, run);
  pricing::Settings settings = pricing::settings_of(run.options());
  settings.step = 1;
  settings.another = [&] { return std::make_shared<GuidedModel>(instance, search, run); };
  pricing::solve(model, &model, model.shapes_of(search.best_faces()), settings, run);
}

}  // namespace geocut::convex_partition
