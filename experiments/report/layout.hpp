#pragma once

#include "report/figures.hpp"

namespace geocut::experiments {

/// The summary for people: what `stats` lists, titled and rounded, with the values of `pivot` side by side.
struct Layout {
  TextTable table;
  std::string legend;
  Words warnings;
};

Layout lay_out(const Results& results, const std::vector<Figures>& all);

}  // namespace geocut::experiments
