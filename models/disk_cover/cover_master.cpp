#include "cover_master.hpp"

#include "heuristics.hpp"

namespace geocut::disk_cover {

CoverMaster::CoverMaster(const Coverage& coverage, Run& run, IntList candidates, IntList fixed, Heuristics* heuristics)
    : coverage_(coverage),
      run_(run),
      colors_(coverage, run),
      candidates_(std::move(candidates)),
      fixed_(std::move(fixed)),
      heuristics_(heuristics) {}

milp::Model CoverMaster::master() {
  milp::Model model;
  model.add_constant(length(fixed_));
  for (int k = 0; k < length(candidates_); ++k) model.add_binary(1);
  const IntLists over_point = transpose(pick(coverage_.points_in, candidates_), coverage_.point_count());
  const IntLists fixed_over_point = transpose(pick(coverage_.points_in, fixed_), coverage_.point_count());
  for (int point = 0; point < coverage_.point_count(); ++point) {
    run_.deadline().check();
    if (fixed_over_point[point].empty()) model.add(milp::at_least(milp::sum_of(over_point[point]), 1));
  }
  return model;
}

milp::Rows CoverMaster::check(milp::Point candidate) {
  const ColorVerdict verdict = colors_.check(disks_above(candidate, 0.5));
  if (verdict.limits.empty()) offer(coverage_.instance, verdict.cover, run_);
  last_involved_ = verdict.involved;
  return rows_of(verdict.limits);
}

milp::Rows CoverMaster::separate(milp::Point fractional) {
  if (!run_.options().flag("cliques")) return {};
  const IntList support = disks_above(fractional, 0.01);
  std::vector<double> weights;
  for (const int disk : support) {
    weights.push_back(sorted_contains(fixed_, disk) ? 1 : fractional[milp::Var{sorted_position(candidates_, disk)}]);
  }
  return rows_of(colors_.overfull_cliques(support, weights));
}

void CoverMaster::start() {
  if (heuristics_ != nullptr) heuristics_->start();
}

void CoverMaster::repair(milp::Point rejected) {
  if (heuristics_ != nullptr) heuristics_->repair(disks_above(rejected, 0.5), last_involved_);
}

void CoverMaster::round(milp::Point fractional) {
  if (heuristics_ != nullptr) heuristics_->reduce_to(disks_above(fractional, 1e-6));
}

bool CoverMaster::uses_fractional_points() const {
  return heuristics_ != nullptr && (run_.options().flag("cliques") || run_.options().flag("relax"));
}

IntList CoverMaster::disks_above(milp::Point point, double threshold) const {
  IntList disks = fixed_;
  for (int k = 0; k < length(candidates_); ++k) {
    if (point[milp::Var{k}] > threshold) disks.push_back(candidates_[k]);
  }
  sort_unique(disks);
  return disks;
}

milp::Rows CoverMaster::rows_of(const Limits& limits) const {
  milp::Rows rows;
  for (const Limit& limit : limits) {
    if (hints_proof) run_.hint_proof(limit.as_hint());
    milp::Row& row = rows.emplace_back(milp::at_most({}, limit.most));
    for (const int disk : limit.disks) {
      if (sorted_contains(fixed_, disk)) --row.upper;
      if (sorted_contains(candidates_, disk)) row.terms.push_back({milp::Var{sorted_position(candidates_, disk)}});
    }
  }
  return rows;
}

}  // namespace geocut::disk_cover
