// The methods over rectangles: sections 5 and 6.3 of de Meneses and de Souza (1998), and ours.

#include "geometry/point_index.hpp"
#include "methods.hpp"
#include "pricing/branch_and_price.hpp"
#include "pricing/column_model.hpp"
#include "rectangle_model.hpp"

namespace geocut::rect_partition {
namespace {

Rectangles start_from_guillotine(const RectInstance& instance, int most_lines, Run& run) {
  const Timed timed(run.stats(), "heuristic_seconds");
  Rectangles rectangles = guillotine(instance.grid, most_lines, run.deadline());
  instance.offer(rectangles, run);
  return rectangles;
}

/// A cut runs through each point, and from it two paths of cuts lead to opposite sides of the box. So the cuts span the
/// box, and a disk around a point holds two radii of them. Disks that reach halfway to the next point do not overlap.
double bound_by_spacing(const Grid& grid) {
  if (grid.terminals.empty()) return 0;
  std::vector<double> xs{0};
  std::vector<double> ys{0};
  std::partial_sum(grid.xs.gaps.begin(), grid.xs.gaps.end(), std::back_inserter(xs));
  std::partial_sum(grid.ys.gaps.begin(), grid.ys.gaps.end(), std::back_inserter(ys));
  std::vector<geometry::Vec> points;
  for (const Spot spot : grid.terminals) points.push_back({xs[spot.column], ys[spot.row]});
  const geometry::PointIndex index(points);
  const double rounding = 1e-15 * static_cast<double>(xs.size() + ys.size()) * (xs.back() + ys.back());
  double sum = 0;
  for (const geometry::Vec point : points) {
    double radius = std::min({point.x, point.y, xs.back() - point.x, ys.back() - point.y});
    if (points.size() > 1)
      radius = std::min(radius, std::sqrt(squared_distance(point, points[index.nearest(point, 2)[1]])) / 2);
    sum += 2 * std::max(0.0, radius - rounding);
  }
  return std::max(sum, std::min(xs.back(), ys.back()) * (1 - 1e-10));
}

pricing::ColumnModel all_columns(RectangleModel& model) {
  return {model, pricing::all_shapes(model, model, "--method auto"), {}, 1 / model.cost_of_length()};
}

void branch_and_price(const RectInstance& instance, Form form, RectangleModel& model, const Rectangles& partition,
                      Rectangles start, Run& run) {
  pricing::Settings settings = pricing::settings_of(run.options());
  settings.first_duals = model.duals_like(partition);
  start.insert(start.end(), partition.begin(), partition.end());
  settings.cost_of_objective = model.cost_of_length();
  settings.step = instance.grid.unit * model.cost_of_length();
  settings.another = [&] { return std::make_shared<RectangleModel>(instance, form, run); };
  pricing::Shapes shapes;
  for (const Rectangle& rectangle : start) {
    if (model.is_affordable(rectangle)) shapes.push_back(RectangleModel::shape_of(rectangle));
  }
  pricing::solve(model, &model, shapes, settings, run);
}

}  // namespace

void solve_by_rectangles(const RectInstance& instance, Run& run) {
  RectangleModel model(instance, Form::any, run);
  pricing::ColumnModel whole = all_columns(model);
  if (run.options().flag("start")) start_from_guillotine(instance, start_lines, run);
  benders::solve(whole, run);
}

milp::Model rectangles_model(const RectInstance& instance, Run& run) {
  RectangleModel model(instance, Form::any, run);
  return all_columns(model).master();
}

void solve_by_pricing(const RectInstance& instance, Run& run) {
  RectangleModel model(instance, Form::any, run);
  Rectangles cells;
  const Rectangles start =
      run.options().flag("start") ? start_from_guillotine(instance, start_lines, run) : Rectangles();
  for (int left = 0; left < instance.grid.xs.last(); ++left) {
    for (int bottom = 0; bottom < instance.grid.ys.last(); ++bottom)
      cells.push_back({left, bottom, left + 1, bottom + 1});
  }
  branch_and_price(instance, Form::any, model, start, cells, run);
}

void solve_automatically(const RectInstance& instance, Run& run) {
  constexpr int quick_lines = 12;
  constexpr int good_lines = 32;
  run.report_bound(bound_by_spacing(instance.grid));
  start_from_guillotine(instance, quick_lines, run);
  if (run.closed()) return;
  const Rectangles start = start_from_guillotine(instance, good_lines, run);
  RectangleModel model(instance, Form::anchored, run);
  branch_and_price(instance, Form::anchored, model, start, {}, run);
}

}  // namespace geocut::rect_partition
