#include "checks.hpp"
#include "io/json.hpp"
#include "methods.hpp"
#include "polygon_model.hpp"
#include "proving/tree_log.hpp"

namespace geocut::convex_partition {
namespace {

IntLists best_faces(const ConvexInstance& instance, const Run& run) {
  const Result result = run.result();
  IntLists faces = result.solution ? result.solution->at("polygons").get<IntLists>() : IntLists();
  const IntLists point_of_row = transpose(instance.sites.rows, length(instance.places.points));
  for (IntList& face : faces) {
    for (int& row : face) row = point_of_row[row][0];
  }
  return faces;
}

std::string prove_count(const ConvexInstance& instance, Run& run, double claim) {
  require_few_points(instance);
  if (claim <= 1) return "open\n";
  StrongModel model(instance, run);
  const geometry::Edges& edges = model.edges();
  const int count = edges.points().size();
  const auto row_name = [&](int row) {
    // The checker's degree rows are ours doubled.
    if (row >= edges.size()) return std::pair(model.point_of(row) * (count + 1), 0.5);
    return std::pair(edges.ends(row).from * count + edges.ends(row).to, 1.0);
  };
  const auto question = [&](pricing::Decision edge) {
    return IntList{edges.ends(edge.first).from, edges.ends(edge.first).to};
  };
  return proving::proved_tree(model, &model, model.shapes_of(best_faces(instance, run)), model.settings(), claim,
                              {row_name, question}, run);
}

double check_count(const ConvexInstance& instance, io::Tokens& body, double claim) {
  return check::convex_partition(instance.places.points, body, claim);
}

}  // namespace

Certifier certifier() { return certifier_of(prove_count, check_count); }

}  // namespace geocut::convex_partition
