#pragma once

#include <map>

#include "certificate/write/case_record.hpp"
#include "milp/cuts/cut_pool.hpp"
#include "milp/search/master_solver.hpp"

namespace geocut::proving {

/// One search of a cover by the engine's own tree, with a record of its steps. It seeks a solution below the goal.
class CoverProver final : private milp::Callbacks {
 public:
  /// The checker's numbers of new rows that the point may break, with those rows over the cover's variables.
  using Separator = std::function<std::vector<std::pair<int, milp::Row>>(milp::Point point, bool is_integral)>;
  enum class Reach {
    root,
    first_solution,
    /// Each solution lowers the goal to its cost.
    optimum
  };

  /// Whether the engine can write the proof of this model.
  static bool suits(const milp::Model& model);

  /// The lists have the checker's numbers for the model's variables and rows.
  CoverProver(milp::Model model, IntList variables, IntList rows, std::int64_t goal, Separator separator);

  /// Throws OutOfTime.
  void search(Reach reach, const Deadline& deadline);

  [[nodiscard]] std::int64_t goal() const { return goal_; }
  /// The last that lowered the goal, or empty.
  [[nodiscard]] const std::vector<double>& solution() const { return solution_; }
  /// What the text proves. It is at most the goal.
  [[nodiscard]] std::int64_t bound() const;
  [[nodiscard]] std::string text() const { return record_.text({variables_, rows_}); }

 private:
  [[nodiscard]] std::optional<double> best() const override { return static_cast<double>(goal_); }
  void report_bound(double /*bound*/) override {}
  [[nodiscard]] bool is_lazy() const override { return true; }
  [[nodiscard]] bool has_enough() const override { return reach_ == Reach::first_solution && !solution_.empty(); }
  milp::Rows check(milp::Point candidate) override;
  milp::Rows separate(milp::Point fractional, milp::NodeInfo node) override;
  milp::Rows pooled_cuts(milp::Point point) override { return pool_.separating(point); }
  milp::CaseLog& log() override { return record_; }
  void note_row(const milp::Row& row) override { rows_.push_back(numbers_.at(row)); }

  void pool_rows_against(milp::Point point, bool is_integral);

  milp::Model model_;
  IntList variables_;
  IntList rows_;
  std::int64_t goal_;
  Separator separator_;
  Reach reach_ = Reach::root;
  milp::CutPool pool_;
  std::map<milp::Row, int> numbers_;  ///< of the pool's rows
  std::vector<double> solution_;
  CaseRecord record_;
};

}  // namespace geocut::proving
