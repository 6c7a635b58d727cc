// The methods over rectangles: sections 5 and 6.3 of de Meneses and de Souza (1998), and ours.

#include "methods.hpp"
#include "pricing/branch_and_price.hpp"
#include "pricing/whole_model.hpp"
#include "rectangle_model.hpp"

namespace geocut::rect_partition {
namespace {

Rectangles start_from_guillotine(const RectInstance& instance, int most_lines, Run& run) {
  const Timed timed(run.stats(), "heuristic_seconds");
  Rectangles rectangles = guillotine(instance.grid, most_lines, run.deadline());
  instance.offer(rectangles, run);
  return rectangles;
}

pricing::WholeModel all_columns(RectangleModel& model) {
  return {model, pricing::all_shapes(model, model, "--method auto"), {}, 1 / model.cost_of_length()};
}

void branch_and_price(const RectInstance& instance, RectangleModel& model, const Rectangles& partition,
                      Rectangles start, Run& run) {
  pricing::Settings settings = pricing::settings_of(run.options());
  settings.first_duals = model.duals_like(partition);
  start.insert(start.end(), partition.begin(), partition.end());
  settings.cost_of_objective = model.cost_of_length();
  settings.step = instance.grid.unit * model.cost_of_length();
  pricing::Shapes shapes;
  for (const Rectangle& rectangle : start) {
    if (model.is_affordable(rectangle)) shapes.push_back(RectangleModel::shape_of(rectangle));
  }
  pricing::solve(model, &model, shapes, settings, run);
}

}  // namespace

void solve_by_rectangles(const RectInstance& instance, Run& run) {
  RectangleModel model(instance, Form::any, run);
  pricing::WholeModel whole = all_columns(model);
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
  branch_and_price(instance, model, start, cells, run);
}

void solve_automatically(const RectInstance& instance, Run& run) {
  constexpr int quick_lines = 12;
  constexpr int good_lines = 32;
  run.prove(0);
  start_from_guillotine(instance, quick_lines, run);
  if (run.closed()) return;
  const Rectangles start = start_from_guillotine(instance, good_lines, run);
  RectangleModel model(instance, Form::anchored, run);
  branch_and_price(instance, model, start, {}, run);
}

}  // namespace geocut::rect_partition
