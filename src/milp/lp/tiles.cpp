#include "milp/lp/tiles.hpp"

#include <bit>
#include <cstring>

#include "base/vectors.hpp"

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace geocut::milp {
namespace {

/// What a kernel multiplies.
struct TileProduct {
  const Tiles::Tile* tiles;
  const int* pairs;
  std::span<const int> starts;
  const std::int16_t* values;
  float unit;  ///< of the values
  float* products;

  /// The tile's two values as one word.
  [[nodiscard]] std::int32_t values_of(int tile) const {
    std::int32_t both = 0;
    std::memcpy(&both, values + pairs[tile], sizeof both);
    return both;
  }
};

void multiply_portably(const TileProduct job) {
  for (int slice = 0; slice + 1 < length(job.starts); ++slice) {
    std::array<std::int32_t, lane_count> sums{};
    for (int tile = job.starts[slice]; tile < job.starts[slice + 1]; ++tile) {
      const std::int16_t first = job.values[job.pairs[tile]];
      const std::int16_t second = job.values[job.pairs[tile] + 1];
      const std::int8_t* factors = job.tiles[tile].factors.data();
#pragma omp simd
      for (std::ptrdiff_t lane = 0; lane < lane_count; ++lane)
        sums[lane] += factors[2 * lane] * first + factors[2 * lane + 1] * second;
    }
    for (int lane = 0; lane < lane_count; ++lane)
      job.products[slice * lane_count + lane] = job.unit * static_cast<float>(sums[lane]);
  }
}

// Compilers do not find the instruction that multiplies and adds pairs, which is half of the speed.
#if defined(__x86_64__)
[[gnu::target("avx2")]] __m256i half_tile_times(const Tiles::Tile& tile, int half, __m256i values) {
  const auto* factors = reinterpret_cast<const __m128i*>(tile.factors.data()) + half;
  return _mm256_madd_epi16(values, _mm256_cvtepi8_epi16(_mm_load_si128(factors)));
}

[[gnu::target("avx2")]] void multiply_on_avx2(const TileProduct job) {
  for (int slice = 0; slice + 1 < length(job.starts); ++slice) {
    __m256i low = _mm256_setzero_si256();
    __m256i high = low;
#pragma GCC unroll 2
    for (int tile = job.starts[slice]; tile < job.starts[slice + 1]; ++tile) {
      const __m256i values = _mm256_set1_epi32(job.values_of(tile));
      low = _mm256_add_epi32(low, half_tile_times(job.tiles[tile], 0, values));
      high = _mm256_add_epi32(high, half_tile_times(job.tiles[tile], 1, values));
    }
    float* const products = &job.products[slice * lane_count];
    _mm256_storeu_ps(products, job.unit * _mm256_cvtepi32_ps(low));
    _mm256_storeu_ps(products + lane_count / 2, job.unit * _mm256_cvtepi32_ps(high));
  }
}

[[gnu::target("avx512f,avx512bw")]] __m512i tile_times(const TileProduct& job, int tile) {
  const __m256i factors = _mm256_load_si256(reinterpret_cast<const __m256i*>(job.tiles[tile].factors.data()));
  return _mm512_madd_epi16(_mm512_set1_epi32(job.values_of(tile)), _mm512_cvtepi8_epi16(factors));
}

[[gnu::target("avx512f,avx512bw")]] void multiply_on_avx512(const TileProduct job) {
  constexpr __mmask16 all_lanes = 0xFFFF;
  for (int slice = 0; slice + 1 < length(job.starts); ++slice) {
    __m512i even = _mm512_setzero_si512();
    __m512i odd = even;
    for (int tile = job.starts[slice], end = job.starts[slice + 1]; tile < end; tile += 2) {
      even = _mm512_add_epi32(even, tile_times(job, tile));
      odd = _mm512_add_epi32(odd, tile_times(job, tile + 1));
    }
    const __m512 sums = _mm512_maskz_cvtepi32_ps(all_lanes, _mm512_add_epi32(even, odd));
    _mm512_storeu_ps(&job.products[slice * lane_count], job.unit * sums);
  }
}
#endif

void run_kernel(const TileProduct& job) {
#if defined(__x86_64__)
  if (const VectorUnit unit = vector_unit(); unit != VectorUnit::portable)
    return unit == VectorUnit::avx2 ? multiply_on_avx2(job) : multiply_on_avx512(job);
#endif
  multiply_portably(job);
}

/// Rounds the values to whole multiples of the unit that it returns.
float round_values(std::span<const float> values, float largest_multiple, std::int16_t* rounded) {
  // Past its sign, a larger float has the larger bits.
  std::int32_t largest = std::bit_cast<std::int32_t>(0x1p-60F);
#pragma omp simd reduction(max : largest)
  for (std::size_t at = 0; at < values.size(); ++at) {
    const std::int32_t bits = std::bit_cast<std::int32_t>(values[at]) & std::numeric_limits<std::int32_t>::max();
    largest = bits > largest ? bits : largest;
  }
  const float scale = largest_multiple / std::bit_cast<float>(largest);
  // Adding this leaves the nearest integer in the low bits.
  constexpr float shifter = 0x1.8p23F;
#pragma omp simd
  for (std::size_t at = 0; at < values.size(); ++at)
    rounded[at] = static_cast<std::int16_t>(std::bit_cast<std::int32_t>(scale * values[at] + shifter));
  return 1 / scale;
}

float largest_value_for(float largest_sum) {
  return std::min(32000.0F, std::floor(2e9F / std::max(largest_sum, 1.0F)));
}

int slices_for(int lines) { return (lines + lane_count - 1) / lane_count; }

}  // namespace

void Tiles::close_slice() {
  if (pairs_.size() % 2 != 0) pairs_.push_back(0);
  starts_.push_back(length(pairs_));
}

std::pair<Tiles, Tiles> Tiles::of(const Lines& lines, int crossing) {
  std::pair<Tiles, Tiles> both;
  auto& [along, across] = both;
  along.crossing_ = crossing;
  across.crossing_ = lines.size();

  // Which tiles there are. A pair's tile is of this slice if it comes after the slice's start.
  IntList tile_of_pair(crossing / 2 + 1, -1);
  IntLists pairs_across(slices_for(crossing));
  IntList last_pair(pairs_across.size(), -1);
  for (int line = 0; line < lines.size(); ++line) {
    for (const Entry entry : lines[line]) {
      const auto other = static_cast<unsigned>(entry.at);
      if (int& tile = tile_of_pair[other / 2]; tile < along.starts_.back()) {
        tile = length(along.pairs_);
        along.pairs_.push_back(entry.at / 2 * 2);
      }
      if (std::exchange(last_pair[other / lane_count], line / 2) != line / 2)
        pairs_across[other / lane_count].push_back(line / 2 * 2);
    }
    if ((line + 1) % lane_count == 0 || line + 1 == lines.size()) along.close_slice();
  }
  for (const IntList& pairs : pairs_across) {
    across.pairs_.insert(across.pairs_.end(), pairs.begin(), pairs.end());
    across.close_slice();
  }

  along.tiles_.resize(along.pairs_.size());
  across.tiles_.resize(across.pairs_.size());
  IntList tile_across = across.starts_;
  std::vector<float> crossing_sums(crossing + 1);
  float largest_sum = 0;
  for (unsigned line = 0; line < static_cast<unsigned>(lines.size()); ++line) {
    if (const unsigned slice = line / lane_count; line % lane_count == 0) {
      // Backwards, since a tile that only pads the slice names the first pair.
      for (int tile = along.starts_[slice + 1] - 1; tile >= along.starts_[slice]; --tile)
        tile_of_pair[along.pairs_[tile] / 2] = tile;
    }
    float sum = 0;
    for (const Entry entry : lines[static_cast<int>(line)]) {
      const auto other = static_cast<unsigned>(entry.at);
      const auto factor = static_cast<std::int8_t>(entry.factor);
      int& tile = tile_across[other / lane_count];
      tile += across.pairs_[tile] != static_cast<int>(line / 2 * 2) ? 1 : 0;
      along.tiles_[tile_of_pair[other / 2]].factors[line % lane_count * 2 + other % 2] = factor;
      across.tiles_[tile].factors[other % lane_count * 2 + line % 2] = factor;
      if (factor < 0) {
        along.negatives_.emplace_back(line, entry);
        across.negatives_.emplace_back(other, Entry{static_cast<int>(line), entry.factor});
      }
      sum += std::abs(entry.factor);
      crossing_sums[other] += std::abs(entry.factor);
    }
    largest_sum = std::max(largest_sum, sum);
  }
  along.largest_value_ = largest_value_for(largest_sum);
  across.largest_value_ = largest_value_for(std::ranges::max(crossing_sums));
  return both;
}

void Tiles::multiply(std::span<const float> values, std::vector<std::int16_t>& rounded,
                     std::span<float> products) const {
  rounded.resize(values.size());
  const float unit = vectorised([&] { return round_values(values, largest_value_, rounded.data()); });
  run_kernel({tiles_.data(), pairs_.data(), starts_, rounded.data(), unit, products.data()});
}

void Tiles::add_product(double sign, const std::vector<double>& values, std::vector<double>& sums) const {
  std::vector<float> rest(std::size_t{lane_count} * slices_for(crossing_));
  std::ranges::transform(values, rest.begin(), [](double value) { return static_cast<float>(value); });
  std::vector<std::int16_t> rounded(rest.size());
  std::vector<float> products(lane_count * (starts_.size() - 1));
  for (int pass = 0; pass < 2; ++pass) {
    const float unit = vectorised([&] { return round_values(rest, largest_value_, rounded.data()); });
    run_kernel({tiles_.data(), pairs_.data(), starts_, rounded.data(), unit, products.data()});
    vectorised([&] {
#pragma omp simd
      for (std::size_t line = 0; line < sums.size(); ++line) sums[line] += sign * products[line];
#pragma omp simd
      for (std::size_t at = 0; at < rest.size(); ++at) rest[at] -= unit * static_cast<float>(rounded[at]);
    });
  }
}

std::vector<double> Tiles::absolute_product(const std::vector<double>& values, int lines) const {
  std::vector<double> sums(lines);
  add_product(1, values, sums);
  for (const auto& [line, entry] : negatives_) sums[line] -= 2 * entry.factor * values[entry.at];
  return sums;
}

}  // namespace geocut::milp
