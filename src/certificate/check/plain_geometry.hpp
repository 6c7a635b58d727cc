#pragma once

#include <algorithm>

#include "base/lists.hpp"
#include "base/rational.hpp"
#include "geometry/shapes.hpp"

/// Geometry for verifiers: plain fractions, with none of the methods' filters or trees.
namespace geocut::plain {

inline Rational squared_distance(const geometry::Point& a, const geometry::Point& b) {
  const Rational dx = exact(a.x) - exact(b.x);
  const Rational dy = exact(a.y) - exact(b.y);
  return dx * dx + dy * dy;
}

inline Rational square(const Rational& value) { return value * value; }

/// Points in upright strips of equal count, each sorted from the bottom, to pass over those that are plainly too far
/// away.
class Strips {
 public:
  explicit Strips(const std::vector<geometry::Vec>& points) {
    std::vector<Spot> spots;
    for (int point = 0; point < length(points); ++point) spots.push_back({points[point].x, points[point].y, point});
    std::ranges::sort(spots);
    const int count = 1 + static_cast<int>(std::sqrt(length(spots)));
    for (int first = 0; first < length(spots); first += count) {
      const int last = std::min(first + count, length(spots)) - 1;
      strips_.push_back({spots[first].x, spots[last].x, {spots.begin() + first, spots.begin() + last + 1}});
      std::ranges::stable_sort(strips_.back().spots, {}, &Spot::y);
    }
  }

  /// All points within `reach` of `centre`, and some more.
  [[nodiscard]] IntList around(geometry::Vec centre, double reach) const {
    const double wide = 1.000001 * reach + 1e-12 * (std::abs(centre.x) + std::abs(centre.y));
    IntList found;
    auto strip = std::ranges::lower_bound(strips_, centre.x - wide, {}, &Strip::right);
    for (; strip != strips_.end() && strip->left <= centre.x + wide; ++strip) {
      auto spot = std::ranges::lower_bound(strip->spots, centre.y - wide, {}, &Spot::y);
      for (; spot != strip->spots.end() && spot->y <= centre.y + wide; ++spot) {
        if (std::abs(spot->x - centre.x) <= wide) found.push_back(spot->point);
      }
    }
    return found;
  }

 private:
  struct Spot {
    double x, y;
    int point;
    friend auto operator<=>(const Spot&, const Spot&) = default;
  };
  struct Strip {
    double left, right;
    std::vector<Spot> spots;
  };

  std::vector<Strip> strips_;
};

}  // namespace geocut::plain
