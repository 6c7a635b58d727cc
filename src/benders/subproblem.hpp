#pragma once

#include "benders/conflict.hpp"
#include "benders/memory.hpp"
#include "milp/model/model.hpp"
#include "problem/run.hpp"

namespace geocut::benders {

/// Sorted items that have no solution with a value below `value`. That is infinite if they have none at all.
struct Conflict {
  IntList items;
  double value = infinity;
};

/// One part of a check, as its model states it. An answer must depend on the query alone, and more items must never
/// make it feasible or lower its value.
struct SubproblemModel {
  std::string name;
  /// What a candidate asks of it. Lesser items leave a conflict first.
  std::function<IntList(milp::Point)> items;
  std::function<Answer(const Query&)> solve;
  std::function<milp::Rows(const Conflict&)> cuts;
  /// For optimality cuts: a variable of the master that is at least this subproblem's value in every solution.
  std::optional<milp::Var> estimate{};
  /// How often it is asked while the answer is `unknown` and nothing else cuts the candidate off.
  int attempts = 1;
  /// Small sorted sets among an infeasible candidate's items that are likely conflicts. Each that is one gives a cut.
  std::function<IntLists(milp::Point)> suspects{};
};

/// For items that stand for binary variables: a candidate has item k if the k-th is 1.
std::function<IntList(milp::Point)> chosen_items(std::vector<milp::Var> variables);
/// The cut that one of a conflict's items goes, or else the estimate rises from its lower bound to the conflict's
/// value.
std::function<milp::Rows(const Conflict&)> no_good_cuts(std::vector<milp::Var> variables,
                                                        std::optional<milp::Var> estimate, double least_estimate);

/// A subproblem in a run. It remembers its answers, and shrinks its conflicts as the option `strengthen` says.
class Subproblem {
 public:
  struct Outcome {
    Answer answer;
    IntList items;  ///< the candidate's
    std::vector<Conflict> conflicts{};
  };

  Subproblem(SubproblemModel model, Run& run);

  [[nodiscard]] const SubproblemModel& model() const { return model_; }
  Outcome check(milp::Point candidate, int effort = 0);

 private:
  Answer ask(const Query& query);
  Feasibility has_value_below(const IntList& items, double limit, int effort);
  std::optional<IntList> infeasible_end(const IntList& items, int effort);
  std::vector<Conflict> conflicts_in(const IntList& items, double value, const IntLists& suspects);

  SubproblemModel model_;
  Run& run_;
  Strengthen strengthen_;
  Memory memory_;
};

}  // namespace geocut::benders
