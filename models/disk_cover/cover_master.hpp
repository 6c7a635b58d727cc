#pragma once

#include "benders/decomposition.hpp"
#include "color_check.hpp"

namespace geocut::disk_cover {

class Heuristics;

/// Model 6.8: a covering master over `candidates`, beside `fixed` disks that every solution has. Both lists are sorted.
class CoverMaster : public benders::Decomposition {
 public:
  /// `heuristics` may be null.
  CoverMaster(const Coverage& coverage, Run& run, IntList candidates, IntList fixed, Heuristics* heuristics);

  milp::Model master() override;
  milp::Rows check(milp::Point candidate) override;
  milp::Rows separate(milp::Point fractional) override;
  void start() override;
  void repair(milp::Point rejected) override;
  void round(milp::Point fractional) override;
  [[nodiscard]] bool uses_fractional_points() const override;
  [[nodiscard]] bool takes_rough_points() const override { return true; }

  /// Whether a certificate starts from its cuts. Those of a heuristic's master would only be in the way.
  bool hints_proof = true;

 protected:
  const Coverage& coverage_;
  Run& run_;

 private:
  [[nodiscard]] IntList disks_above(milp::Point point, double threshold) const;
  [[nodiscard]] milp::Rows rows_of(const Limits& limits) const;

  ColorCheck colors_;
  IntList candidates_;
  IntList fixed_;
  Heuristics* heuristics_;
  IntList last_involved_;
};

}  // namespace geocut::disk_cover
