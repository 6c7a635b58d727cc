#pragma once

#include "geometry/point_index.hpp"
#include "graph/graph.hpp"
#include "instance.hpp"
#include "merge_order.hpp"

namespace geocut::merge_disks {

using cp::Mergeable;
using cp::Neighbour;

/// For each disk, the others that could ever join it, nearest first: each is in reach once all before it have joined.
/// In a dense spot that goes on over the whole map, so a list may be cut short. The disk's `largest_radius` then keeps
/// it from reaching the next one.
///
/// All is in whole multiples of the radii's greatest common divisor, so ties are exact and equal radii are 1.
class Reach {
 public:
  /// No list is longer than `most` at first.
  Reach(const MergeInstance& source, int most, const Deadline& deadline);

  /// Lets the disk's list grow to `most` neighbours.
  void extend(int disk, int most);
  [[nodiscard]] bool is_cut(int disk) const { return cut_[disk]; }
  [[nodiscard]] const Mergeable& operator[](int disk) const { return disks_[disk]; }
  [[nodiscard]] const std::vector<Mergeable>& all() const { return disks_; }
  [[nodiscard]] int size() const { return length(disks_); }
  [[nodiscard]] const geometry::PointIndex& index() const { return index_; }
  /// A radius in the units of the file.
  [[nodiscard]] double length_of(const Integer& units) const {
    return units.get_d() * radius_unit_.get_d() * std::pow(10.0, unit_);
  }
  [[nodiscard]] long entries() const { return entries_; }
  [[nodiscard]] bool may_skip() const { return instance.order == MergeOrder::relaxed; }

  /// Sorted groups of disks whose lists name no disk of another group.
  [[nodiscard]] IntLists components() const;
  /// The lists of such a group, with disks numbered by their position in it.
  [[nodiscard]] std::vector<Mergeable> part(const IntList& members) const;

  const MergeInstance& instance;

 private:
  [[nodiscard]] std::vector<Neighbour> nearest(int disk, int count) const;

  geometry::PointIndex index_;
  int unit_ = 0;         ///< centres are whole multiples of ten to this power
  Integer radius_unit_;  ///< in the units of the centres
  std::vector<Mergeable> disks_;
  std::vector<bool> cut_;
  long entries_ = 0;
};

/// Two disks conflict if one holds the other's centre from the start, so that at most one can be kept.
graph::Graph conflict_graph(const std::vector<Mergeable>& disks);
/// Cliques of that graph, with each disk in one. No more disks can be kept than there are cliques.
IntLists conflict_cliques(const std::vector<Mergeable>& disks);
/// Whether each kept disk takes its members in turn and holds no other kept one. Returns one that fails, if any.
std::optional<int> faulty_owner(const std::vector<Mergeable>& disks, const Owners& owners);

}  // namespace geocut::merge_disks
