#include "benders/memory.hpp"

namespace geocut::benders {
namespace {

constexpr std::size_t most_answers = 50'000;
constexpr std::size_t most_facts = 5'000;
constexpr std::size_t most_items = 1'000'000;

/// A subset's has no other bits.
std::uint64_t signature_of(const IntList& items) {
  std::uint64_t bits = 0;
  for (const int item : items) bits |= std::uint64_t{1} << (static_cast<unsigned>(item) % 64U);
  return bits;
}

}  // namespace

const Answer* Memory::answer_to(const IntList& items, int effort) const {
  const auto found = answers_.find(items);
  if (found == answers_.end()) return nullptr;
  const Kept& kept = found->second;
  return kept.answer.verdict != Feasibility::unknown || kept.effort >= effort ? &kept.answer : nullptr;
}

void Memory::keep_answer(const IntList& items, int effort, const Answer& answer) {
  if (answers_.size() > most_answers || items_in_answers_ > most_items) {
    answers_.clear();
    items_in_answers_ = 0;
  }
  if (answers_.insert_or_assign(items, Kept{answer, effort}).second) items_in_answers_ += items.size();
}

void Memory::learn(const Query& query, const Answer& answer, bool has_value) {
  Fact fact{signature_of(query.items), -infinity, infinity, answer.verdict == Feasibility::unknown, query};
  if (answer.verdict == Feasibility::infeasible) fact.lower = query.limit;
  if (answer.verdict == Feasibility::feasible) {
    // A shrinking query's answer shows only that some solution is below its limit.
    fact.upper = query.shrinks ? std::nextafter(query.limit, -infinity) : answer.value;
    if (has_value && !query.shrinks) fact.lower = answer.value;
  }
  items_in_facts_ += query.items.size();
  facts_.push_front(std::move(fact));
  for (; facts_.size() > most_facts || items_in_facts_ > most_items; facts_.pop_back())
    items_in_facts_ -= facts_.back().query.items.size();
}

std::optional<Feasibility> Memory::implied(const Query& query) const {
  const std::uint64_t signature = signature_of(query.items);
  std::optional<Feasibility> verdict;
  for (const Fact& fact : facts_) {
    const Query& old = fact.query;
    if ((signature & ~fact.signature) == 0 && fact.upper < query.limit && std::ranges::includes(old.items, query.items))
      return Feasibility::feasible;
    if ((fact.signature & ~signature) == 0 && fact.lower >= query.limit &&
        std::ranges::includes(query.items, old.items))
      return Feasibility::infeasible;
    if (fact.is_open && old.shrinks && old.limit == query.limit && old.effort == query.effort &&
        old.items == query.items)
      verdict = Feasibility::unknown;
  }
  return verdict;
}

}  // namespace geocut::benders
