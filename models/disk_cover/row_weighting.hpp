#pragma once

#include "base/random.hpp"
#include "set_cover.hpp"

namespace geocut::disk_cover {

/// Row-weighting local search (Gao, Yao, Weise and Li, 2015), which also keeps the limits. It can be resumed.
class RowWeighting {
 public:
  /// `start` lists columns, and need be no cover.
  RowWeighting(const SetCover& cover, const IntList& start, std::uint64_t seed);

  /// Searches until it has a cover of `target` columns or has done `work` updates of a score since its last gain.
  void search(int target, long work, const Deadline& deadline);
  /// The smallest cover so far, sorted.
  [[nodiscard]] const std::optional<IntList>& best() const { return best_; }

 private:
  void add(int column);
  void remove(int column);
  [[nodiscard]] bool better(int column, int rival) const;
  [[nodiscard]] int cheapest_to_remove(const IntList& columns, int spared) const;
  [[nodiscard]] int best_to_add(int row) const;
  void step();

  const SetCover& cover_;
  IntLists columns_of_;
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
  std::optional<IntList> best_;
};

}  // namespace geocut::disk_cover
