#pragma once

#include "milp/search/master_solver.hpp"

namespace geocut::milp {

/// Whether the model has so few integer points that trying them all costs less than loading an LP.
bool is_worth_enumerating(const Model& model);

/// Searches such a minimised model, the cheapest point first, and says whether it has finished as `search` does.
bool enumerate(const Model& model, Callbacks& callbacks);

}  // namespace geocut::milp
