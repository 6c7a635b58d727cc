#pragma once

#include "base/lists.hpp"
#include "geometry/shapes.hpp"

namespace geocut::rect_partition {

/// A crossing of two grid lines, by their numbers.
struct Spot {
  int column = 0;
  int row = 0;

  friend auto operator<=>(const Spot&, const Spot&) = default;
};

/// By the numbers of its four lines.
struct Rectangle {
  int left = 0;
  int bottom = 0;
  int right = 0;
  int top = 0;

  [[nodiscard]] bool holds(Spot spot) const {
    return left < spot.column && spot.column < right && bottom < spot.row && spot.row < top;
  }
};
using Rectangles = std::vector<Rectangle>;

/// The parallel lines of a grid, in order. The first and the last are the box's.
struct Lines {
  std::vector<Decimal> exact;
  std::vector<double> gaps;  ///< to the next line, each rounded apart

  [[nodiscard]] int last() const { return length(exact) - 1; }
  /// A sum of gaps, so that nothing cancels.
  [[nodiscard]] double distance(int from, int to) const {
    return std::accumulate(gaps.begin() + from, gaps.begin() + to, 0.0);
  }
};

/// The box and the lines through the points inside it, on which some optimal partition lies (Lingas et al., 1982).
struct Grid {
  Grid(const geometry::Point& low, const geometry::Point& high, const std::vector<geometry::Point>& points);

  [[nodiscard]] Rectangle box() const { return {0, 0, xs.last(), ys.last()}; }
  /// That of parallel cuts across the box's short way, one for each point; the optimum is at least one such cut. Models
  /// leave out whatever is longer, since it would push the costs that count under an LP solver's tolerances.
  [[nodiscard]] double ample_length() const {
    return (length(terminals) + 0.5) * std::min(xs.distance(0, xs.last()), ys.distance(0, ys.last()));
  }
  [[nodiscard]] bool is_terminal(Spot spot) const {
    return std::binary_search(terminals.begin(), terminals.end(), spot);
  }

  Lines xs;
  Lines ys;
  std::vector<Spot> terminals;  ///< sorted and distinct
  double unit = 1;              ///< every gap is a multiple of it
};

}  // namespace geocut::rect_partition
