#pragma once

#include "pricing/formulation.hpp"
#include "solving.hpp"

namespace geocut::test {

/// Under random duals, with and without costs, the pricer finds and lists what a scan of all `shapes` does.
void check_pricer(const pricing::Formulation& formulation, pricing::Pricer& pricer, pricing::Shapes shapes,
                  const pricing::Decisions& decisions, Random& random);
/// From no columns at all, each way of generating them reaches the value of the LP that has them all.
void check_priced_relaxation(pricing::Formulation& formulation, pricing::Pricer& pricer, Run& run);

}  // namespace geocut::test
