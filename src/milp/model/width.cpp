#include "milp/model/width.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "milp/model/activity.hpp"

namespace geocut::milp {
namespace {

constexpr double largest_number = 1e15;
constexpr double wide_span = 1e5;
/// A cost's share of an LP's error is about 1e-12 of it, and optima are proved to 1e-8.
constexpr double wide_cost_span = 1e4;
constexpr double wide_value = 1e7;

struct Span {
  double least = infinity;
  double most = 0;

  void include(double number) {
    if (number == 0) return;
    least = std::min(least, std::abs(number));
    most = std::max(most, std::abs(number));
  }
};

bool is_huge(double number) { return std::isfinite(number) && std::abs(number) >= wide_value; }

void require_in_range(double number, const char* what, const std::function<std::string()>& name, double unit = 1) {
  if (std::abs(number) <= largest_number * unit && std::isfinite(number)) return;
  throw InputError(name() + " has the " + what + " " + number_text(number) +
                   ", and geocut computes with numbers up to 1e15");
}

void admit(double& lower, double& upper, const char* what, const std::function<std::string()>& name) {
  if (lower < -largest_number) lower = -infinity;
  if (upper > largest_number) upper = infinity;
  if (lower != -infinity) require_in_range(lower, what, name);
  if (upper != infinity) require_in_range(upper, what, name);
}

}  // namespace

void admit(Variables& variables, const std::function<std::string(int)>& name_of) {
  Span costs;
  for (const Variable& variable : variables) costs.include(variable.objective);
  for (int var = 0; var < length(variables); ++var) {
    const auto name = [&] { return name_of(var); };
    admit(variables[var].lower, variables[var].upper, "bound", name);
    // Costs that are all huge are scaled down together.
    require_in_range(variables[var].objective, "cost", name, std::max(1.0, costs.least));
  }
}

void admit(Row& row, const std::function<std::string()>& name) {
  admit(row.lower, row.upper, "side", name);
  for (const Term& term : row.terms) require_in_range(term.factor, "factor", name);
}

bool is_wide(const Row& row, const Variables& variables) {
  Span all;
  Span continuous;
  for (const Term& term : row.terms) {
    all.include(term.factor);
    if (!variables[index(term.var)].integer) continuous.include(term.factor);
  }
  // Tiny terms of integer variables only move a continuous one in the same row by as little.
  const double least = continuous.most > 0 ? continuous.least : all.least;
  return all.most >= wide_span * std::min(least, 1.0) || least < 1 / wide_span || is_huge(row.lower) ||
         is_huge(row.upper);
}

bool is_wide(const Model& model, double least_size) {
  Span costs;
  for (const Variable& variable : model.variables()) {
    costs.include(variable.objective);
    if (variable.lower >= wide_value || variable.upper <= -wide_value) return true;
  }
  const bool steps_show = model.has_integral_objective() && costs.most < wide_span;
  if (!steps_show && costs.most >= wide_cost_span * std::max(costs.least, least_size)) return true;
  return std::ranges::any_of(model.rows(), [&](const Row& row) { return is_wide(row, model.variables()); });
}

bool has_uneven_rows(const Model& model) {
  return std::ranges::any_of(model.rows(), [](const Row& row) {
    Span span;
    for (const Term& term : row.terms) span.include(term.factor);
    return span.most > 16 * std::min(span.least, 1.0);
  });
}

bool holds(const Row& row, Point point, const Variables& variables) {
  Sum activity;
  double least_factor = 1;
  double play = 0;
  for (const Term& term : row.terms) {
    activity.add(term.factor * point[term.var]);
    least_factor = std::min(least_factor, std::abs(term.factor));
    if (!variables[index(term.var)].integer) play += std::abs(term.factor) * (1e-7 + 1e-12 * std::abs(point[term.var]));
  }
  const double tolerance = activity.full_error() + 1e-9 * least_factor + std::min(play, 1e-5);
  return row.lower - activity.value() <= tolerance && activity.value() - row.upper <= tolerance;
}

}  // namespace geocut::milp
