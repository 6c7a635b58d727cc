#pragma once

#include "certificate/check/plane.hpp"
#include "checks.hpp"

namespace geocut::check {

/// For each disk the others that it can hold or take in, nearest first, in any assignment that costs less than a goal.
/// A place in a list is a turn. Radii are in multiples of their greatest common divisor.
class MergeLists {
 public:
  struct Neighbour {
    int disk;
    Integer joins_at;   ///< the least radius that takes it in
    Integer inside_at;  ///< the least radius that holds it, which means strictly inside
  };

  MergeLists(const Disks& disks, Order order, const Rational& goal);

  [[nodiscard]] int size() const { return plane_.size(); }
  [[nodiscard]] int turns(int disk) const { return length(lists_[disk]); }
  /// No more disks can be kept, since in each clique one centre of any two lies inside the other's disk.
  [[nodiscard]] int clique_count() const { return length(clique_sizes_); }

 protected:
  [[nodiscard]] Neighbour neighbour(int other, const Integer& squared) const;

  proof::Plane plane_;
  Order order_;
  std::vector<Integer> radii_;
  std::vector<std::vector<Neighbour>> lists_;
  IntList barred_;                                        ///< the turn that each disk cannot hold, or -1
  std::vector<std::vector<std::pair<int, int>>> takers_;  ///< the disks and turns that list each disk

 private:
  void find_cliques();
  void make_list(int disk, int longest);
  void find_takers();
  Integer to_take_in(int disk, const Integer& radius, const std::vector<bool>& is_held);
  bool snowballs(int disk);

  Integer divisor_;
  IntList clique_of_, clique_sizes_;
  int most_lost_ = 0;         ///< an assignment that keeps no disk in so many cliques does not beat the goal
  std::vector<bool> is_cut_;  ///< its barred turn rests on `snowballs`
  double work_ = 0;
};

}  // namespace geocut::check
