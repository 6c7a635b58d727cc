#include "certificate/write/leaves.hpp"

#include <fmt/format.h>

namespace geocut::proving {
namespace {

int bits_of_largest(const Duals& duals) {
  double largest = 0x1p-600;  // so that duals of 0 have an exponent too
  for (const auto& [row, dual] : duals) largest = std::max(largest, std::abs(dual));
  return std::ilogb(largest) + 1;
}

}  // namespace

proof::Leaf leaf_of(Duals duals, int exponent) {
  constexpr int word_bits = 61;
  std::erase_if(duals, [](const auto& dual) { return !std::isfinite(dual.second); });
  std::sort(duals.begin(), duals.end());
  proof::Leaf leaf{false, std::min(exponent, word_bits - bits_of_largest(duals))};
  for (const auto& [row, dual] : duals) {
    if (const std::int64_t whole = std::llround(std::ldexp(dual, leaf.exponent)); whole != 0)
      leaf.duals.emplace_back(row, whole);
  }
  return leaf;
}

proof::Leaf ray_of(Duals duals) {
  constexpr int ray_bits = 44;
  const int exponent = ray_bits - bits_of_largest(duals);
  return {true, 0, leaf_of(std::move(duals), exponent).duals};
}

std::string text_of(const proof::Leaf& leaf, const char* word) {
  std::string text = leaf.is_ray ? fmt::format("ray {}", leaf.duals.size())
                                 : fmt::format("{} {} {}", word, leaf.exponent, leaf.duals.size());
  int last = -1;
  for (const auto& [row, dual] : leaf.duals)
    fmt::format_to(std::back_inserter(text), " {} {}", row - std::exchange(last, row), dual);
  return text + "\n";
}

}  // namespace geocut::proving
