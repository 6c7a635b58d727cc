#pragma once

#include <optional>

#include "milp/model/model.hpp"

namespace geocut::milp {

/// A cut `a x <= b` as an LP can bear it: its largest factor is about 1, tiny ones have given way to their variables'
/// bounds, and its side has a little slack. Returns nothing if that side is huge, or a variable has a long range.
std::optional<Row> cleaned(const Row& cut, const Variables& variables);

/// At most `most` of the cuts, by falling *efficacy*: the point's distance from the cut. One that is nearly parallel to
/// a better one is left out (Achterberg, 2007), and so is one whose efficacy is below `least_efficacy`.
Rows most_efficacious(Rows cuts, Point point, int most, double least_efficacy);

}  // namespace geocut::milp
