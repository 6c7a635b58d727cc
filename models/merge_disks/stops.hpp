#pragma once

#include "part.hpp"

namespace geocut::merge_disks {

/// A range of final radii at which a disk holds the same neighbours.
struct Stop {
  int held;  ///< the first so many
  Integer largest_radius;
};

/// The stops of one disk that some better assignment may have.
struct Stops {
  std::vector<Stop> stops;  ///< rising; none if the disk cannot be kept
  /// For each neighbour, the first stop at which it may be a member, and the first at which it must. Past the last if
  /// never.
  IntList may_join_from;
  IntList must_join_from;
};

/// A neighbour that a disk holds must join it, unless another disk has a stop that takes the neighbour in and does not
/// hold the first disk. A stop is dropped if those that must join make the radius too large, or if it holds so many
/// conflict cliques that the part's best cannot be beaten. That repeats until nothing changes, and in a dense spot
/// leaves few. The part's lists are shortened to what is left.
std::vector<Stops> prune_stops(Part& part);

}  // namespace geocut::merge_disks
