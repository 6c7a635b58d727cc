#pragma once

#include "report/figures.hpp"

namespace geocut::experiments {

/// For programs: a row for each group and contender, with every measure and a number a cell.
TextTable summary_table(const Results& results, const std::vector<Figures>& rows);

}  // namespace geocut::experiments
