#pragma once

#include <compare>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

namespace geocut {

/// Why a text is no decimal, as the end of a sentence about it.
class BadNumber : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The exact value of a decimal, digits * 10^exponent, beside its nearest double. See rational.hpp for arithmetic.
class Decimal {
 public:
  /// Most significant digits, and most orders of magnitude away from 1. Squares then stay within a double's range.
  static constexpr int max_digits = 100;
  static constexpr int max_magnitude = 100;

  Decimal() = default;
  explicit Decimal(std::int64_t digits, int exponent = 0);
  /// Reads [sign] digits [. digits] [e [sign] digits], or throws BadNumber.
  static Decimal parse(std::string_view text);
  static Decimal rounded(double value, int decimals);

  [[nodiscard]] double approx() const { return approx_; }
  [[nodiscard]] int sign() const { return static_cast<int>(approx_ > 0) - static_cast<int>(approx_ < 0); }
  [[nodiscard]] int exponent() const { return exponent_; }
  /// The signed digits, without zeros at the end.
  [[nodiscard]] std::string digits() const { return long_digits_ ? *long_digits_ : std::to_string(digits_); }
  /// The same as a machine integer, where they fit one.
  [[nodiscard]] bool is_short() const { return !long_digits_; }
  [[nodiscard]] std::int64_t short_digits() const { return digits_; }
  /// Without an exponent.
  [[nodiscard]] std::string text() const;
  [[nodiscard]] Decimal times_power_of_ten(int power) const;

  friend std::strong_ordering operator<=>(const Decimal& a, const Decimal& b);
  friend bool operator==(const Decimal& a, const Decimal& b) { return std::is_eq(a <=> b); }

 private:
  double approx_ = 0;
  std::int64_t digits_ = 0;
  int exponent_ = 0;
  std::shared_ptr<const std::string> long_digits_;
};

}  // namespace geocut
