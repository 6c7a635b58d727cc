#include "subproblem.hpp"

namespace geocut {
namespace {

constexpr std::size_t most_answers = 50'000;
constexpr std::size_t most_facts = 5'000;

/// A subset's has no other bits.
std::uint64_t signature_of(const lbbd::Items& items) {
  std::uint64_t bits = 0;
  for (const int item : items) bits |= std::uint64_t{1} << (static_cast<unsigned>(item) % 64U);
  return bits;
}

}  // namespace

UserSubproblem::UserSubproblem(lbbd::Subproblem declared, const UserRows& rows, benders::Strengthen strengthen)
    : declared_(std::move(declared)), strengthen_(strengthen) {
  const auto require = [&](bool holds, const std::string& fault) {
    if (!holds) throw WrongModel(fmt::format("the subproblem {} {}", quote(name()), fault));
  };
  const auto variable = [&](int var) {
    require(var >= 0 && var < length(rows.variables()),
            fmt::format("has the variable {}, which the master lacks", var));
    return rows.variables()[var];
  };
  require(declared_.solve != nullptr, "has no `solve`");
  require(!declared_.items || declared_.cuts, "has `items`, and so needs `cuts`");
  for (const int var : declared_.variables) {
    const milp::Variable item = variable(var);
    require(item.integer && item.lower >= 0 && item.upper <= 1, "has " + rows.name(var) + ", which is not binary");
  }
  if (declared_.estimate) least_estimate_ = variable(*declared_.estimate).lower;
  require(declared_.cuts || std::isfinite(least_estimate_), "needs a lower bound on its estimate");
}

UserSubproblem::Outcome UserSubproblem::check(const std::vector<double>& candidate, int effort, UserRun& run) {
  lbbd::Items items = declared_.items ? declared_.items(candidate) : first_numbers(length(declared_.variables));
  if (!declared_.items) std::erase_if(items, [&](int item) { return candidate[declared_.variables[item]] < 0.5; });
  sort_unique(items);
  if (answers_.size() > most_answers) answers_.clear();
  Remembered& known = answers_[items];
  Outcome outcome{known.answer, items};
  if (known.answer.verdict == lbbd::Verdict::unknown && known.efforts <= effort) {
    outcome.answer = known.answer = ask({.items = items, .effort = effort}, run);
    known.efforts = effort + 1;
    const bool is_open = known.answer.verdict == lbbd::Verdict::unknown;
    if (const std::optional<lbbd::Items> end = is_open ? infeasible_end(items, effort, run) : std::nullopt) {
      outcome.answer.verdict = known.answer.verdict = lbbd::Verdict::infeasible;
      items = *end;
    }
  } else {
    run.count("remembered_answers", 1);
  }
  if (outcome.answer.verdict == lbbd::Verdict::unknown) return outcome;
  double value = infinity;
  if (outcome.answer.verdict == lbbd::Verdict::feasible) {
    value = outcome.answer.value;
    // A cut must be violated by more than a rounding error.
    if (!declared_.estimate || value - candidate[*declared_.estimate] <= std::max(2e-8, 1e-12 * std::abs(value)))
      return outcome;
  }
  outcome.items = benders::shrink(
      items, [&](const IntList& subset) { return has_value_below(subset, value, 0, run); }, strengthen_);
  outcome.cuts = cuts({outcome.items, value});
  return outcome;
}

/// The last items of a set that is too hard may be a conflict that is easy to prove.
std::optional<lbbd::Items> UserSubproblem::infeasible_end(const lbbd::Items& items, int effort, UserRun& run) {
  for (int count = 1; count < length(items); count += 1 + length(items) / 32) {
    const lbbd::Items end(items.end() - count, items.end());
    const Feasibility answer = has_value_below(end, infinity, effort, run);
    if (answer != Feasibility::feasible) return answer == Feasibility::infeasible ? std::optional(end) : std::nullopt;
  }
  return std::nullopt;
}

/// With S the items, L the estimate's lower bound and v the value: z >= v - (v - L) * sum over S of (1 - x).
std::vector<api::Row> UserSubproblem::cuts(const lbbd::Conflict& conflict) const {
  if (declared_.cuts) return declared_.cuts(conflict);
  const bool bounds_estimate = conflict.value < infinity && declared_.estimate;
  const double step = bounds_estimate ? conflict.value - least_estimate_ : 1;
  api::Row cut{.upper = step * (length(conflict.items) - 1)};
  for (const int item : conflict.items) cut.terms.push_back({declared_.variables[item], step});
  if (bounds_estimate) {
    cut.terms.push_back({*declared_.estimate, -1});
    cut.upper -= least_estimate_;
  }
  return {cut};
}

lbbd::Answer UserSubproblem::ask(const lbbd::Query& query, UserRun& run) {
  run.check_time();
  run.count("subproblem_calls", 1);
  lbbd::Answer answer = declared_.solve(query, run);
  if (answer.verdict == lbbd::Verdict::unknown) return answer;
  const bool feasible = answer.verdict == lbbd::Verdict::feasible;
  if (feasible && !std::isfinite(answer.value))
    throw WrongModel(fmt::format("the subproblem {} is feasible with the value {}", quote(name()), answer.value));
  const double lower = !feasible ? query.limit : (query.shrinks || !declared_.estimate ? -infinity : answer.value);
  // A shrinking query's answer shows only that some solution is below its limit.
  const double upper = !feasible ? infinity : (query.shrinks ? std::nextafter(query.limit, -infinity) : answer.value);
  facts_.push_front({query.items, signature_of(query.items), lower, upper});
  if (facts_.size() > most_facts) facts_.pop_back();
  return answer;
}

Feasibility UserSubproblem::has_value_below(const lbbd::Items& items, double limit, int effort, UserRun& run) {
  const std::uint64_t signature = signature_of(items);
  for (const Fact& fact : facts_) {
    if ((signature & ~fact.signature) == 0 && fact.upper < limit && std::ranges::includes(fact.items, items))
      return Feasibility::feasible;
    if ((fact.signature & ~signature) == 0 && fact.lower >= limit && std::ranges::includes(items, fact.items))
      return Feasibility::infeasible;
  }
  const lbbd::Verdict verdict = ask({items, limit, true, effort}, run).verdict;
  if (verdict == lbbd::Verdict::unknown) return Feasibility::unknown;
  return verdict == lbbd::Verdict::feasible ? Feasibility::feasible : Feasibility::infeasible;
}

}  // namespace geocut
