#pragma once

#include <cmath>

#include "base/deadline.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {

/// A sum of finite doubles and their products in twice the precision (Ogita, Rump and Oishi, 2005): `low` gathers
/// exactly what each operation rounded off `high`. It needs only IEEE doubles, with no contraction by the compiler.
class CompensatedSum {
 public:
  void add(double term) {
    const double sum = high_ + term;
    const double taken = sum - high_;
    low_ += (high_ - (sum - taken)) + (term - taken);
    high_ = sum;
    size_ += std::abs(term);
    ++count_;
  }
  void add_product(double a, double b) {
    const double product = a * b;
    add(product);
    if (std::abs(b) != 1) low_ += std::fma(a, b, -product);
  }
  /// The error of `a` is left to the caller.
  void add_product(const CompensatedSum& a, double b) {
    add_product(a.high_, b);
    if (a.low_ != 0) add_product(a.low_, b);
  }

  [[nodiscard]] double value() const { return high_ + low_; }
  /// The sum of the terms' absolute values.
  [[nodiscard]] double size() const { return size_; }
  /// How far both parts together may be from the exact sum.
  [[nodiscard]] double error() const {
    const double share = tolerance::rounding_share * count_;
    return share * share * size_;
  }
  /// A double that is not above the exact sum.
  [[nodiscard]] double lower_bound() const {
    return size_ == 0 ? 0 : std::nextafter(high_ + (low_ - 2 * error()), -infinity);
  }

 private:
  double high_ = 0;
  double low_ = 0;
  double size_ = 0;
  int count_ = 0;
};

}  // namespace geocut::milp
