#pragma once

#include <functional>

#include "solving.hpp"

/// Brute force over a few whole points, with none of the library's geometry.
namespace geocut::test {

using Whole = std::pair<int, int>;

/// Sorted and distinct, from a grid of `side` by `side`, and not all on one line.
std::vector<Whole> coarse_points(int count, int side, Random& random);
IntList coin_tosses(int count, Random& random);
/// With the columns x, y and color. Some seeds get digits that neither doubles nor 64 bits can hold.
std::string points_file(const std::vector<Whole>& points, const IntList& is_blue, int seed);

int turn(Whole a, Whole b, Whole c);
/// The points on the border of the hull of `subset`, counter-clockwise from the first; nothing if it has no area.
IntList border_of(const std::vector<Whole>& points, const IntList& subset);
IntList corners_of(const std::vector<Whole>& points, const IntList& border);
IntList members_of(unsigned set);
/// Each with all points on its border.
IntLists empty_convex_polygons(const std::vector<Whole>& points);
void each_tiling(const std::vector<Whole>& points, const IntLists& polygons,
                 const std::function<void(const IntLists&)>& visit);

}  // namespace geocut::test
