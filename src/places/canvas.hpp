#pragma once

#include "places/names.hpp"
#include "places/places.hpp"

namespace geocut {

/// A picture of all places and of `bounds`, with north up, and with only its title, coasts and outlines so far.
drawing::Svg canvas_for(const Places& places, const std::string& caption, drawing::Bounds bounds = {},
                        drawing::Layout layout = {});

/// A place that the picture may name.
struct Landmark {
  int place;
  double radius;  ///< of its symbol, in pixels
};
/// Adds names, the scale bar and the source line, and gives the picture's text. `landmarks` start with the largest; by
/// default they are the places in the order of their usual column of sizes. No name covers another landmark, or a
/// symbol of `kept_clear`.
std::string finish_map(drawing::Svg& svg, const Places& places, const std::vector<Landmark>& landmarks = {},
                       const std::vector<NamedSymbol>& kept_clear = {});
/// The same for a map that has its names.
std::string finish_named_map(drawing::Svg& svg, const Places& places);

/// Land, coasts and borders in the current view, from Natural Earth.
void draw_coasts(drawing::Svg& svg, const geometry::Projection& projection);

/// A length on the plane, to four digits and with its unit where that is known.
std::string length_for_people(const Places& places, double length);

/// Such as "25 km" or "3 km to 25 km". There must be a disk.
std::string radii_for_people(const Places& places, const std::vector<geometry::Disk>& disks);

/// A radius for points' dots, in pixels, that keeps them apart.
double dot_radius(int count);

}  // namespace geocut
