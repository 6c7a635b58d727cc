#include "certificate/write/programme_prover.hpp"

#include <list>

#include "certificate/write/part_prover.hpp"
#include "graph/graph.hpp"

namespace geocut::proving {
namespace {

/// After a dominance no row may follow, so each new row costs a new attempt. Later attempts do without it.
constexpr int most_attempts_with_dominance = 12;

/// The smallest come first.
std::list<PartProver> parts_of(Attempt& attempt) {
  const int count = length(attempt.values);
  graph::Graph links(count);
  IntLists rows_at(count);
  std::list<PartProver> parts;
  for (int row = 0; row < length(attempt.steps.derivation.rows()); ++row) {
    const std::optional<proof::Row> open = attempt.steps.open_row(row);
    if (!open) continue;
    if (open->terms.empty()) {
      parts.emplace_back(attempt, IntList(), IntList{row});
      return parts;
    }
    const int first = open->terms[0].variable;
    rows_at[first].push_back(row);
    for (const proof::Term& term : open->terms)
      links[first].push_back(term.variable), links[term.variable].push_back(first);
  }
  IntLists groups = graph::components(links);
  sort_by(groups, [](const IntList& group) { return group.size(); });
  for (const IntList& group : groups) {
    IntList rows;
    for (const int variable : group) rows.insert(rows.end(), rows_at[variable].begin(), rows_at[variable].end());
    std::ranges::sort(rows);
    if (!rows.empty()) parts.emplace_back(attempt, group, rows);
  }
  return parts;
}

struct Proved {
  std::int64_t bound = std::numeric_limits<std::int64_t>::min();
  std::string text{};
  bool may_go_on = false;
};

/// Proves the roots of all parts and then their trees, each only as far as the goal still needs.
Proved prove_parts(Attempt& attempt, std::int64_t goal) {
  const proof::Programme& programme = attempt.steps.derivation.programme();
  attempt.values = attempt.steps.derivation.values();
  Proved proved{programme.constant};
  for (int variable = 0; variable < length(attempt.values); ++variable) {
    const proof::Value value = attempt.values[variable];
    attempt.point.push_back(
        value == proof::Value::one || (value == proof::Value::open && programme.costs[variable] < 0) ? 1 : 0);
    proved.bound += attempt.point.back() > 0 ? programme.costs[variable] : 0;
  }
  std::list<PartProver> parts = parts_of(attempt);
  const auto advance = [&](PartProver& part, const std::function<void(std::int64_t)>& work) {
    const std::int64_t others = proved.bound - part.bound();
    if (proved.bound < goal) work(goal - others);
    proved.bound = others + part.bound();
  };
  const std::int64_t plain = proved.bound;
  std::int64_t plain_parts = 0;
  for (const PartProver& part : parts) plain_parts += part.bound();
  try {
    for (PartProver& part : parts) advance(part, [&](std::int64_t needed) { part.work_on_root(needed); });
    for (PartProver& part : parts)
      advance(part, [&](std::int64_t needed) { part.branch(needed, &part == &parts.back()); });
    if (proved.bound < goal) attempt.separate(first_numbers(length(attempt.point)), true);
    proved.may_go_on = proved.bound < goal;
  } catch (const OutOfTime&) {
    proved.bound = plain - plain_parts;
    for (const PartProver& part : parts) proved.bound += part.bound();
  }
  proved.text = std::move(attempt.steps.text);
  for (const PartProver& part : parts) proved.text += part.text();
  return proved;
}

}  // namespace

std::string proved_programme(const proof::Programme& programme, const Strategy& strategy, const Rational& goal,
                             Run& run) {
  const std::int64_t whole_goal = proof::ceiling_of(goal / programme.unit).get_si();
  IntLists keys = strategy.keys;
  std::set<IntList> known_keys(keys.begin(), keys.end());
  Proved best;
  for (int number = 0;; ++number) {
    Attempt attempt{strategy, run, Steps(programme), keys, known_keys};
    const std::size_t key_count = keys.size();
    const bool dominates =
        strategy.reduction == Strategy::Reduction::dominance && number < most_attempts_with_dominance;
    try {
      for (const IntList& key : keys) run.deadline().check(), attempt.steps.add_row(key);
      if (dominates) attempt.steps.remove_dominated(run.deadline());
      if (strategy.reduction == Strategy::Reduction::probing) attempt.steps.probe(run.deadline());
    } catch (const OutOfTime&) {
      return best.text;
    }
    Proved proved = prove_parts(attempt, whole_goal);
    const bool goes_on = proved.may_go_on && keys.size() > key_count;
    if (proved.bound > best.bound) best = std::move(proved);
    if (!goes_on) return best.text;
  }
}

}  // namespace geocut::proving
