#include "base/units.hpp"

#include "base/rational.hpp"
#include "base/text.hpp"

namespace geocut {

std::optional<Decimal> metres_in(std::string_view unit) {
  static const std::vector<std::pair<Decimal, Words>> units{
      {Decimal(1), {"m", "metre", "metres", "meter", "meters"}},
      {Decimal(1000), {"km", "kms", "kilometre", "kilometres", "kilometer", "kilometers"}},
      {Decimal(1, -2), {"cm", "centimetres", "centimeters"}},
      {Decimal(1, -3), {"mm", "millimetres", "millimeters"}},
      {Decimal(1609344, -3), {"mi", "mile", "miles"}},
      {Decimal(1852), {"nmi", "nautical mile", "nautical miles"}},
      {Decimal(9144, -4), {"yd", "yard", "yards"}},
      {Decimal(3048, -4), {"ft", "foot", "feet"}},
      // 1200/3937, to 15 digits.
      {Decimal(304800609601219, -15),
       {"usft", "ftus", "us ft", "us-ft", "us feet", "us survey foot", "us survey feet"}}};
  const std::string key = lower_case(trim(unit));
  for (const auto& [metres, names] : units) {
    if (contains(names, key)) return metres;
  }
  return std::nullopt;
}

bool is_degree_unit(std::string_view unit) {
  const std::string key = lower_case(trim(unit));
  return key.starts_with("°") || key == "deg" || key == "dd" || key.find("degree") != std::string::npos;
}

Decimal product(const Decimal& a, const Decimal& b) {
  if (b.approx() == 1 && b.exponent() == 0) return a;
  if (b.is_short() && b.short_digits() == 1) return a.times_power_of_ten(b.exponent());
  return from_units(in_units(a, a.exponent()) * in_units(b, b.exponent()), a.exponent() + b.exponent());
}

}  // namespace geocut
