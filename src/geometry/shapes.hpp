#pragma once

#include <cmath>
#include <vector>

#include "base/decimal.hpp"

namespace geocut::geometry {

/// A position in doubles, for searching and drawing. It decides nothing.
struct Vec {
  double x = 0;
  double y = 0;
};

inline double squared_distance(Vec a, Vec b) { return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y); }

struct Point {
  Decimal x;
  Decimal y;

  [[nodiscard]] Vec approx() const { return {x.approx(), y.approx()}; }
  friend std::strong_ordering operator<=>(const Point&, const Point&) = default;
};

struct Disk {
  Point centre;
  Decimal radius;

  friend std::strong_ordering operator<=>(const Disk&, const Disk&) = default;
};

std::vector<Vec> approx(const std::vector<Point>& points);
std::vector<Vec> centres(const std::vector<Disk>& disks);

/// The sign of |ab| - (first + second), in exact arithmetic.
int compare_distance_exactly(const Point& a, const Point& b, const Decimal& first, const Decimal& second);

/// The same sign, from doubles wherever they are sure of it.
inline int compare_distance(const Point& a, const Point& b, const Decimal& first, const Decimal& second) {
  const Vec p = a.approx();
  const Vec q = b.approx();
  const double reach = first.approx() + second.approx();
  const double excess = squared_distance(p, q) - reach * reach;
  // Conversions and operations together err by less than 8 * 2^-53 * size^2.
  const double size = std::abs(p.x) + std::abs(p.y) + std::abs(q.x) + std::abs(q.y) + reach;
  if (std::abs(excess) > 2e-15 * size * size) return excess > 0 ? 1 : -1;
  return compare_distance_exactly(a, b, first, second);
}

/// Both treat disks as closed.
inline bool covers(const Disk& disk, const Point& point) {
  return compare_distance(disk.centre, point, disk.radius, Decimal()) <= 0;
}
inline bool meet(const Disk& a, const Disk& b) { return compare_distance(a.centre, b.centre, a.radius, b.radius) <= 0; }

}  // namespace geocut::geometry
