#include "certificate/write/tree_log.hpp"
#include "checks.hpp"
#include "methods.hpp"
#include "rectangle_model.hpp"

namespace geocut::rect_partition {
namespace {

std::string prove_length(const RectInstance& instance, Run& run, double claim) {
  if (claim <= 0) return "open\n";
  RectangleModel model(instance, Form::anchored, run);
  pricing::Settings settings = pricing::settings_of(run.options());
  settings.step = instance.grid.unit * model.cost_of_length();
  settings.another = [&] { return std::make_shared<RectangleModel>(instance, Form::anchored, run); };
  Rectangles best;
  pricing::Shapes shapes;
  const auto line_of = [](const Lines& lines, const Decimal& place) {
    return static_cast<int>(std::lower_bound(lines.exact.begin(), lines.exact.end(), place) - lines.exact.begin());
  };
  const Result result = run.result();
  for (const auto& [low, high] :
       result.solution ? instance.question().boxes_in(*result.solution) : std::vector<Box>()) {
    const Grid& grid = instance.grid;
    const Rectangle r{line_of(grid.xs, low.x), line_of(grid.ys, low.y), line_of(grid.xs, high.x),
                      line_of(grid.ys, high.y)};
    if (r.left == r.right || r.bottom == r.top) continue;
    best.push_back(r);
    if (model.is_affordable(r)) shapes.push_back(RectangleModel::shape_of(r));
  }
  settings.first_duals = model.duals_like(best);
  const proving::Naming naming{[](int row) { return std::pair(row, 1.0); },
                               [](pricing::Decision wall) {
                                 return IntList{wall.kind, wall.first, wall.second};
                               },
                               std::ilogb(model.cost_of_length())};
  return proving::proved_tree(model, &model, shapes, settings, claim * model.cost_of_length(), naming, run);
}

double check_length(const RectInstance& instance, io::Tokens& body, double claim) {
  check::Points points;
  for (const int place : instance.point_places) points.push_back(instance.places.points[place]);
  return check::rectangles(instance.box.low, instance.box.high, points, body, claim);
}

}  // namespace

Certifier certifier() { return certifier_of(prove_length, check_length); }

}  // namespace geocut::rect_partition
