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
    // Gecode on the disks whose fate is assumed, with the others open. Fewer assumptions can only help.
    const auto decide = [&](const IntList& assumed, const cp::Limits& limits) {
      std::vector<Fate> fates(part_.size(), Fate::open);
      for (const int disk : assumed) fates[disk] = candidate.chosen(Var{disk}) ? Fate::kept : Fate::merged;
      return cp::find_members(part_.disks, fates, part_.may_skip, limits);
    };
    const IntList all = first_numbers(part_.size());
    if (const cp::Answer answer = decide(all, {part_.run.deadline()}); answer.found()) {
      part_.offer(answer.values);
      return {};
    }
    const auto oracle = [&](const IntList& subset) {
      return decide(subset, {part_.run.deadline(), failures_when_shrinking}).feasibility;
    };
    const auto strengthen = part_.run.options().choice<benders::Strengthen>("strengthen");
    // Most conflicts lie around one dropped disk, and several can be cut off at once.
    milp::Rows cuts;
    for (int disk = 0; disk < part_.size(); ++disk) {
      const IntList around = candidate.chosen(Var{disk}) ? IntList() : surroundings(disk, candidate);
      if (!around.empty() && oracle(around) == Feasibility::infeasible)
        cuts.push_back(change_one_of(benders::shrink(around, oracle, strengthen), candidate));
    }
    if (cuts.empty()) cuts.push_back(change_one_of(benders::shrink(all, oracle, strengthen), candidate));
    return cuts;
  }

 private:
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
  [[nodiscard]] milp::Row change_one_of(const IntList& conflict, milp::Point candidate) const {
    part_.run.stats().add("conflicts");
    part_.run.stats().add("conflict_items", length(conflict));
    milp::Row cut = milp::at_least({}, 1);
    for (const int disk : conflict) {
      const bool kept = candidate.chosen(Var{disk});
      cut.terms.push_back({Var{disk}, kept ? -1.0 : 1.0});
      cut.lower -= kept ? 1 : 0;
    }
    return cut;
  }

  Part& part_;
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
