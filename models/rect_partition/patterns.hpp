#pragma once

#include "grid.hpp"

namespace geocut::rect_partition {

enum class Heading { east, north, west, south };

/// An inequality over the grid segments near a spot: one of the classes of de Meneses and de Souza (1998). It holds
/// wherever its terminals are points, its segments start inside the box, and in every rotation.
struct Pattern {
  struct Term {
    Spot from;
    Heading heading;
    int factor = 1;
  };

  int family;                   ///< 1 to 6
  std::vector<Spot> terminals;  ///< the first, if any, is at (0, 0)
  std::vector<Spot> steiner;    ///< where a terminal would make it weaker than others
  std::vector<Term> terms;
  int least;

  /// By a quarter turn.
  [[nodiscard]] Pattern rotated() const;
};

/// All of them, in each distinct rotation.
std::vector<Pattern> patterns();

}  // namespace geocut::rect_partition
