#pragma once

#include <deque>
#include <unordered_map>

#include "benders/conflict.hpp"
#include "user_rows.hpp"

namespace geocut {

/// A user's subproblem, with what it has answered so far.
class UserSubproblem {
 public:
  struct Outcome {
    lbbd::Answer answer;
    lbbd::Items items;  ///< the candidate's, or those of the conflict
    std::optional<std::vector<api::Row>> cuts{};
  };

  /// Throws WrongModel if it does not fit the master.
  UserSubproblem(lbbd::Subproblem declared, const UserRows& rows, benders::Strengthen strengthen);

  [[nodiscard]] const std::string& name() const { return declared_.name; }
  [[nodiscard]] int attempts() const { return declared_.attempts; }
  Outcome check(const std::vector<double>& candidate, int effort, UserRun& run);
  [[nodiscard]] std::vector<api::Row> cuts(const lbbd::Conflict& conflict) const;

 private:
  /// The least value of the items is at least `lower`, and below any limit past `upper`.
  struct Fact {
    lbbd::Items items;
    std::uint64_t signature;
    double lower;
    double upper;
  };

  struct Remembered {
    lbbd::Answer answer{};
    int efforts = 0;
  };

  std::optional<lbbd::Items> infeasible_end(const lbbd::Items& items, int effort, UserRun& run);
  lbbd::Answer ask(const lbbd::Query& query, UserRun& run);
  Feasibility has_value_below(const lbbd::Items& items, double limit, int effort, UserRun& run);

  lbbd::Subproblem declared_;
  benders::Strengthen strengthen_;
  double least_estimate_ = 0;
  std::unordered_map<IntList, Remembered, IntListHash> answers_;
  /// The latest come first. They also decide the subsets and supersets of their items.
  std::deque<Fact> facts_;
};

}  // namespace geocut
