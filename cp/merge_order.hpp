#pragma once

#include "base/rational.hpp"
#include "limits.hpp"

namespace geocut::cp {

/// A disk that another may take in. Radii and thresholds are whole numbers of one unit.
struct Neighbour {
  int disk;
  Integer radius;
  Integer joins_at;   ///< the least radius so far at which it may join
  Integer inside_at;  ///< the least radius that holds its centre, so that it cannot be kept
};

struct Mergeable {
  Integer radius;
  Integer largest_radius;             ///< that it may grow to
  std::vector<Neighbour> neighbours;  ///< in the order in which they join
};

/// An `open` disk may be kept, merged or left out altogether.
enum class Fate { kept, merged, open };

/// For each disk its owner, or -1 for an open one that is left out. Without `may_skip`, a disk's members are its first
/// neighbours.
Answer find_members(const std::vector<Mergeable>& disks, const std::vector<Fate>& fates, bool may_skip,
                    const Limits& limits);

}  // namespace geocut::cp
