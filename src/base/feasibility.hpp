#pragma once

namespace geocut {

/// The answer of a search that may give up. Only `infeasible` is a proof that nothing exists.
enum class Feasibility { feasible, infeasible, unknown };

}  // namespace geocut
