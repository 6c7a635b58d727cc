#pragma once

#include "certificate/check/cases.hpp"
#include "geometry/shapes.hpp"

/// Each reads the body of a certificate for the claim that no solution costs less than `claim`. A cost is the
/// objective, negated where that is maximised, and an infinite claim says that there is no solution. Each returns the
/// claim if it is proved, and else the bound that is. A false step is a WrongSolution, and an instance too large to
/// check TooLarge.
namespace geocut::check {

using Points = std::vector<geometry::Point>;
using Disks = std::vector<geometry::Disk>;

enum class Order { nearest, relaxed };
enum class Drawing { stacking, realizable };

double rectangles(const geometry::Point& low, const geometry::Point& high, const Points& points, io::Tokens& tokens,
                  double claim);
double convex_partition(const Points& points, io::Tokens& tokens, double claim);
/// The points are distinct.
double quadrangulation(const Points& points, const std::vector<bool>& is_red, io::Tokens& tokens, double claim);
double coarseness(const Points& points, const std::vector<bool>& is_red, io::Tokens& tokens, double claim);
double cover(const Points& points, const Disks& disks, int colors, io::Tokens& tokens, double claim);
double merging(const Disks& disks, Order order, io::Tokens& tokens, double claim);
double total_border(const Disks& disks, Drawing drawing, io::Tokens& tokens, double claim);
double least_border(const Disks& disks, Drawing drawing, io::Tokens& tokens, double claim);

/// The values that those checks give a leaf, before any rounding, so that a search for false bounds can climb them.
proof::Valuation rectangle_valuation(const geometry::Point& low, const geometry::Point& high, const Points& points,
                                     const Rational& goal);
proof::Valuation convex_valuation(const Points& points, long most_polygons);
proof::Valuation quadrangle_valuation(const Points& points, const std::vector<bool>& is_red);
/// For islands of a discrepancy of `least` or more, with the rows of these keys. It is empty if two islands have that.
proof::Valuation island_valuation(const Points& points, const std::vector<bool>& is_red, const IntLists& keys,
                                  int least);

}  // namespace geocut::check
