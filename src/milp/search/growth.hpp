#pragma once

#include <deque>
#include <set>

#include "base/lists.hpp"
#include "milp/model/model.hpp"

namespace geocut::milp {

/// How far a step of one variable may force another to move, through a chain of rows. Eight rows of y >= 10 x turn a
/// step into 1e8, and so a reduced cost of 1 into one below any solver's tolerance, though no single row is wide. A
/// chain passes each variable once.
class Growth {
 public:
  explicit Growth(const Variables& variables);

  /// It cannot if all ranges are short.
  [[nodiscard]] bool can_happen() const { return !reach_.empty(); }
  void add(std::span<const Row> rows);
  /// Also where following the chains takes too long.
  [[nodiscard]] bool is_wide() const { return is_wide_; }

 private:
  /// A variable's rise has twice its index, and its fall one more.
  using Move = int;
  /// One side of a row: each move that helps it to hold, with its rate. The opposite move harms it at that rate.
  using Side = std::vector<std::pair<Move, double>>;

  /// A variable of a chain, and the link before it or -1.
  struct Link {
    int var;
    int before;
  };

  /// The worst that the moves so far can do to a side through one variable.
  struct Harm {
    double amount = 0;
    Move move = -1;
  };

  [[nodiscard]] IntList chain_to(Move move) const;
  void add_side(const Row& row, double sign);
  void push_along(const Side& side);
  void enqueue(int side);

  const Variables& variables_;
  std::vector<double> reach_;  ///< of each move; empty if all ranges are too short to matter
  IntList link_of_;            ///< of each move, the one before it in the chain that gave its reach, or -1
  std::vector<Link> links_;
  std::set<Side> known_;
  std::vector<const Side*> sides_;
  IntLists harmed_by_;  ///< for each move, those sides
  std::deque<int> queue_;
  std::vector<bool> is_queued_;
  bool is_wide_ = false;
};

}  // namespace geocut::milp
