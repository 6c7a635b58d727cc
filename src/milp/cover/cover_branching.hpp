#pragma once

#include <mutex>

#include "milp/cover/cover_lp.hpp"

namespace geocut::milp {

/// A column to branch on, and what is known of the children in which it is 0 and 1.
struct CoverSplit {
  int column;
  std::array<CoverLp::Probe, 2> children;
};

/// Chooses among the columns with the best pseudo-costs by probing them. All threads of a tree share one.
class CoverBranching {
 public:
  explicit CoverBranching(int variables) : gains_(variables) {}

  /// The cover has a column, and its LP has this estimate.
  CoverSplit choose(const Cover& cover, CoverLp& lp, double estimate, int budget);

 private:
  /// On a cover, a move's gain grows with about its square. These are the gains for each squared unit.
  struct Mean {
    double sum = 0;
    double count = 0;
  };

  [[nodiscard]] IntList candidates(const Cover& cover);
  void note(int name, int side, double move, double gain);

  std::mutex mutex_;
  std::vector<std::array<Mean, 2>> gains_;
  std::array<Mean, 2> all_{{{0.01, 1}, {0.1, 1}}};
};

}  // namespace geocut::milp
