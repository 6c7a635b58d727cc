#pragma once

#include "benders/decomposition.hpp"
#include "reach.hpp"

namespace geocut::merge_disks {

/// A group of disks that can be solved alone, with its best assignment and its bound.
struct Part {
  Part(std::vector<Mergeable> lists, bool skipping, Run& of_run)
      : disks(std::move(lists)), may_skip(skipping), run(of_run) {}

  /// Keeps a valid assignment if it is complete and the best so far.
  void offer(const Owners& owners) {
    if (std::count(owners.begin(), owners.end(), no_owner) == 0 && score.improve(kept_count(owners))) best = owners;
  }
  [[nodiscard]] int size() const { return length(disks); }

  std::vector<Mergeable> disks;
  bool may_skip;
  Run& run;
  LocalScore score{Sense::maximise};
  Owners best;
};

using MakeModel = std::unique_ptr<benders::Decomposition> (*)(Part&);

/// The paper's ILP, corrected.
std::unique_ptr<benders::Decomposition> assignment_model(Part& part);
/// The same variables with rows that need no big M.
std::unique_ptr<benders::Decomposition> staircase_model(Part& part);
/// A master of kept disks, checked by Gecode.
std::unique_ptr<benders::Decomposition> kept_disk_model(Part& part);

/// A model whose first variables say which disks are kept, with a row for each maximal set of conflicts found.
milp::Model kept_disk_variables(const Part& part, bool with_conflict_rows);

}  // namespace geocut::merge_disks
