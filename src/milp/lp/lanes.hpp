#pragma once

#include <array>
#include <span>

#include "base/lists.hpp"

/// Sparse matrices laid out for vector units. A line is a row or a column.
namespace geocut::milp {

struct Entry {
  int at = 0;  ///< the line that it shares with the other direction
  float factor = 1;
};

/// Lines as they are added.
class Lines {
 public:
  /// To the line that is open.
  void add(Entry entry) { entries_.push_back(entry); }
  void close_line() { starts_.push_back(entries_.size()); }

  void add_line(std::span<const Entry> entries) {
    entries_.insert(entries_.end(), entries.begin(), entries.end());
    close_line();
  }
  /// Each entry moves to its place, and those with the place -1 are left out. No factor is above `largest`.
  void add_line(std::span<const Entry> entries, const IntList& places,
                float largest = std::numeric_limits<float>::max()) {
    // A branch for each entry would be a guess.
    std::size_t end = entries_.size();
    entries_.resize(end + entries.size());
    for (const auto [at, factor] : entries) {
      entries_[end] = {places[at], std::min(factor, largest)};
      end += places[at] >= 0 ? 1 : 0;
    }
    entries_.resize(end);
    close_line();
  }
  void reserve(int entries) { entries_.reserve(entries); }

  [[nodiscard]] int size() const { return length(starts_) - 1; }
  [[nodiscard]] int entries() const { return length(entries_); }
  [[nodiscard]] std::span<const Entry> operator[](int line) const {
    return {entries_.data() + starts_[line], entries_.data() + starts_[line + 1]};
  }

 private:
  std::vector<Entry> entries_;
  std::vector<std::uint32_t> starts_{0};
};

constexpr int lane_count = 16;
using Floats = std::array<float, lane_count>;

/// One direction of a matrix in slices, each of which has a line in every lane (Kreutzer et al., 2014). Lines get their
/// slots in the order of their lengths, so little is padding. Entries name slots of the other direction.
class Slices {
 public:
  /// `lines`, and the `crossing` lines of the other direction.
  static std::pair<Slices, Slices> of(const Lines& lines, int crossing);
  /// So many lines with no entries, each in the slot of its own number.
  static Slices in_order(int lines);

  [[nodiscard]] int size() const { return length(starts_) - 1; }
  [[nodiscard]] int entries() const { return length(packs_) * lane_count; }
  [[nodiscard]] int line_count() const { return length(slots_); }
  [[nodiscard]] int slot(int line) const { return slots_[line]; }

  /// Each line of the slice times the values, which stand by slot.
  [[nodiscard]] Floats product(int slice, const float* values) const {
    Floats sums{};
    for (const Pack& pack : packs(slice)) {
#pragma GCC unroll 16
      for (int lane = 0; lane < lane_count; ++lane) sums[lane] += pack.factors[lane] * values[pack.slots[lane]];
    }
    return sums;
  }
  [[nodiscard]] Floats absolute_sums(int slice) const;

 private:
  struct alignas(64) Pack {
    std::array<int, lane_count> slots;
    Floats factors;
  };

  void make_room(const IntList& lengths);
  [[nodiscard]] std::span<const Pack> packs(int slice) const {
    return {packs_.data() + starts_[slice], packs_.data() + starts_[slice + 1]};
  }

  IntList slots_;
  IntList starts_{0};
  std::vector<Pack> packs_;
};

}  // namespace geocut::milp
