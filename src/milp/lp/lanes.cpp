#include "milp/lp/lanes.hpp"

namespace geocut::milp {

void Slices::make_room(const IntList& lengths) {
  // Sorting within windows keeps neighbouring lines together, and so in the cache.
  constexpr int window = 4096;
  constexpr int longest = 255;
  slots_.resize(lengths.size());
  starts_.assign((length(lengths) + lane_count - 1) / lane_count + 1, 0);
  for (int first = 0; first < length(lengths); first += window) {
    const int end = std::min(first + window, length(lengths));
    std::array<int, longest + 1> next{};
    for (int line = first; line < end; ++line) ++next[std::min(lengths[line], longest)];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), first);
    for (int line = first; line < end; ++line) {
      slots_[line] = next[std::min(lengths[line], longest)]++;
      int& depth = starts_[slots_[line] / lane_count + 1];
      depth = std::max(depth, lengths[line]);
    }
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  packs_.resize(starts_.back());
}

std::pair<Slices, Slices> Slices::of(const Lines& lines, int crossing) {
  IntList lengths(lines.size());
  IntList crossing_lengths(crossing);
  for (int line = 0; line < lines.size(); ++line) {
    lengths[line] = length(lines[line]);
    for (const Entry entry : lines[line]) ++crossing_lengths[entry.at];
  }
  std::pair<Slices, Slices> both;
  auto& [along, across] = both;
  along.make_room(lengths);
  across.make_room(crossing_lengths);
  const auto put = [](Pack& pack, unsigned own_slot, int other_slot, float factor) {
    pack.slots[own_slot % lane_count] = other_slot;
    pack.factors[own_slot % lane_count] = factor;
  };
  IntList next_pack;
  for (const int slot : across.slots_) next_pack.push_back(across.starts_[slot / lane_count]);
  for (int line = 0; line < lines.size(); ++line) {
    const int slot = along.slots_[line];
    int pack = along.starts_[slot / lane_count];
    for (const auto [other, factor] : lines[line]) {
      put(along.packs_[pack++], slot, across.slots_[other], factor);
      put(across.packs_[next_pack[other]++], across.slots_[other], slot, factor);
    }
  }
  return both;
}

Slices Slices::in_order(int lines) {
  Slices slices;
  slices.make_room(IntList(lines));
  return slices;
}

Floats Slices::absolute_sums(int slice) const {
  Floats sums{};
  for (const Pack& pack : packs(slice)) {
    for (int lane = 0; lane < lane_count; ++lane) sums[lane] += std::abs(pack.factors[lane]);
  }
  return sums;
}

}  // namespace geocut::milp
