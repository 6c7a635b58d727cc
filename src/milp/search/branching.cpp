#include "milp/search/branching.hpp"

#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

constexpr int reliable_count = 2;
/// The choice stands once so many probed variables in a row have not bettered it.
constexpr int lookahead = 4;
constexpr int probe_iterations = 40;
/// Probes get this many iterations, and this share of those of the nodes.
constexpr double free_probe_effort = 10000;
constexpr double probe_share = 0.5;
/// A gain counts as at least this share of the mean one, so that one side of 0 does not hide the other.
constexpr double least_gain_share = 1e-3;

/// A shorter move would make a chance gain look huge.
constexpr double least_move = 0.01;

struct Candidate {
  int var;
  double down;
  double up;

  [[nodiscard]] double score(double least_gain) const { return std::max(down, least_gain) * std::max(up, least_gain); }
};

/// The fractional variables of the highest priority.
IntList foremost(const Worker& worker) {
  const Variables& variables = worker.lp.variables();
  const std::optional<int> last = sole_cost_variable(variables);
  const auto rank = [&](int var) { return std::pair(variables[var].priority, var != last); };
  IntList vars = worker.fractional_variables();
  if (vars.empty()) return vars;
  const auto highest = rank(std::ranges::max(vars, {}, rank));
  std::erase_if(vars, [&](int var) { return rank(var) < highest; });
  return vars;
}

}  // namespace

void PseudoCosts::note(int var, double move, double gain) {
  if (!std::isfinite(gain) || std::abs(move) < tolerance::integrality) return;
  for (Mean* mean : {&means_[var][move > 0 ? 1 : 0], &all_[move > 0 ? 1 : 0]}) {
    mean->sum += std::max(gain, 0.0) / std::max(std::abs(move), least_move);
    ++mean->count;
  }
}

double PseudoCosts::gain(int var, double move) const {
  const int way = move > 0 ? 1 : 0;
  const Mean& mean = means_[var][way].count > 0 ? means_[var][way] : all_[way];
  return std::abs(move) * (mean.count > 0 ? mean.sum / mean.count : 1);
}

bool PseudoCosts::is_reliable(int var) const {
  return std::min(means_[var][0].count, means_[var][1].count) >= reliable_count;
}

std::optional<int> sole_cost_variable(const Variables& variables) {
  const auto has_cost = [](const Variable& variable) { return variable.objective != 0; };
  if (std::ranges::count_if(variables, has_cost) != 1) return std::nullopt;
  return static_cast<int>(std::ranges::find_if(variables, has_cost) - variables.begin());
}

Choice split_at(const Worker& worker, int var, double value, bool rises_first) {
  const Variable& variable = worker.lp.variables()[var];
  const double highest_low = std::clamp(std::floor(value), variable.lower, variable.upper - 1);
  const BoundChange low{var, variable.lower, highest_low};
  const BoundChange high{var, highest_low + 1, variable.upper};
  return {Choice::Kind::split, rises_first ? high : low, rises_first ? low : high};
}

Choice most_fractional(const Worker& worker) {
  int best = -1;
  std::pair most{std::numeric_limits<int>::min(), -1.0};
  const auto value_of = [&](int var) { return worker.point.empty() ? 0 : worker.value_of(var); };
  for (int var = 0; var < length(worker.lp.variables()); ++var) {
    const Variable& variable = worker.lp.variables()[var];
    // Where the LP is unbounded, splitting an endless range would not end.
    if (worker.point.empty() && std::isinf(variable.upper - variable.lower)) continue;
    const double doubt = fraction_of(value_of(var));
    const std::pair claim{doubt > tolerance::integrality ? variable.priority : std::numeric_limits<int>::min(), doubt};
    if (variable.integer && variable.lower < variable.upper && claim > most)
      std::tie(best, most) = std::pair(var, claim);
  }
  return best < 0 ? Choice() : split_at(worker, best, value_of(best), true);
}

Choice most_promising(Worker& worker, SearchState& state, PseudoCosts& costs, bool may_probe) {
  const IntList& origin = worker.lp.reduced().vars();
  const auto fall_of = [&](int var) { return std::floor(worker.value_of(var)) - worker.value_of(var); };
  std::vector<Candidate> candidates;
  double total_gain = 0;
  for (const int var : foremost(worker)) {
    candidates.push_back({var, costs.gain(origin[var], fall_of(var)), costs.gain(origin[var], 1 + fall_of(var))});
    total_gain += candidates.back().down + candidates.back().up;
  }
  if (candidates.empty() || !std::isfinite(worker.value)) return most_fractional(worker);
  const double least_gain = least_gain_share * total_gain / (2 * length(candidates));
  sort_by(candidates, [&](const Candidate& each) {
    return std::pair(-each.score(least_gain), -fraction_of(worker.value_of(each.var)));
  });

  const Candidate* best = nullptr;
  int fruitless = 0;
  for (Candidate& candidate : candidates) {
    const int var = candidate.var;
    const bool probes = may_probe && length(candidates) > 1 && !costs.is_reliable(origin[var]) &&
                        static_cast<double>(state.spent.probes) <
                            free_probe_effort + probe_share * static_cast<double>(state.spent.nodes);
    if (probes) {
      const Choice sides = split_at(worker, var, worker.value_of(var), true);
      const NodeLp::Probe up = worker.probe(sides.change, probe_iterations);
      const NodeLp::Probe down = worker.probe(sides.other, probe_iterations);
      costs.note(origin[var], 1 + fall_of(var), std::min(up.value, state.cutoff()) - worker.value);
      costs.note(origin[var], fall_of(var), std::min(down.value, state.cutoff()) - worker.value);
      if (up.is_closed && down.is_closed) return {Choice::Kind::close};
      if (up.is_closed || down.is_closed) return {Choice::Kind::narrow, up.is_closed ? sides.other : sides.change};
      candidate = {var, down.value - worker.value, up.value - worker.value};
    }
    if (best == nullptr || candidate.score(least_gain) > best->score(least_gain)) {
      best = &candidate;
      fruitless = 0;
    } else if (++fruitless >= lookahead) {
      break;
    }
  }
  return split_at(worker, best->var, worker.value_of(best->var), true);
}

}  // namespace geocut::milp
