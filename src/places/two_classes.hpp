#pragma once

#include <array>

#include "base/random.hpp"
#include "drawing/svg.hpp"
#include "places/places.hpp"

namespace geocut {

enum class Color { red, blue };
constexpr Color other_than(Color color) { return color == Color::red ? Color::blue : Color::red; }

Option class_option();

/// The colour of each place, from a column with at most two values. The first to occur is red, unless they are named
/// `red` or `blue`.
struct TwoClasses {
  TwoClasses(const Places& places, const Options& options, Reading& reading);

  void draw_legend(drawing::Svg& svg) const;

  [[nodiscard]] std::vector<bool> are_red() const;

  std::vector<Color> colors;
  std::array<std::string, 2> names;  ///< empty for a colour that does not occur
};

/// As an SVG colour.
std::string paint(Color color);
/// An instance file in which each point gets either colour with equal chance.
std::string randomly_colored(const std::vector<geometry::Point>& points, Random& random);

}  // namespace geocut
