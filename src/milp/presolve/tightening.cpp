#include "milp/presolve/tightening.hpp"

#include "milp/model/activity.hpp"

namespace geocut::milp {
namespace {

/// Rows can pass ever smaller gains round in a circle.
constexpr int most_sweeps = 10;
constexpr double least_share_of_range = 0.05;
/// A row whose factors all lie outside this range is scaled.
constexpr double tiny_factor = 0.01;
constexpr double huge_factor = 1000;

/// Narrows the variable to at most `limit` for the sign 1, and to at least `limit` for -1, if that is worth it.
bool narrow(Variable& variable, double sign, double limit) {
  double& bound = sign > 0 ? variable.upper : variable.lower;
  const double other = sign > 0 ? variable.lower : variable.upper;
  if (variable.integer) limit = sign * std::floor(sign * limit + tolerance::last_digits_share * std::abs(limit));
  if (std::isinf(bound) && std::abs(limit) > tolerance::largest_derived_bound) return false;
  const double range = std::isinf(other) ? std::abs(limit) + 1 : variable.upper - variable.lower;
  const double least_gain =
      variable.integer || std::isinf(bound) ? 0 : least_share_of_range * range + tolerance::tightening;
  if (sign * (bound - limit) <= least_gain) return false;
  bound = !variable.integer && sign * (limit - other) < 0 ? other : limit;
  return true;
}

/// The terms times `sign` must reach `side` times it, so none may fall short of its most by more than the room.
/// Returns how many bounds moved, or nothing if the side is out of reach.
std::optional<int> propagate(double side, double sign, const Row& row, Variables& variables, IntList* narrowed) {
  if (std::isinf(side)) return 0;
  const Sum room = room_past(side, sign, row, variables);
  if (room.infinite_terms() > 1) return 0;
  const double spare = room.value() + room.error();
  if (room.infinite_terms() == 0 && spare < -tolerance::side) return std::nullopt;
  int moved = 0;
  for (const Term& term : row.terms) {
    Variable& variable = variables[index(term.var)];
    const double most = most_of(term, sign, variables);
    const double factor = sign * term.factor;
    if (room.infinite_terms() == 1 ? !std::isinf(most) : std::abs(factor) * (variable.upper - variable.lower) <= spare)
      continue;
    const double least = (std::isinf(most) ? 0 : most) - spare - (variable.integer ? tolerance::side : 0);
    if (narrow(variable, factor > 0 ? -1 : 1, least / factor)) {
      ++moved;
      if (narrowed != nullptr) narrowed->push_back(index(term.var));
    }
    if (variable.lower > variable.upper) return std::nullopt;
  }
  return moved;
}

/// Whether any one variable may go to either bound. Most rows allow that, and need no sum that knows its error.
bool is_roomy(const Row& row, const Variables& variables) {
  double least = 0;
  double most = 0;
  double largest_step = 0;
  for (const auto [var, factor] : row.terms) {
    const double at_lower = factor * variables[index(var)].lower;
    const double at_upper = factor * variables[index(var)].upper;
    least += std::min(at_lower, at_upper);
    most += std::max(at_lower, at_upper);
    largest_step = std::max(largest_step, std::abs(at_upper - at_lower));
  }
  return most - largest_step >= row.lower && least + largest_step <= row.upper;
}

void rescale(Row& row) {
  double least = infinity;
  double most = 0;
  for (const Term& term : row.terms) {
    least = std::min(least, std::abs(term.factor));
    most = std::max(most, std::abs(term.factor));
  }
  if (row.terms.empty() || (most > tiny_factor && least < huge_factor)) return;
  const double scale = std::exp2(-std::ilogb(most <= tiny_factor ? most : least));
  for (Term& term : row.terms) term.factor *= scale;
  row.lower *= scale;
  row.upper *= scale;
}

/// For a row with one side. If one step of a variable from its worst end already makes the row hold whatever the
/// others do, then a step of just that size does the same.
void shrink_factors(Row& row, const Variables& variables) {
  const double sign = std::isinf(row.lower) ? 1 : -1;
  double& side = sign > 0 ? row.upper : row.lower;
  const Sum room = room_past(side, sign, row, variables);
  const double excess = room.value() - room.error();
  const auto is_oversized = [&](const Term& term) {
    return variables[index(term.var)].integer && std::abs(term.factor) > 1.01 * excess;
  };
  if (room.infinite_terms() > 0 || excess < tolerance::tightening || std::ranges::none_of(row.terms, is_oversized))
    return;
  Sum most;
  for (Term& term : row.terms) {
    if (is_oversized(term)) term.factor = std::copysign(excess, term.factor);
    most.add(most_of(term, sign, variables));
  }
  most.add(-excess);
  side = sign * (most.value() + most.error());
}

}  // namespace

void round_bounds(Variables& variables) {
  for (Variable& variable : variables) {
    if (!variable.integer) continue;
    variable.lower = std::ceil(variable.lower - tolerance::side);
    variable.upper = std::floor(variable.upper + tolerance::side);
  }
}

std::optional<int> propagate(const Row& row, Variables& variables, IntList* narrowed) {
  if (is_roomy(row, variables)) return 0;
  const std::optional<int> by_lower = propagate(row.lower, 1, row, variables, narrowed);
  const std::optional<int> by_upper = by_lower ? propagate(row.upper, -1, row, variables, narrowed) : std::nullopt;
  return by_upper ? std::optional(*by_lower + *by_upper) : std::nullopt;
}

void tighten(Row& row, const Variables& variables) {
  rescale(row);
  if (std::isinf(row.lower) != std::isinf(row.upper)) shrink_factors(row, variables);
  rescale(row);
}

bool tighten(ReducedModel& reduced, const Deadline& deadline) {
  Variables& variables = reduced.model.variables();
  Rows& rows = reduced.model.rows();
  for (Row& row : rows) rescale(row);
  if (!reduced.compact()) return false;
  int moved = 0;
  // Sweeps in both directions carry a bound along a chain of rows in either order.
  for (int sweep = 0, before = -1; moved > before && sweep < most_sweeps; ++sweep) {
    deadline.check();
    before = moved;
    for (int k = 0; k < length(rows); ++k) {
      const Row& row = rows[sweep % 2 == 0 ? k : length(rows) - 1 - k];
      const std::optional<int> more = propagate(row, variables);
      if (!more) return false;
      moved += *more;
    }
  }
  if (moved > 0 && !reduced.compact()) return false;
  for (int at = 0; at < length(rows); ++at) {
    if (!reduced.keeps_basis || reduced.basis.is_slack(at)) tighten(rows[at], variables);
  }
  return true;
}

}  // namespace geocut::milp
