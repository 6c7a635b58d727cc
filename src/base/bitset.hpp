#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "base/vectors.hpp"

namespace geocut {

/// A set of small integers. Two sets that meet in an operation have the same capacity.
class Bitset {
 public:
  explicit Bitset(int capacity = 0) : words_((capacity + 63) / 64) {}

  void set(int item) { words_[item / 64] |= bit(item); }
  void reset(int item) { words_[item / 64] &= ~bit(item); }
  [[nodiscard]] bool test(int item) const { return (words_[item / 64] & bit(item)) != 0; }

  /// The least item from `from` on, or -1.
  [[nodiscard]] int next(int from = 0) const {
    for (std::size_t word = from / 64; word < words_.size(); ++word) {
      const std::uint64_t rest = words_[word] & (static_cast<int>(word) == from / 64 ? ~(bit(from) - 1) : ~0ULL);
      if (rest != 0) return static_cast<int>(word * 64) + std::countr_zero(rest);
    }
    return -1;
  }
  [[nodiscard]] bool empty() const { return next() < 0; }
  Bitset& operator&=(const Bitset& other) { return combine<Operation::both>(other); }
  Bitset& operator|=(const Bitset& other) { return combine<Operation::either>(other); }
  Bitset& operator^=(const Bitset& other) { return combine<Operation::just_one>(other); }
  Bitset& operator-=(const Bitset& other) { return combine<Operation::first_only>(other); }
  [[nodiscard]] bool intersects(const Bitset& other) const {
    for (std::size_t word = 0; word < words_.size(); ++word) {
      if ((words_[word] & other.words_[word]) != 0) return true;
    }
    return false;
  }

 private:
  enum class Operation { both, either, just_one, first_only };

  template <Operation Which>
  Bitset& combine(const Bitset& other) {
    const auto kernel = [own = words_.data(), theirs = other.words_.data(), count = words_.size()] {
#pragma omp simd
      for (std::size_t word = 0; word < count; ++word) {
        if constexpr (Which == Operation::both) own[word] &= theirs[word];
        if constexpr (Which == Operation::either) own[word] |= theirs[word];
        if constexpr (Which == Operation::just_one) own[word] ^= theirs[word];
        if constexpr (Which == Operation::first_only) own[word] &= ~theirs[word];
      }
    };
    constexpr std::size_t few_words = 16;
    words_.size() <= few_words ? kernel() : vectorised(kernel);
    return *this;
  }

  static std::uint64_t bit(int item) { return 1ULL << (static_cast<unsigned>(item) % 64); }
  std::vector<std::uint64_t> words_;
};

}  // namespace geocut
