#pragma once

#include <any>
#include <deque>
#include <optional>
#include <unordered_map>

#include "base/deadline.hpp"
#include "base/feasibility.hpp"
#include "base/lists.hpp"

namespace geocut::benders {

struct Query {
  IntList items;  ///< sorted
  /// Only a solution whose value is below this counts.
  double limit = infinity;
  /// A conflict is being shrunk, so any solution that counts will do, and an early `unknown` only costs a weaker cut.
  bool shrinks = false;
  /// How often these items have come back `unknown`. Each time deserves more work.
  int effort = 0;
};

struct Answer {
  Feasibility verdict = Feasibility::unknown;
  /// If feasible, and the subproblem has an estimate: the least value. It is not needed while shrinking.
  double value = 0;
  std::any solution{};
};

/// What a subproblem has answered so far. It forgets, so that its size has a limit.
class Memory {
 public:
  /// The answer for a candidate's items, unless this effort may give a better one. It lasts until the next change.
  [[nodiscard]] const Answer* answer_to(const IntList& items, int effort) const;
  void keep_answer(const IntList& items, int effort, const Answer& answer);

  /// An answer also decides the subsets or the supersets of its items. `has_value` says whether its value counts.
  void learn(const Query& query, const Answer& answer, bool has_value);
  /// For a query that shrinks. It is `unknown` if this very query was given up on.
  [[nodiscard]] std::optional<Feasibility> implied(const Query& query) const;

 private:
  struct Kept {
    Answer answer;
    int effort = 0;
  };

  /// The least value of the query's items is at least `lower`, and below any limit past `upper`.
  struct Fact {
    std::uint64_t signature;
    double lower;
    double upper;
    bool is_open;
    Query query;
  };

  std::unordered_map<IntList, Kept, IntListHash> answers_;
  std::size_t items_in_answers_ = 0;
  std::deque<Fact> facts_;  ///< the latest first
  std::size_t items_in_facts_ = 0;
};

}  // namespace geocut::benders
