#pragma once

#include "drawing/svg.hpp"

namespace geocut {

/// A symbol of a map, in pixels.
struct NamedSymbol {
  geometry::Vec at;
  double radius = 0;
  std::string name;  ///< may be empty
};

/// Dots are so many and so small that a name may have to lie over some.
enum class Covering { none, fewest };

/// Names up to `most` symbols, from the first on, where there is room.
void draw_names(drawing::Svg& svg, const std::vector<NamedSymbol>& symbols, int most, Covering covering,
                const std::vector<NamedSymbol>& kept_clear = {});

}  // namespace geocut
