#pragma once

#include "piece.hpp"

namespace geocut::symbol_map {

struct BottomUp {
  Order order;
  std::vector<double> shown;  ///< by each disk of the order, at its turn
  /// The least of `shown`. No stacking has more: the disks left at that turn have none that shows more at their bottom.
  double least = infinity;
};

/// Again and again, puts the disk that shows most there at the bottom (Cabello et al., 2010).
BottomUp max_min_greedy(const Piece& piece);

/// Moves single disks to their best level while the total rises, and lets no disk fall below `floor`. `publish` gets
/// the last order, and on a long search some before it, so that a time limit loses little.
void improve_order(const Piece& piece, const Order& start, double floor, const Run& run,
                   const std::function<void(const Order&)>& publish);

/// The same moves with no floor, but at first often to a worse level: simulated annealing over so many sweeps.
Order anneal_order(const Piece& piece, const Order& start, int sweeps, std::uint64_t seed, const Deadline& deadline);

}  // namespace geocut::symbol_map
