#pragma once

#include "base/lists.hpp"
#include "base/rational.hpp"
#include "geometry/shapes.hpp"
#include "io/json_fwd.hpp"
#include "io/table.hpp"

/// Polygons for verifiers, in plain fractions.
namespace geocut::plain {

using Place = std::pair<Rational, Rational>;

std::vector<Place> exact_places(const std::vector<geometry::Point>& points);
/// 1 if `c` is left of the line from `a` to `b`.
int turn(const Place& a, const Place& b, const Place& c);

/// The member `name` of a solution, which holds lists of rows, as their positions in `rows`. Throws WrongSolution.
IntLists place_lists(const Json& solution, const std::string& name, const std::vector<RowId>& rows);
/// The other way.
std::vector<std::vector<RowId>> row_lists(const IntLists& lists, const std::vector<RowId>& rows);

/// Throws WrongSolution unless the polygons are convex and counter-clockwise, tile the hull of the places, and each
/// lists every place on its border. Rows with one position stand for each other.
void check_tiling(const std::vector<Place>& places, const IntLists& polygons, const std::vector<RowId>& rows);

}  // namespace geocut::plain
