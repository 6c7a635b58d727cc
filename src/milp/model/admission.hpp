#pragma once

#include <functional>

#include "milp/model/model.hpp"

/// Takes in a user's numbers. A bound or a side past 1e15 that only allows is taken for infinite. Any other number past
/// that, where doubles no longer hold integers and their sums, is an InputError with the name.
namespace geocut::milp {

void admit(Variables& variables, const std::function<std::string(int)>& name_of);
/// It also normalises the row, and drops each factor that is only rounding noise, such as `0.3 - (1 - 0.7)`.
void admit(Row& row, const Variables& variables, const std::function<std::string()>& name);

}  // namespace geocut::milp
