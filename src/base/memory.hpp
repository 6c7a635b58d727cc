#pragma once

#include <string>

namespace geocut {

/// In bytes: the least of the machine's memory, its control group's, and the process's limits.
double available_memory();
double resident_memory();

/// What one model may take: 4 GB or $GEOCUT_MEMORY_GB, and at most half of what is available.
double memory_budget();
/// Throws TooLarge if `bytes` are over the budget. `instead` ends the sentence "take ...".
void require_memory(const std::string& what, double bytes, const std::string& instead);

}  // namespace geocut
