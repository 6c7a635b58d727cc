#pragma once

#include <bit>
#include <cmath>
#include <cstdint>

#include "milp/model/model.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {

/// A sum of doubles that knows how far rounding may have moved it. Infinite terms are only counted.
class Sum {
 public:
  void add(double term) {
    if (std::isinf(term)) {
      ++infinite_;
      return;
    }
    const double sum = value_ + term;
    size_ += std::abs(term);
    exact_ = exact_ && size_ < largest_integer && sum - term == value_ && sum - value_ == term && is_short(term);
    value_ = sum;
    ++count_;
  }

  [[nodiscard]] double value() const { return value_; }
  [[nodiscard]] int infinite_terms() const { return infinite_; }
  /// It is 0 for an exact sum.
  [[nodiscard]] double full_error() const { return exact_ ? 0 : tolerance::rounding_share * count_ * size_; }
  /// Also 0 where it is far below any solver's tolerance, for a row that will not be scaled up.
  [[nodiscard]] double error() const { return full_error() < tolerance::negligible_error ? 0 : full_error(); }

 private:
  static constexpr double largest_integer = 0x1p53;

  /// An integer, or one that leaves a double's last bits unused, was not rounded on its way here.
  static bool is_short(double term) {
    return (std::bit_cast<std::uint64_t>(term) & 0x3FFU) == 0 || term == static_cast<double>(static_cast<long>(term));
  }

  double value_ = 0;
  double size_ = 0;
  int count_ = 0;
  int infinite_ = 0;
  bool exact_ = true;
};

/// The most that `sign` times a term can be within the bounds.
inline double most_of(const Term& term, double sign, const Variables& variables) {
  const Variable& variable = variables[index(term.var)];
  return sign * term.factor * (sign * term.factor > 0 ? variable.upper : variable.lower);
}

/// How far the bounds let a row's terms rise above `side` for the sign 1, or fall below it for the sign -1.
inline Sum room_past(double side, double sign, const Row& row, const Variables& variables) {
  Sum room;
  room.add(-sign * side);
  for (const Term& term : row.terms) room.add(most_of(term, sign, variables));
  return room;
}

/// Whether the bounds alone make the row hold.
inline bool is_implied(const Row& row, const Variables& variables) {
  const auto cannot_pass = [&](double side, double sign) {
    const Sum room = std::isinf(side) ? Sum() : room_past(side, sign, row, variables);
    return room.infinite_terms() == 0 && room.value() + room.error() <= 0;
  };
  return cannot_pass(row.lower, -1) && cannot_pass(row.upper, 1);
}

}  // namespace geocut::milp
