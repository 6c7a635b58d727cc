#include "milp/search/diving.hpp"

namespace geocut::milp {
namespace {

struct Step {
  double doubt;
  Choice sides;
};

/// The surest first.
std::vector<Step> steps_by(DiveRule rule, const Worker& diver, const std::vector<double>& guide,
                           const PseudoCosts& costs) {
  std::vector<Step> steps;
  for (const int var : diver.fractional_variables()) {
    const int origin = diver.lp.reduced().vars()[var];
    const double value = diver.value_of(var);
    const double above = value - std::floor(value);
    const auto add = [&](double doubt, bool rises) { steps.push_back({doubt, split_at(diver, var, value, rises)}); };
    if (rule == DiveRule::guided && !guide.empty()) {
      add(std::abs(guide[origin] - value), guide[origin] > value);
    } else if (rule == DiveRule::cheapest) {
      const double down = costs.gain(origin, -above);
      const double up = costs.gain(origin, 1 - above);
      add(up + down > 0 ? up / (up + down) : 1 - above, true);
    } else if (rule == DiveRule::rounding) {
      add(fraction_of(value), above >= 0.5);
    } else {
      add(1 - above, true);
    }
  }
  sort_by(steps, [](const Step& step) { return step.doubt; });
  return steps;
}

/// Takes those of the steps that the earlier ones have left possible.
bool take(Worker& diver, std::span<const Step> steps) {
  for (const Step& step : steps) {
    const BoundChange change = step.sides.change;
    const Variable& variable = diver.lp.variables()[change.var];
    if (change.lower > variable.upper || change.upper < variable.lower) continue;
    diver.lp.narrow(change);
    if (!diver.lp.propagate()) return false;
  }
  return diver.relax(0);
}

}  // namespace

void dive(Worker& diver, const Node& start, DiveRule rule, long iterations, SearchState& state,
          const PseudoCosts& costs) {
  ++state.counts().dives;
  const long end = state.spent.dives + iterations;
  bool is_open = diver.enter(start) && diver.relax(0);
  while (is_open && state.spent.dives < end && !state.reduces_each_node()) {
    const std::vector<Step> steps = steps_by(rule, diver, state.guide(), costs);
    if (steps.empty()) break;
    Node other = diver.node();
    ++diver.depth;
    other.change = steps.front().sides.other;
    const int count = rule == DiveRule::rounding ? (length(steps) + 1) / 2 : 1;
    is_open = take(diver, std::span(steps).first(count)) || (diver.enter(other) && diver.relax(0));
    is_open = is_open && diver.revise({});
  }
}

}  // namespace geocut::milp
