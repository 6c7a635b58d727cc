#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace geocut {

using IntList = std::vector<int>;
using IntLists = std::vector<IntList>;

template <class Container>
int length(const Container& container) {
  return static_cast<int>(container.size());
}

/// 0, 1, ..., count - 1.
inline IntList first_numbers(int count) {
  IntList numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

template <class T>
void sort_unique(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// Stable, so that ties fall the same way with every standard library.
template <class T, class Key>
void sort_by(std::vector<T>& items, Key key) {
  std::stable_sort(items.begin(), items.end(), [&](const T& a, const T& b) { return key(a) < key(b); });
}

inline bool sorted_contains(const IntList& sorted, int item) {
  return std::binary_search(sorted.begin(), sorted.end(), item);
}

/// The place of `item` in a sorted list that holds it.
inline int sorted_position(const IntList& sorted, int item) {
  return static_cast<int>(std::lower_bound(sorted.begin(), sorted.end(), item) - sorted.begin());
}

/// `items[p]` for each of the `positions`.
template <class T>
std::vector<T> pick(const std::vector<T>& items, const IntList& positions) {
  std::vector<T> picked;
  picked.reserve(positions.size());
  for (const int position : positions) picked.push_back(items[position]);
  return picked;
}

/// The inverse of `pick`.
template <class T>
void place(const std::vector<T>& picked, const IntList& positions, std::vector<T>& items) {
  for (int at = 0; at < length(positions); ++at) items[positions[at]] = picked[at];
}

/// For each item below `count`, the sorted positions of the lists that hold it.
inline IntLists transpose(const IntLists& lists, int count) {
  IntLists holders(count);
  for (int list = 0; list < length(lists); ++list) {
    for (const int item : lists[list]) holders[item].push_back(list);
  }
  return holders;
}

struct IntListHash {
  std::size_t operator()(const IntList& list) const {
    std::uint64_t hash = list.size();
    for (const int item : list) hash = (hash ^ (hash >> 29U) ^ static_cast<unsigned>(item)) * 0x9E3779B97F4A7C15ULL;
    return hash;
  }
};

}  // namespace geocut
