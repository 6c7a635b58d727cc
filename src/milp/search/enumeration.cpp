#include "milp/search/enumeration.hpp"

#include "milp/model/feasibility.hpp"

namespace geocut::milp {
namespace {

constexpr double most_points = 64;

/// Counts on like an odometer, and says whether there was a next point.
bool advance(std::vector<double>& point, const Variables& variables) {
  for (int var = 0; var < length(point); ++var) {
    if (++point[var] <= variables[var].upper) return true;
    point[var] = variables[var].lower;
  }
  return false;
}

}  // namespace

bool is_worth_enumerating(const Model& model) {
  double points = 1;
  for (const Variable& variable : model.variables()) {
    points *= variable.upper - variable.lower + 1;
    const bool few = points >= 1 && points <= most_points;
    if (!variable.integer || !few) return false;
  }
  return true;
}

bool enumerate(const Model& model, Callbacks& callbacks) {
  std::vector<std::pair<double, std::vector<double>>> points;
  std::vector<double> point;
  for (const Variable& variable : model.variables()) point.push_back(variable.lower);
  do {
    points.emplace_back(model.objective(point), point);
  } while (advance(point, model.variables()));
  std::ranges::sort(points);
  double bound = callbacks.best().value_or(infinity);
  for (const auto& [cost, values] : points) {
    if (cost >= bound) break;
    const auto is_met = [&, &candidate = values](const Row& row) { return holds(row, candidate, model.variables()); };
    if (std::ranges::all_of(model.rows(), is_met) && callbacks.check(values).empty()) bound = cost;
  }
  if (!callbacks.has_enough()) callbacks.report_bound(bound);
  return !callbacks.has_enough();
}

}  // namespace geocut::milp
