#pragma once

#include <functional>

#include "reach.hpp"

namespace geocut::merge_disks {

/// Makes a disk's list longer.
using Lengthen = std::function<void(int)>;

/// Keeps one disk after another, those that hold the fewest first, and lets each take in all that it holds. A disk that
/// swallows a kept one takes over its members, which always works where disks may be skipped (Rudi, Theorem 3.11). With
/// `nearest` it may fail, and then some disks have no owner.
Owners merge_greedily(const std::vector<Mergeable>& disks, bool may_skip, std::uint64_t seed, const Deadline& deadline,
                      const Lengthen& lengthen = {});

}  // namespace geocut::merge_disks
