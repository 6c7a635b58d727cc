#include "benders/subproblem.hpp"
#include "graph/clique.hpp"
#include "part.hpp"

namespace geocut::merge_disks {
namespace {

using cp::Fate;
using milp::Var;

constexpr unsigned long failures_when_shrinking = 500;

class KeptDiskModel final : public benders::Decomposition {
 public:
  explicit KeptDiskModel(Part& part) : part_(part), members_(merge_order(), part.run), takers_(part.size()) {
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
    const benders::Subproblem::Outcome outcome = members_.check(candidate);
    if (outcome.answer.verdict == Feasibility::feasible)
      part_.offer(std::any_cast<const IntList&>(outcome.answer.solution));
    milp::Rows cuts;
    for (const benders::Conflict& conflict : outcome.conflicts)
      std::ranges::move(members_.model().cuts(conflict), std::back_inserter(cuts));
    return cuts;
  }

 private:
  /// An item is the fate of a disk: twice the disk, and one more if that is kept.
  static IntList fates_of(IntList disks, milp::Point candidate) {
    for (int& disk : disks) disk = 2 * disk + (candidate.chosen(Var{disk}) ? 1 : 0);
    return disks;
  }

  benders::SubproblemModel merge_order() {
    return {
        .name = "merge order",
        .items = [this](milp::Point candidate) { return fates_of(first_numbers(part_.size()), candidate); },
        .solve = [this](const benders::Query& query) { return decide(query); },
        .cuts = [this](const benders::Conflict& conflict) { return milp::Rows{change_one_of(conflict.items)}; },
        .suspects = [this](milp::Point candidate) { return fates_around_dropped_disks(candidate); },
    };
  }

  /// Gecode on some assumed fates, with the other disks open.
  [[nodiscard]] benders::Answer decide(const benders::Query& query) const {
    std::vector<Fate> fates(part_.size(), Fate::open);
    for (const int fate : query.items) fates[fate / 2] = fate % 2 == 1 ? Fate::kept : Fate::merged;
    const cp::Limits limits = query.shrinks ? cp::Limits{part_.run, failures_when_shrinking} : cp::Limits{part_.run};
    cp::Answer answer = cp::find_members(part_.disks, fates, part_.may_skip, limits);
    return {.verdict = answer.feasibility, .solution = std::move(answer.values)};
  }

  /// Most conflicts lie around one dropped disk, and several can be cut off at once.
  [[nodiscard]] IntLists fates_around_dropped_disks(milp::Point candidate) const {
    IntLists suspects;
    for (int disk = 0; disk < part_.size(); ++disk) {
      if (!candidate.chosen(Var{disk})) suspects.push_back(fates_of(surroundings(disk, candidate), candidate));
    }
    return suspects;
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
  benders::Subproblem members_;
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
