// Annealing for the solution, and branch-and-price over first-order LPs for the proof.
#include "degree_bound.hpp"
#include "local_search.hpp"
#include "methods.hpp"
#include "polygon_model.hpp"
#include "pricing/branch_and_price.hpp"

namespace geocut::convex_partition {
namespace {

class GuidedModel final : public StrongModel {
 public:
  GuidedModel(const ConvexInstance& instance, LocalSearch& search, Run& run)
      : StrongModel(instance, run), search_(search) {}

  void decide(const pricing::Decisions& decisions) override {
    // Below the root, the other threads have nodes of their own.
    threads_ = decisions.empty() ? run_.options().integer("threads") : 1;
    StrongModel::decide(decisions);
  }

  void round(const pricing::Mixture& mixture) override {
    // The more points there are, the less likely a proof is, and the larger the annealing's share of the time.
    search_.improve(std::min(8 * std::pow(edges().points().size() / 100.0, 4), run_.options().real("moves")), threads_);
    constexpr int nodes_a_polish = 8;
    if (nodes_++ % nodes_a_polish != 0) return;
    IntList likely;
    const std::vector<double> values = edge_values(mixture);
    for (int edge = 0; edge < edges().size(); ++edge) {
      if (values[edge] > 0.05) likely.push_back(edge);
    }
    sort_by(likely, [&](int edge) { return -values[edge]; });
    constexpr double moves = 300;
    search_.polish(edges().points().delaunay(edges().ends(edges().uncrossed(likely))), moves);
  }

 private:
  LocalSearch& search_;
  int nodes_ = 0;
  int threads_ = 1;
};

}  // namespace

void solve_automatically(const ConvexInstance& instance, Run& run) {
  const int count = instance.sites.points.size();
  require_few_points(instance);
  run.report_bound(1);
  LocalSearch search(instance, run);
  run.report_bound(degree_bound(instance.sites.points, run.deadline()).faces);
  search.improve(std::min(50.0 * count, run.options().real("moves")), run.options().integer("threads"));
  if (run.closed()) return;
  GuidedModel model(instance, search, run);
  pricing::Settings settings = model.settings();
  settings.another = [&] { return std::make_shared<GuidedModel>(instance, search, run); };
  pricing::solve(model, &model, model.shapes_of(search.best_faces()), settings, run);
}

}  // namespace geocut::convex_partition
