#pragma once

#include "milp/model/model.hpp"

/// An *estimate* stands for a subproblem's cost in a minimised master. It is a continuous variable with a cost, which
/// each of its rows only pushes to its costly side, and which is that row's only continuous variable.
namespace geocut::milp {

/// For each variable.
std::vector<bool> estimates_in(const Model& model);
/// The row's only continuous variable, if it has a cost and the row does nothing but push it to the costly side.
const Term* estimate_term(const Row& row, const Variables& variables);

}  // namespace geocut::milp
