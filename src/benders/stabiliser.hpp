#pragma once

#include <functional>

#include "milp/cuts/cut_pool.hpp"

namespace geocut::benders {

/// In-out separation (Ben-Ameur and Neto, 2007; Fischetti, Ljubić and Sinnl, 2017). While few cuts bound the estimates,
/// the LP's optima jump between far corners, where cuts say little. So it separates points between them and an *inner*
/// point, which meets the master's rows and follows the optima slowly.
class Stabiliser {
 public:
  using Separate = std::function<milp::Rows(milp::Point)>;

  /// `separate` must put its cuts in the pool.
  Stabiliser(const milp::Model& master, const milp::CutPool& pool, const Deadline& deadline);

  /// Whether the master has estimates; see milp/model/estimates.hpp.
  [[nodiscard]] bool applies() const { return !estimates_.empty(); }
  /// Cuts, of which some cut off the LP's optimum, unless `separate` has none against that point itself.
  milp::Rows cuts_against(milp::Point optimum, const Separate& separate);

 private:
  [[nodiscard]] std::vector<double> opposite_of(milp::Point optimum) const;
  void settle_estimates(std::vector<double>& point) const;

  const milp::Model& master_;
  const milp::CutPool& pool_;
  const Deadline& deadline_;
  std::vector<int> estimates_;
  std::vector<double> inner_;
  bool is_over_ = false;
  double last_cost_ = -infinity;
  int stalls_ = 0;
};

}  // namespace geocut::benders
