#include "milp/search/envelope.hpp"

#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

using tolerance::wide_span;
using tolerance::wide_value;

bool is_huge(double number) { return std::isfinite(number) && std::abs(number) >= wide_value; }

/// Then duals of 0 already give a finite bound, and no LP can have a huge value.
bool has_near_bounds(const Model& model) {
  return std::ranges::all_of(model.variables(), [](const Variable& variable) {
    return variable.lower > -wide_value && variable.upper < wide_value;
  });
}

bool is_near(Point point) { return !point.values().empty() && std::ranges::none_of(point.values(), is_huge); }

/// The optimum is at least `least_size` from 0.
bool has_wide_variables(const Model& model, double least_size, bool counts_steps) {
  double largest_cost = 0;
  for (const Variable& variable : model.variables()) {
    largest_cost = std::max(largest_cost, std::abs(variable.objective));
    if (variable.lower >= wide_value || variable.upper <= -wide_value) return true;
  }
  if (largest_cost < wide_span && model.has_integral_objective()) return false;
  if (largest_cost >= wide_span && counts_steps) return true;
  return largest_cost >= tolerance::wide_cost_span * std::max(model.least_cost(), least_size);
}

}  // namespace

bool is_wide(const Row& row, const Variables& variables) {
  double most = 0;
  double least_integer = infinity;
  double least_continuous = infinity;
  for (const auto [var, factor] : row.terms) {
    double& least = variables[index(var)].integer ? least_integer : least_continuous;
    least = std::min(least, std::abs(factor));
    most = std::max(most, std::abs(factor));
  }
  // Tiny terms of integer variables only move a continuous one in the same row by as little.
  const double least = least_continuous < infinity ? least_continuous : least_integer;
  return most >= wide_span * std::min(least, 1.0) || least < 1 / wide_span || is_huge(row.lower) || is_huge(row.upper);
}

Envelope::Envelope(const Model& model, double bound, Point point, std::optional<double> incumbent,
                   const Settings& settings)
    : model_(model),
      counts_steps_(settings.resolution < infinity),
      has_sound_root_((std::isfinite(bound) && is_near(point)) || has_near_bounds(model)),
      is_wide_(settings.is_careful || hides_steps(bound) ||
               has_wide_variables(model, std::max({bound, -incumbent.value_or(0), 0.0}), counts_steps_) ||
               std::ranges::any_of(model.rows(), [&](const Row& row) { return is_wide(row, model.variables()); })),
      growth_(model.variables()) {
  if (!is_wide_) growth_.add(model.rows());
}

bool Envelope::hides_steps(double objective) const { return counts_steps_ && is_huge(objective - model_.constant()); }

void Envelope::admit_cut(const Row& cut) {
  is_wide_ = is_wide_ || is_wide(cut, model_.variables());
  growth_.add({&cut, 1});
}

void Envelope::admit_candidate(Point candidate) {
  is_wide_ = is_wide_ || hides_steps(model_.objective(candidate)) || std::ranges::any_of(candidate.values(), is_huge);
}

void Envelope::admit_rejection(Point candidate, const Rows& cuts) {
  is_wide_ = is_wide_ || std::ranges::none_of(
                             cuts, [&](const Row& cut) { return cut.violation(candidate) > tolerance::violation; });
}

}  // namespace geocut::milp
