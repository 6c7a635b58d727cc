#pragma once

#include "reach.hpp"

namespace geocut::merge_disks {

/// Bounds the assignments that cut lists miss. In each of those, some kept disks outgrow their lists.
///
/// Give each of them the centres that it holds and that are nearer to it than to the others. Those must all join
/// someone. What lists outside it cannot take joins an outgrown disk, so for at least one of them it sums to no more
/// than its own radius. A small radius would have too much, and so would a larger one, often until the disk holds the
/// whole map. No conflict clique inside it keeps a disk.
class Snowball {
 public:
  explicit Snowball(const Reach& reach);

  /// No assignment at all keeps more.
  [[nodiscard]] int clique_count() const { return length(clique_sizes_); }
  [[nodiscard]] const IntList& cut_disks() const { return cut_disks_; }
  /// The most disks kept if `disk` is that one. It stops refining at `enough`.
  [[nodiscard]] int most_kept_with(int disk, int enough) const;
  /// Whether the disk surely reaches each other one in its turn.
  [[nodiscard]] bool takes_all(int disk) const;

 private:
  /// Doubles serve here, since only disks that are surely inside count, and sums are rounded down.
  [[nodiscard]] bool holds(int disk, double radius, int other) const;
  [[nodiscard]] double error_at(int disk) const;
  [[nodiscard]] double outgrown_radius(int disk) const;
  [[nodiscard]] int cliques_left(int disk, const IntList& held) const;
  [[nodiscard]] double to_take_in(int disk, double radius, const IntList& held) const;

  const Reach& reach_;
  std::vector<geometry::Vec> centres_;
  double diameter_ = 0;  ///< no two centres are further apart
  IntList clique_of_;
  IntList clique_sizes_;
  std::vector<std::pair<int, int>> takers_;  ///< each listed disk with the one that lists it, sorted
  IntList cut_disks_;
};

}  // namespace geocut::merge_disks
