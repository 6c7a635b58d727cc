#pragma once

#include "piece.hpp"

namespace geocut::symbol_map {

/// Pieces with at least one arc, smallest first, whose optima make up the map's. Each of the options `containment`,
/// `articulation` and `lone-pairs` applies only where it is valid, and the counts go to the stats.
std::vector<Piece> split(const Map& map, Run& run);

/// Overlapping disks of no common piece are nested, and the smaller one goes on top.
Layering join(const Piece& whole, const std::vector<Piece>& pieces, const std::vector<Layering>& layerings);

}  // namespace geocut::symbol_map
