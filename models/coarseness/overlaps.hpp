#pragma once

#include "base/square.hpp"
#include "geometry/point_set.hpp"
#include "pricing/formulation.hpp"

namespace geocut::coarseness {

/// Two sides that cross, each from its lesser end. Islands that share no point meet only in this way.
using Crossing = std::pair<geometry::Side, geometry::Side>;

/// The sides of an island, each once and from its lesser end.
geometry::Sides sides_of(const IntList& corners);

/// The crossing sides that the islands of a mixture use more than once together, the worst first.
std::vector<Crossing> overused_pairs(const geometry::PointSet& points, const pricing::Mixture& islands);
/// On each side of an island, the crossing that lies in most of the mixture, if that is more than `depth`. The deepest
/// come first. Depths are measured in doubles, but the two islands that cross there always count.
std::vector<Crossing> crowded_spots(const geometry::PointSet& points, const pricing::Mixture& islands, double depth);

/// Factors for sides that add up to 1 for an island that holds the point of the crossing, and else to 0. Nothing if a
/// point of the set lies there.
std::optional<Square<signed char>> holding(const geometry::PointSet& points, const Crossing& crossing);

}  // namespace geocut::coarseness
