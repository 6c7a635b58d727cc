#include "certificate/write/tree_log.hpp"
#include "checks.hpp"
#include "colored_model.hpp"
#include "methods.hpp"

namespace geocut::quadrangulation {
namespace {

std::string prove_flips(const QuadInstance& instance, Run& run, double claim) {
  // The checker finds the plain obstacles by itself.
  if (claim <= 0 || !plain_obstacle(instance.sites.points).empty()) return "open\n";
  const Quadrangles quadrangles(instance.sites.points, run.deadline());
  if (quadrangles.lonely_point >= 0 || quadrangles.bare_side) return "open\n";
  ColoredModel model(quadrangles, instance.given_colors(), [&](const IntLists& found) { instance.offer(found, run); });
  const geometry::Edges& edges = quadrangles.edges;
  const auto row_name = [&](int row) {
    const auto [a, b] = edges.ends(row / 2);
    return std::pair(2 * (a * edges.points().size() + b) + row % 2, 1.0);
  };
  const auto question = [&](pricing::Decision decision) {
    return decision.kind == 0 ? IntList{0, decision.first}
                              : IntList{1, edges.ends(decision.first).from, edges.ends(decision.first).to};
  };
  return proving::proved_tree(model, nullptr, model.shapes(), model.bounded(pricing::settings_of(run.options())), claim,
                              {row_name, question}, run);
}

double check_flips(const QuadInstance& instance, io::Tokens& body, double claim) {
  return check::quadrangulation(instance.places.points, instance.classes.are_red(), body, claim);
}

}  // namespace

Certifier certifier() { return certifier_of(prove_flips, check_flips); }

}  // namespace geocut::quadrangulation
