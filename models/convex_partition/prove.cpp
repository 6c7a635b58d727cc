#include "certificate/check/plain_polygons.hpp"
#include "certificate/write/tree_log.hpp"
#include "checks.hpp"
#include "degree_bound.hpp"
#include "io/json.hpp"
#include "methods.hpp"
#include "polygon_model.hpp"

namespace geocut::convex_partition {
namespace {

IntLists best_faces(const ConvexInstance& instance, const Run& run) {
  const Result result = run.result();
  IntLists faces =
      result.solution ? plain::place_lists(*result.solution, "polygons", instance.places.rows) : IntLists();
  const IntLists point_of = transpose(instance.sites.places, length(instance.places.points));
  for (IntList& face : faces) {
    for (int& corner : face) corner = point_of[corner][0];
  }
  return faces;
}

std::string text_of(const Families& families) {
  std::string text = "degrees " + std::to_string(families.size()) + "\n";
  for (const std::vector<Straight>& family : families) {
    IntList triples;
    for (const auto& [middle, ends] : family) triples.insert(triples.end(), {ends.from, middle, ends.to});
    text += io::list_text(triples) + "\n";
  }
  return text;
}

std::string prove_count(const ConvexInstance& instance, Run& run, double claim) {
  constexpr int most_points_for_a_tree = 1000;
  if (const DegreeBound bound = degree_bound(instance.sites.points, run.deadline());
      bound.faces > claim - 1 + 1e-9 || instance.sites.points.size() > most_points_for_a_tree)
    return text_of(bound.families);
  StrongModel model(instance, run);
  const geometry::Edges& edges = model.edges();
  const int count = edges.points().size();
  const auto row_name = [&](int row) {
    // The checker's degree rows are ours doubled.
    if (row >= edges.size()) return std::pair(model.point_of(row) * (count + 1), 0.5);
    return std::pair(edges.ends(row).from * count + edges.ends(row).to, 1.0);
  };
  // A partition's polygons have some eight entries for each point.
  const int spare_bits = 3 + std::ilogb(count);
  const auto question = [&](pricing::Decision edge) {
    return IntList{edges.ends(edge.first).from, edges.ends(edge.first).to};
  };
  return proving::proved_tree(model, &model, model.shapes_of(best_faces(instance, run)), model.settings(), claim,
                              {row_name, question, 0, spare_bits}, run);
}

double check_count(const ConvexInstance& instance, io::Tokens& body, double claim) {
  return check::convex_partition(instance.places.points, body, claim);
}

}  // namespace

Certifier certifier() { return certifier_of(prove_count, check_count); }

}  // namespace geocut::convex_partition
