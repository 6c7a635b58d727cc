#pragma once

#include "report/results.hpp"

namespace geocut::experiments {

struct Summary {
  TextTable full;   ///< every measure, a number a cell
  TextTable shown;  ///< the measures in `stats`, as mean and deviation
  std::string legend;
  Words warnings;
};

/// A row for each group and contender, with the published figures beside ours.
Summary summarise(const Results& results);

}  // namespace geocut::experiments
