#pragma once

#include "benders/conflict.hpp"
#include "coverage.hpp"
#include "graph/graph.hpp"

namespace geocut::disk_cover {

/// A violation of section 6.3: no colourable set holds more than `most` of these disks.
struct Limit {
  IntList disks;  ///< sorted
  int most = 0;

  /// For Run::hint_proof: the disks, and then `most`.
  [[nodiscard]] IntList as_hint() const {
    IntList hint = disks;
    hint.push_back(most);
    return hint;
  }
  static Limit from_hint(const IntList& hint) { return {{hint.begin(), hint.end() - 1}, hint.back()}; }

  friend auto operator<=>(const Limit&, const Limit&) = default;
};
using Limits = std::vector<Limit>;

struct ColorVerdict {
  Cover cover;       ///< the colouring, if there are no limits
  Limits limits;     ///< each is broken by the chosen disks
  IntList involved;  ///< the chosen disks in those limits
};

/// The colouring subproblem and its cuts (Sapucaia, 2022, section 6.3.1), under the options `blocks`, `wheels`, `lift`,
/// `cliques`, `shortcuts` and `strengthen`.
class ColorCheck {
 public:
  ColorCheck(const Coverage& coverage, Run& run);

  /// `chosen` is sorted.
  [[nodiscard]] ColorVerdict check(const IntList& chosen) const;
  /// Limits on disks that all meet, where their weights sum to more than the colours.
  [[nodiscard]] Limits overfull_cliques(const IntList& disks, const std::vector<double>& weights) const;

 private:
  /// Chosen disks, and their conflict graph by position.
  struct Block {
    IntList disks;
    graph::Graph graph;
  };

  [[nodiscard]] graph::Graph conflict_graph(const IntList& disks) const;
  [[nodiscard]] Limits known_patterns(const Block& block) const;
  [[nodiscard]] Limits odd_wheels(const Block& block) const;
  [[nodiscard]] Limits large_cliques(const Block& block) const;
  [[nodiscard]] Limit shrunk_conflict(const Block& block) const;
  [[nodiscard]] Limit lifted(IntList base, const IntList& hubs, int most) const;

  const Coverage& coverage_;
  Run& run_;
  int colors_;
};

}  // namespace geocut::disk_cover
