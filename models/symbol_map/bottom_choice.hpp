#pragma once

#include "base/deadline.hpp"
#include "base/lists.hpp"

namespace geocut::symbol_map {

/// What a search for the least border branches on: which of these disks over one face lies under the others.
struct BottomChoice {
  IntList disks{};
  IntList bottoms{};  ///< those that reach the target there

  /// The disks have no order in which all reach the target.
  [[nodiscard]] bool is_dead_end() const { return !disks.empty() && bottoms.empty(); }
  [[nodiscard]] double promise() const {
    if (bottoms.empty()) return is_dead_end() ? infinity : 0;
    return length(disks) / std::pow(length(bottoms), 2);
  }
};

/// Peels the possible bottoms off a face's open disks, as the greedy order does, and returns the first layer whose
/// bottom is not settled, or else a dead end. `bottoms_of` gives those of some disks, and `is_above` says what is
/// settled.
template <class Bottoms, class IsAbove>
BottomChoice choice_among(IntList disks, Bottoms bottoms_of, IsAbove is_above) {
  BottomChoice choice;
  while (disks.size() > 1) {
    const IntList bottoms = bottoms_of(disks);
    if (bottoms.empty()) return {disks, {}};
    const auto is_over = [&](int other) { return other == bottoms[0] || is_above(other, bottoms[0]); };
    if (choice.disks.empty() && !std::ranges::all_of(disks, is_over)) choice = {disks, bottoms};
    std::erase_if(disks, [&](int disk) { return sorted_contains(bottoms, disk); });
  }
  return choice;
}

}  // namespace geocut::symbol_map
