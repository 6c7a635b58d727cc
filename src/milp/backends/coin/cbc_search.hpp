#pragma once

#include "milp/search/search.hpp"

namespace geocut::milp {

/// CBC's search of a minimised model. It proves bounds while it runs; `finished` says that nothing beats the points
/// that the callbacks accepted, nor its best. With the presolve, CBC starts lean, and its tuning comes in once nodes
/// pile up.
void search_on_cbc(const Model& model, const Basis& basis, const Settings& settings, const Deadline& deadline,
                   Callbacks& callbacks, Outcome& outcome);

}  // namespace geocut::milp
