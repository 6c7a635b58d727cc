#include "certificate/check/cases.hpp"

#include "base/errors.hpp"

namespace geocut::proof {
namespace {

constexpr int deepest = 10'000;
constexpr unsigned half_bits = 60;
constexpr Wide limit = Wide{1} << 100U;

}  // namespace

Integer as_integer(Wide value) {
  return (Integer(static_cast<long>(value >> half_bits)) << half_bits) +
         static_cast<long>(value & ((Wide{1} << half_bits) - 1));
}

Integer ceiling_of(const Rational& value) {
  Integer whole;
  mpz_cdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
  return whole;
}

Wide floor_of(const Rational& value) {
  const Integer whole = -ceiling_of(-value);
  require(abs(whole) <= as_integer(limit), "a number is too large");
  const Integer high = whole >> half_bits;
  return high.get_si() * (Wide{1} << half_bits) + Integer(whole - (high << half_bits)).get_si();
}

Rational power_of_two(int exponent) { return std::ldexp(1.0, exponent); }

void require(bool holds, const char* fault) {
  if (!holds) throw WrongSolution(fault);
}

int item(const IntList& list, int place, int end) {
  require(place < length(list), "a list is too short");
  require(list[place] >= 0 && list[place] < end, "a number names nothing in this instance");
  return list[place];
}

Goal::Goal(double claimed, const Rational& ceiling)
    : claim(claimed), cost(std::isfinite(claimed) && claimed <= ceiling ? Rational(claimed) : Rational(ceiling + 1)) {}

double Goal::settled(const Rational& proved) const {
  if (proved >= cost) return claim;
  const double near = proved.get_d();
  return near <= proved ? near : std::nextafter(near, -HUGE_VAL);
}

Leaf Leaf::read(io::Tokens& tokens, bool is_ray) {
  constexpr std::int64_t largest = std::int64_t{1} << 62U;
  Leaf leaf{is_ray, is_ray ? 0 : static_cast<int>(tokens.number(-900, 900))};
  std::int64_t row = -1;
  for (std::int64_t left = tokens.number(0, 10'000'000); left > 0; --left) {
    row += tokens.number(1, 2'000'000'000 - row);
    leaf.duals.emplace_back(row, tokens.number(-largest, largest));
  }
  return leaf;
}

Wide Leaf::weighed(std::int64_t cost) const {
  require(std::abs(exponent) <= 40 && std::abs(cost) <= std::int64_t{1} << half_bits, "a leaf's scale is out of range");
  return is_ray ? 0 : (exponent >= 0 ? cost * (Wide{1} << exponent) : Wide{cost} >> -exponent);
}

std::vector<std::int64_t> Leaf::dense(int rows) const {
  require(duals.empty() || duals.back().first < rows, "a dual belongs to no row");
  std::vector<std::int64_t> all(rows);
  for (const auto& [row, dual] : duals) all[row] = dual;
  return all;
}

Rational least_of_tree(io::Tokens& tokens, const Rational& goal, const Rational& known, const Valuation& value) {
  Rational least = goal;
  Decisions path;
  do {
    while (tokens.take("split")) {
      path.push_back({tokens.list()});
      require(length(path) <= deepest && length(path.back().question) <= 4, "the tree is too deep or too wide");
    }
    if (tokens.take("open")) {
      least = known;
    } else {
      const bool is_ray = tokens.take("ray");
      if (!is_ray) tokens.expect("leaf");
      const Leaf leaf = Leaf::read(tokens, is_ray);
      // Once the tree is of no use, the rest is only read.
      const Integer found = least > known ? as_integer(value(path, leaf)) : Integer(0);
      if (least > known && !is_ray) least = std::min(least, Rational(found / leaf.weight()));
      if (is_ray && found <= 0) least = known;
    }
    while (!path.empty() && !path.back().yes) path.pop_back();
    if (!path.empty()) path.back().yes = false;
  } while (!path.empty());
  return std::min(goal, std::max(least, known));
}

Wide most_negative(std::vector<Wide> values, long count) {
  std::erase_if(values, [](Wide value) { return value >= 0; });
  std::sort(values.begin(), values.end());
  values.resize(std::clamp<long>(count, 0, length(values)));
  return std::accumulate(values.begin(), values.end(), Wide{0});
}

}  // namespace geocut::proof
