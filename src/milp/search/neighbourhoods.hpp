#pragma once

#include "milp/search/worker.hpp"

/// Parts of a node that are likely to hold good solutions, and that are small enough for a short search.
namespace geocut::milp {

struct Neighbourhood {
  ReducedModel reduced;
  /// No solution of the node that lies outside it costs less.
  double outside_bound = -infinity;
};

/// The *core*: what would be left after fixing by reduced costs, if the gap were so small that few variables are left.
/// Each of the `doublings` leaves twice as many. There is none if that would be most of them.
std::optional<Neighbourhood> core_of(const Worker& worker, double cutoff, int doublings);

/// RINS (Danna, Rothberg and Le Pape, 2005): the base, with the integer variables fixed on which the LP's point and the
/// best solution agree.
std::optional<Neighbourhood> agreement_of(const Worker& worker, const std::vector<double>& guide);

}  // namespace geocut::milp
