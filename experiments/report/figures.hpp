#pragma once

#include "report/results.hpp"
#include "report/statistics.hpp"

namespace geocut::experiments {

/// A column's name taken apart: `seconds_median` is the median of `seconds`, and `seconds` alone their mean.
struct Quantity {
  enum class Statistic { mean, sd, median, min, max };

  Quantity(const Results& results, const std::string& name);
  [[nodiscard]] std::optional<double> of(const Sample& values) const;

  std::string measure;
  Statistic statistic = Statistic::mean;
};

/// The names of what a row counts, from `runs` to `certified`.
const Words& count_names();

/// The numbers of one contender in one group.
struct Figures {
  struct Published {
    std::string name;
    std::string value;
    bool differs = false;
  };

  /// A count, or nothing for another name.
  [[nodiscard]] std::optional<int> count(const std::string& name) const;
  [[nodiscard]] std::optional<double> geometric_mean() const;
  /// The columns of the published table that are no keys.
  [[nodiscard]] std::vector<Published> published() const;

  const Results& results;
  IntList positions;
  /// Its runs on the questions where all contenders of the group have a time, and where all have a solution.
  IntList timed;
  IntList with_solutions;
};

std::vector<Figures> figures_of(const Results& results);

}  // namespace geocut::experiments
