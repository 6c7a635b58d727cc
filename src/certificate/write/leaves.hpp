#pragma once

#include "certificate/check/cases.hpp"

/// Writing certificates. Nothing here is trusted: the checker reads all of it again.
namespace geocut::proving {

/// Duals by their rows, in any order.
using Duals = std::vector<std::pair<int, double>>;

/// In whole multiples of 2 to the minus `exponent`, or of a larger unit where they would not fit.
proof::Leaf leaf_of(Duals duals, int exponent);
proof::Leaf ray_of(Duals duals);
/// With its line's end. `word` is `leaf` or `fix`, and a ray has its own.
std::string text_of(const proof::Leaf& leaf, const char* word = "leaf");

}  // namespace geocut::proving
