#include "base/subsets.hpp"

#include <array>
#include <cstdint>

namespace geocut {
namespace {

/// A set's items folded into 512 bits. A subset's bits are among its superset's, which refutes most pairs at once.
class Signature {
 public:
  explicit Signature(const IntList& set) {
    for (const unsigned item : set) words_[(item / 64) % words_.size()] |= 1ULL << (item % 64);
  }
  [[nodiscard]] bool within(const Signature& other) const {
    std::uint64_t outside = 0;
    for (std::size_t word = 0; word < words_.size(); ++word) outside |= words_[word] & ~other.words_[word];
    return outside == 0;
  }

 private:
  std::array<std::uint64_t, 8> words_{};
};

struct Kept {
  int set;
  Signature signature;
};

bool includes(const IntList& outer, const IntList& inner) {
  return std::includes(outer.begin(), outer.end(), inner.begin(), inner.end());
}

IntList sorted_positions(const std::vector<Kept>& kept) {
  IntList positions;
  positions.reserve(kept.size());
  for (const Kept& entry : kept) positions.push_back(entry.set);
  std::sort(positions.begin(), positions.end());
  return positions;
}

int rarest_item(const IntList& set, const IntLists& holders) {
  return *std::min_element(set.begin(), set.end(), [&](int a, int b) { return holders[a].size() < holders[b].size(); });
}

}  // namespace

IntList maximal_sets(const IntLists& sets, int universe, const Deadline& deadline, const MayReplace& may_replace) {
  IntList order = first_numbers(length(sets));
  sort_by(order, [&](int set) { return -length(sets[set]); });
  std::vector<Kept> kept;
  IntLists holders(universe);
  for (const int set : order) {
    if (sets[set].empty()) break;
    if (set % 256 == 0) deadline.check();
    const Signature signature(sets[set]);
    const IntList& rivals = holders[rarest_item(sets[set], holders)];
    const bool contained = std::any_of(rivals.begin(), rivals.end(), [&](int rival) {
      return signature.within(kept[rival].signature) && includes(sets[kept[rival].set], sets[set]) &&
             (!may_replace || may_replace(set, kept[rival].set));
    });
    if (contained) continue;
    for (const int item : sets[set]) holders[item].push_back(length(kept));
    kept.push_back({set, signature});
  }
  return sorted_positions(kept);
}

IntList minimal_sets(const IntLists& sets, int universe, const Deadline& deadline) {
  IntList order = first_numbers(length(sets));
  sort_by(order, [&](int set) { return length(sets[set]); });
  std::vector<Kept> kept;
  // A kept set is filed under one of its items, which each of its supersets holds too.
  IntLists filed(universe);
  for (const int set : order) {
    deadline.check();
    const Signature signature(sets[set]);
    const auto is_inside = [&](int rival) {
      return kept[rival].signature.within(signature) && includes(sets[set], sets[kept[rival].set]);
    };
    const bool contains_one = std::any_of(sets[set].begin(), sets[set].end(), [&](int item) {
      return std::any_of(filed[item].begin(), filed[item].end(), is_inside);
    });
    if (contains_one) continue;
    filed[rarest_item(sets[set], filed)].push_back(length(kept));
    kept.push_back({set, signature});
  }
  return sorted_positions(kept);
}

}  // namespace geocut
