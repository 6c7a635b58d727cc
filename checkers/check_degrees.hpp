#pragma once

#include "certificate/check/plane.hpp"
#include "checks.hpp"

namespace geocut::check {

/// A bound on the polygons of a convex partition, from the degrees that its points need. It reads a count of families,
/// each a list of straight triples: three numbers of distinct points in rising order.
Rational least_by_degrees(const Points& points, io::Tokens& tokens);

}  // namespace geocut::check
