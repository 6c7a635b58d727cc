#include "milp/search/implications.hpp"

#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

constexpr double least_implied_violation = 0.01;
/// A longer step would make a wide row.
constexpr double longest_implied_step = 1000;

}  // namespace

Implications::Implications(const ReducedModel& root, const Deadline& deadline)
    : lp_(root, deadline), root_(lp_.position()), known_(root.model.size()) {}

const Implications::Changes& Implications::implied_by(int var, bool is_one) {
  std::optional<Changes>& known = known_[var][is_one ? 1 : 0];
  if (known) return *known;
  const double value = is_one ? 1 : 0;
  lp_.narrow({var, value, value});
  // A value that leaves no solution implies the other one.
  known = lp_.propagate() ? lp_.position().path->changes : Changes{{var, 1 - value, 1 - value}};
  lp_.move_to(root_);
  return *known;
}

Rows Implications::cuts_against(Point point) {
  const IntList& origin = lp_.reduced().vars();
  const Variables& variables = lp_.base_variables();
  Rows cuts;
  // y stays on the near side of `bound` + `step` times the literal.
  const auto add = [&](Var y, double bound, double step, Var x, bool is_one) {
    if (std::abs(step) < least_implied_violation || !(std::abs(step) <= longest_implied_step)) return;
    const double side = is_one ? bound : bound + step;
    const double factor = is_one ? -step : step;
    if ((step > 0 ? 1 : -1) * (side - point[y] - factor * point[x]) < least_implied_violation) return;
    const double slack = tolerance::last_digits_share *
                         (step == std::floor(step) && side == std::floor(side) ? 0 : std::abs(bound) + std::abs(step));
    cuts.push_back(step > 0 ? at_least({{y}, {x, factor}}, side - slack) : at_most({{y}, {x, factor}}, side + slack));
    cuts.back().normalise();
  };
  for (int var = 0; var < length(variables); ++var) {
    const Var x{origin[var]};
    if (!is_binary(variables[var]) || std::min(point[x], 1 - point[x]) < least_implied_violation) continue;
    for (const bool is_one : {false, true}) {
      for (const BoundChange change : implied_by(var, is_one)) {
        const Variable& other = variables[change.var];
        add(Var{origin[change.var]}, other.lower, change.lower - other.lower, x, is_one);
        add(Var{origin[change.var]}, other.upper, change.upper - other.upper, x, is_one);
      }
    }
  }
  return cuts;
}

}  // namespace geocut::milp
