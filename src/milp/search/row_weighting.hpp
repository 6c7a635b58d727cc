#pragma once

#include "base/random.hpp"
#include "milp/presolve/dominance.hpp"

namespace geocut::milp {

/// Row-weighting local search (Gao, Yao, Weise and Li, 2015) on a minimised model's covering rows. It also keeps the
/// limits, which are the rows that allow at most so many of some columns, and passes over all others. It can be
/// resumed.
class RowWeighting {
 public:
  /// Whether the model is binary with no negative cost, and has at least as many covering rows as it passes over.
  static bool suits(const Model& model);

  /// `start` may be empty, and need be no cover. A row takes only its columns in `core`, if it has any.
  RowWeighting(const Model& model, const std::vector<double>& start, std::uint64_t seed, const IntList& core = {});

  /// Searches until it has a cover whose objective is at most `target`, or has updated `effort` scores for each of the
  /// model's entries since its last gain. Returns the cheapest cover if it is a new one.
  std::optional<std::vector<double>> search(double target, long effort, const Deadline& deadline);

 private:
  struct Limit {
    IntList columns;
    int most;
  };

  void add(int column);
  void remove(int column);
  [[nodiscard]] bool better(int column, int rival) const;
  [[nodiscard]] int cheapest_to_remove(const IntList& columns, int spared) const;
  [[nodiscard]] int best_to_add(int row) const;
  void step();

  std::vector<double> cost_;
  std::vector<double> per_cost_;
  double least_cost_ = infinity;
  long entries_ = 0;
  IntLists rows_of_;
  IntLists columns_of_;
  std::vector<Limit> limits_;
  IntLists limits_of_;
  Random random_;
  std::vector<long> weight_;
  /// The weight that a column would newly cover or, negated, that only it covers.
  std::vector<long> score_;
  std::vector<long> last_moved_;
  std::vector<char> is_chosen_;
  IntList times_covered_;
  IntList covering_xor_;  ///< of the chosen columns over a row: the column itself, where there is one
  IntList limit_load_;
  IntList chosen_;
  IntList uncovered_;
  IntList uncovered_position_;
  int last_added_ = -1;
  long steps_ = 0;
  long work_ = 0;
  double objective_;
  double to_beat_ = infinity;
};

}  // namespace geocut::milp
