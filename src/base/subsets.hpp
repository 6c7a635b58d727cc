#pragma once

#include <functional>

#include "base/deadline.hpp"
#include "base/lists.hpp"

namespace geocut {

/// Whether the second set, a superset of the first, may stand in for it. Must be transitive.
using MayReplace = std::function<bool(int, int)>;

/// Sorted positions of the sets that no kept set contains; of equal sets the first stays. Sets are sorted lists of
/// items below `universe`. Empty sets are dropped.
IntList maximal_sets(const IntLists& sets, int universe, const Deadline& deadline, const MayReplace& may_replace = {});

/// Sorted positions of the sets that contain no other; of equal sets the first stays. No set may be empty.
IntList minimal_sets(const IntLists& sets, int universe, const Deadline& deadline);

}  // namespace geocut
