#pragma once

#include "base/lists.hpp"

namespace geocut {

/// The positions of `items` in their own order, stably. `rough` gives a double that never falls along that order;
/// sorting by it first spares a large list most of its exact comparisons and cache misses.
template <class T, class Rough>
IntList exact_order(const std::vector<T>& items, Rough rough) {
  std::vector<std::pair<double, int>> keyed;
  keyed.reserve(items.size());
  for (const T& item : items) keyed.emplace_back(rough(item), length(keyed));
  std::stable_sort(keyed.begin(), keyed.end(), [&](const auto& a, const auto& b) {
    return a.first != b.first ? a.first < b.first : items[a.second] < items[b.second];
  });
  IntList order;
  order.reserve(items.size());
  for (const auto& [key, position] : keyed) order.push_back(position);
  return order;
}

}  // namespace geocut
