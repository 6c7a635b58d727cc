#include "benders/conflict.hpp"
#include "graph/clique.hpp"
#include "part.hpp"

namespace geocut::merge_disks {
namespace {

using cp::Fate;
using milp::Var;

constexpr unsigned long failures_when_shrinking = 500;

class KeptDiskModel final : public benders::Decomposition {
 public:
  explicit KeptDiskModel(Part& part) : part_(part), takers_(part.size()) {
    cp::count(part.run.stats());
    for (int disk = 0; disk < part.size(); ++disk) {
      takers_[disk].push_back(disk);
      for (const Neighbour& neighbour : part.disks[disk].neighbours) takers_[neighbour.disk].push_back(disk);
    }
  }

  milp::Model master() override {
    milp::Model model = kept_disk_variables(part_, true);
    // A disk is kept, or some kept disk reaches it.
    for (const IntList& disks : takers_) model.add(milp::at_least(milp::sum_of(disks), 1));
    return model;
  }

  milp::Rows check(milp::Point candidate) override {
    const auto assumed = [&](IntList disks) {
      for (int& disk : disks) disk = 2 * disk + (candidate.chosen(Var{disk}) ? 1 : 0);
      return disks;
    };
    const IntList all = assumed(first_numbers(part_.size()));
    if (const cp::Answer answer = decide(all, {part_.run}); answer.found()) {
      part_.offer(answer.values);
      return {};
    }
    const benders::Oracle ask = [&](const IntList& fates) {
      return decide(fates, {part_.run, failures_when_shrinking}).feasibility;
    };
    const benders::Oracle oracle = answers_.before(ask);
    const auto strengthen = part_.run.options().choice<benders::Strengthen>("strengthen");
    // Most conflicts lie around one dropped disk, and several can be cut off at once.
    IntLists conflicts;
    for (int disk = 0; disk < part_.size(); ++disk) {
      if (candidate.chosen(Var{disk})) continue;
      const IntList around = assumed(surroundings(disk, candidate));
      const auto is_within = [&](const IntList& known) { return std::ranges::includes(around, known); };
      if (std::ranges::none_of(conflicts, is_within) && oracle(around) == Feasibility::infeasible)
        conflicts.push_back(benders::shrink(around, oracle, strengthen));
    }
    if (conflicts.empty()) conflicts.push_back(benders::shrink(all, oracle, strengthen));
    milp::Rows cuts;
    for (const IntList& conflict : conflicts) cuts.push_back(change_one_of(conflict));
    return cuts;
  }

 private:
  /// Gecode on some assumed fates, with the other disks open. Each is twice a disk, and one more if that is kept.
  [[nodiscard]] cp::Answer decide(const IntList& assumed, const cp::Limits& limits) const {
    std::vector<Fate> fates(part_.size(), Fate::open);
    for (const int fate : assumed) fates[fate / 2] = fate % 2 == 1 ? Fate::kept : Fate::merged;
    return cp::find_members(part_.disks, fates, part_.may_skip, limits);
  }

  /// The disks that could take a dropped one, and the neighbours of the kept among them up to the first that is kept
  /// too.
  [[nodiscard]] IntList surroundings(int dropped, milp::Point candidate) const {
    IntList disks = takers_[dropped];
    for (const int taker : takers_[dropped]) {
      if (!candidate.chosen(Var{taker})) continue;
      for (const Neighbour& neighbour : part_.disks[taker].neighbours) {
        disks.push_back(neighbour.disk);
        if (candidate.chosen(Var{neighbour.disk})) break;
      }
    }
    sort_unique(disks);
    return disks;
  }

  /// One of the conflict's kept disks is dropped, or one of its dropped disks is kept.
  [[nodiscard]] milp::Row change_one_of(const IntList& conflict) const {
    part_.run.stats().add("conflicts");
    part_.run.stats().add("conflict_items", length(conflict));
    milp::Row cut = milp::at_least({}, 1);
    for (const int fate : conflict) {
      const bool kept = fate % 2 == 1;
      cut.terms.push_back({Var{fate / 2}, kept ? -1.0 : 1.0});
      cut.lower -= kept ? 1 : 0;
    }
    return cut;
  }

  Part& part_;
  benders::Answers answers_;
  IntLists takers_;  ///< for each disk, itself and those whose lists name it
};

}  // namespace

milp::Model kept_disk_variables(const Part& part, bool with_conflict_rows) {
  milp::Model model(Sense::maximise);
  for (const Mergeable& disk : part.disks)
    model.add(milp::Variable{0, disk.radius <= disk.largest_radius ? 1.0 : 0.0, 1, true});
  if (!with_conflict_rows) return model;
  for (const IntList& clique : graph::cliques_over_edges(conflict_graph(part.disks), part.run.deadline()))
    model.add(milp::at_most(milp::sum_of(clique), 1));
  return model;
}

std::unique_ptr<benders::Decomposition> kept_disk_model(Part& part) { return std::make_unique<KeptDiskModel>(part); }

}  // namespace geocut::merge_disks
