#pragma once

#include <array>

#include "graph/graph.hpp"
#include "limits.hpp"

namespace geocut::cp {

/// A level for each item, higher than the levels of all that `below` lists for it.
Answer find_levels(const graph::Graph& below, const Limits& limits);

/// Items that must be in one order wherever they share a face, and nowhere else.
class FaceOrders {
 public:
  /// Each face is a sorted list of items.
  explicit FaceOrders(const IntLists& faces);

  /// Pairs that share a face, the lesser item first, sorted.
  [[nodiscard]] const std::vector<std::pair<int, int>>& pairs() const { return pairs_; }
  /// For each pair, 1 if its first item is the upper one, so that `below` holds and no face has a cycle.
  [[nodiscard]] Answer orient(const graph::Graph& below, const Limits& limits) const;

 private:
  [[nodiscard]] int pair_number(int a, int b) const;

  std::vector<std::pair<int, int>> pairs_;
  /// For items a < b < c of one face, the numbers of the pairs ab, bc and ac.
  std::vector<std::array<int, 3>> triples_;
};

}  // namespace geocut::cp
