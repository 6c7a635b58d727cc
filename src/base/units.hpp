#pragma once

#include <optional>
#include <string_view>

#include "base/decimal.hpp"

namespace geocut {

/// The metres in a unit of length, given by its symbol or name in any letter case.
std::optional<Decimal> metres_in(std::string_view unit);
bool is_degree_unit(std::string_view unit);

/// Exact. Throws BadNumber where the result is no Decimal.
Decimal product(const Decimal& a, const Decimal& b);

}  // namespace geocut
