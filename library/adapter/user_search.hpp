#pragma once

#include "milp/model/model.hpp"
#include "user_instance.hpp"

namespace geocut {

/// A user's decomposition under the run's driver.
void solve_by_benders(const UserInstance& instance, Run& run);
milp::Model first_master(const UserInstance& instance, Run& run);

}  // namespace geocut
