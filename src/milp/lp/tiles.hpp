#pragma once

#include "milp/lp/lanes.hpp"

namespace geocut::milp {

/// One direction of a matrix of small integers, in dense *tiles* of 16 neighbouring lines by two neighbouring lines of
/// the other direction. Where neighbours have much the same entries, a product takes no scattered loads at all.
class Tiles {
 public:
  static constexpr int largest_factor = 127;

  /// `lines`, and the `crossing` lines of the other direction.
  static std::pair<Tiles, Tiles> of(const Lines& lines, int crossing);

  /// Each line times the values, which are first rounded to 15 bits of their largest. The sums are integers, so all
  /// vector units give the same. Both lists are padded to whole slices, and `rounded` is room to work in.
  void multiply(std::span<const float> values, std::vector<std::int16_t>& rounded, std::span<float> products) const;
  /// Adds `sign` times the product to the sums, with twice as many bits.
  void add_product(double sign, const std::vector<double>& values, std::vector<double>& sums) const;
  /// The product of so many lines with each factor's absolute value.
  [[nodiscard]] std::vector<double> absolute_product(const std::vector<double>& values, int lines) const;

  [[nodiscard]] int size() const { return length(tiles_); }

  /// The two factors of each lane stand side by side.
  struct alignas(32) Tile {
    std::array<std::int8_t, std::size_t{2} * lane_count> factors;
  };

 private:
  /// Gives the next slice an even number of tiles, so that the kernels can take two at a time.
  void close_slice();

  std::vector<Tile> tiles_;
  IntList pairs_;  ///< for each tile, the first of its two crossing lines
  IntList starts_{0};
  std::vector<std::pair<int, Entry>> negatives_;  ///< with their lines; they are taken to be few
  int crossing_ = 0;
  float largest_value_ = 1;  ///< with which no sum overflows
};

}  // namespace geocut::milp
