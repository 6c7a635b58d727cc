#pragma once

#include "pricing/branch_and_price.hpp"

namespace geocut::proving {

/// How the checker calls a formulation's rows and decisions.
struct Naming {
  /// Its number for a row, and what turns our dual into its dual.
  std::function<std::pair<int, double>(int)> row;
  std::function<IntList(pricing::Decision)> question;
  /// Our costs are the checker's times 2 to this power.
  int cost_exponent = 0;
  /// Duals are written this many bits finer than a leaf's margin, since their rounding errors add up.
  int spare_bits = 14;
};

/// Runs branch-and-price until no solution of a cost below `goal` is left, or the time is up, and returns its tree.
std::string proved_tree(pricing::Formulation& formulation, pricing::Pricer* pricer, const pricing::Shapes& shapes,
                        pricing::Settings settings, double goal, const Naming& naming, Run& run);

}  // namespace geocut::proving
