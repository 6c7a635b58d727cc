#pragma once

#include "base/lists.hpp"
#include "base/rational.hpp"
#include "geometry/shapes.hpp"
#include "io/json_fwd.hpp"

/// Polygons for verifiers, in plain fractions.
namespace geocut::plain {

using Place = std::pair<Rational, Rational>;

std::vector<Place> exact_places(const std::vector<geometry::Point>& points);
/// 1 if `c` is left of the line from `a` to `b`.
int turn(const Place& a, const Place& b, const Place& c);

/// The member `name` of a solution, as lists of rows below `row_count`. Throws WrongSolution.
IntLists row_lists(const Json& solution, const std::string& name, int row_count);

/// Throws WrongSolution unless the polygons are convex and counter-clockwise, tile the hull of the places, and each
/// lists every place on its border. Rows with one position stand for each other.
void check_tiling(const std::vector<Place>& places, const IntLists& polygons);

}  // namespace geocut::plain
