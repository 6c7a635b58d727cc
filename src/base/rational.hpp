#pragma once

#include <gmpxx.h>

#include "base/decimal.hpp"

namespace geocut {

using Integer = mpz_class;
using Rational = mpq_class;

Rational exact(const Decimal& value);
/// `get_d` rounds towards 0, which would print 0.3 as 0.29999999999999993.
double nearest_double(const Rational& value);
/// value / 10^exponent, where `exponent` is at most the value's own, so that the result is whole.
Integer in_units(const Decimal& value, int exponent);
/// The decimal units * 10^exponent.
Decimal from_units(const Integer& units, int exponent);

}  // namespace geocut
