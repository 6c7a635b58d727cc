#pragma once

#include "reach.hpp"

namespace geocut::merge_disks {

/// Bounds the assignments that cut lists miss. In each of those, some disks outgrow their lists; take the largest.
///
/// All that it holds must join someone. What no list outside it names must join it, or another outgrown disk, which is
/// no larger and so lies within twice its radius. If the radii to be taken in are more than those disks can have, its
/// radius is larger still. That repeats, often until it holds the whole map. No conflict clique inside it keeps a disk.
class Snowball {
 public:
  explicit Snowball(const Reach& reach);

  /// No assignment at all keeps more.
  [[nodiscard]] int clique_count() const { return length(cliques_); }
  /// The most disks kept if `disk` is the largest that outgrows its list. It stops refining at `enough`.
  [[nodiscard]] int most_kept_with(int disk, int enough) const;

 private:
  /// Doubles serve here, since only disks that are surely inside count, and sums are rounded down.
  [[nodiscard]] bool holds(int disk, double radius, int other) const;
  [[nodiscard]] double outgrown_radius(int disk) const;
  void group_rivals();
  [[nodiscard]] int cliques_left(int disk, const IntList& held) const;

  const Reach& reach_;
  std::vector<geometry::Vec> centres_;
  IntLists cliques_;
  IntLists clique_of_;
  IntLists takers_;
  IntList cut_disks_;
  /// At most one disk of each group outgrows its list, since it would hold the others or lie inside them.
  IntLists rivals_;
};

}  // namespace geocut::merge_disks
