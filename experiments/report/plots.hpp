#pragma once

#include "report/results.hpp"

namespace geocut::experiments {

struct Plot {
  std::string name;
  std::string caption;
  /// For gnuplot, with its data. It writes NAME.svg and NAME.pdf.
  std::string script;
};

/// A cactus plot and the search over time; for a comparison also a performance profile and a scatter plot; and a curve
/// for each stat in `plot`.
std::vector<Plot> make_plots(const Results& results);

}  // namespace geocut::experiments
