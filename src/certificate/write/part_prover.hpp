#pragma once

#include "certificate/write/cover_prover.hpp"
#include "certificate/write/leaves.hpp"
#include "certificate/write/programme_prover.hpp"
#include "certificate/write/reductions.hpp"
#include "milp/lp/relaxation.hpp"

namespace geocut::proving {

/// What the parts of one attempt share.
struct Attempt {
  const Strategy& strategy;
  Run& run;
  Steps steps;
  /// The keys of all rows so far, also of those that only a later attempt can use.
  IntLists& keys;
  std::set<IntList>& known_keys;
  /// Each part's latest point, and at the end its best whole one.
  std::vector<double> point{};
  proof::Values values{};

  /// Returns the numbers of the new rows that this attempt can use.
  IntList separate(const IntList& variables, bool is_integral);
};

/// Branch and cut on variables that share no row with the others. The checker's own sums close its leaves. A
/// cover goes to the engine's tree instead.
class PartProver {
 public:
  PartProver(Attempt& attempt, IntList variables, IntList rows);

  /// Both raise `bound` towards the goal, and stop at the part's optimum. Both throw OutOfTime.
  void work_on_root(std::int64_t goal);
  /// With `is_decisive`, any solution below the goal ends the search.
  void branch(std::int64_t goal, bool is_decisive);

  [[nodiscard]] std::int64_t bound() const { return bound_; }
  [[nodiscard]] int size() const { return length(variables_); }
  [[nodiscard]] std::string text() const;

 private:
  struct Hopeless : std::exception {};
  struct Node {
    proof::Leaf leaf;
    std::int64_t bound = 0;
    int split = -1;  ///< the place of a fractional variable
  };

  [[nodiscard]] milp::Row local(int row) const;
  [[nodiscard]] milp::Model model() const;
  [[nodiscard]] proof::Leaf leaf_from(const std::vector<double>& duals, bool is_ray) const;
  [[nodiscard]] std::int64_t bound_by(const proof::Leaf& leaf) const;
  [[nodiscard]] std::int64_t just_below(double cost) const;
  void aim_at(std::int64_t goal);
  void show(milp::Point point);
  milp::Rows take(const IntList& rows, milp::Point point);
  bool add_halves();
  void fix_by(const proof::Leaf& leaf);
  void approach();
  Node solve(bool is_root);
  void search();
  void search_cover(CoverProver::Reach reach);

  Attempt& attempt_;
  IntList variables_;
  IntList rows_;
  double scale_ = 1;  ///< the LP's costs are the programme's divided by this
  std::unique_ptr<milp::Relaxation> lp_;
  std::int64_t goal_ = std::numeric_limits<std::int64_t>::max();
  std::int64_t bound_ = 0;
  bool is_decisive_ = false;
  bool is_cover_ = false;
  std::vector<double> best_;
  std::string proof_ = "open\n";  ///< of the bound
  std::string fixings_;           ///< under the goal
  std::string tree_;
};

}  // namespace geocut::proving
