#include "certificate/write/programme_prover.hpp"
#include "check_merging.hpp"
#include "methods.hpp"

namespace geocut::merge_disks {
namespace {

using check::MergeProgramme;

check::Order checked_order(const MergeInstance& instance) {
  return instance.order == MergeOrder::nearest ? check::Order::nearest : check::Order::relaxed;
}

IntLists first_keys(const MergeProgramme& programme, MergeOrder order) {
  using enum MergeProgramme::Kind;
  IntLists keys;
  for (int disk = 0; disk < programme.size(); ++disk) {
    keys.push_back({owned, disk});
    if (programme.turns(disk) == 0) continue;
    keys.insert(keys.end(), {{capped, disk}, {grows, disk}});
    if (order == MergeOrder::relaxed) keys.push_back({radius, disk});
    for (int turn = 0; turn < programme.turns(disk); ++turn) {
      for (const int kind : {grows, nested, in_turn, clear, taken}) keys.push_back({kind, disk, turn});
      if (order == MergeOrder::relaxed && !programme.reaches(disk, {}, turn)) keys.push_back({enough, disk, turn});
    }
  }
  return keys;
}

/// The rounded rows on radii let a few wrong sets of members through.
void add_exact_keys(const MergeProgramme& programme, int disk, const std::vector<double>& point, IntLists& keys) {
  IntList members;
  for (int turn = 0; turn < programme.turns(disk); ++turn) {
    if (point[programme.joins(disk, turn)] < 0.5) continue;
    if (!programme.reaches(disk, members, turn)) {
      keys.push_back({MergeProgramme::needs, disk, turn});
      keys.back().insert(keys.back().end(), members.begin(), members.end());
    }
    members.push_back(turn);
  }
  IntList key{MergeProgramme::grows, disk};
  key.insert(key.end(), members.begin(), members.end());
  const proof::Row row = programme.row(key);
  double sum = 0;
  for (const auto [variable, factor] : row.terms) sum += static_cast<double>(factor) * point[variable];
  if (sum < static_cast<double>(row.side) - 0.1) keys.push_back(key);
}

std::string prove_kept(const MergeInstance& instance, Run& run, double claim) {
  const proof::Goal goal(claim, -1);
  const MergeProgramme programme(instance.disks, checked_order(instance), goal.cost);
  if (-programme.clique_count() >= goal.cost) return "";
  proving::Strategy strategy{.keys = first_keys(programme, instance.order),
                             .reduction = proving::Strategy::Reduction::probing};
  IntList disk_of = first_numbers(programme.size());
  for (int disk = 0; disk < programme.size(); ++disk)
    disk_of.resize(programme.joins(disk, programme.turns(disk)), disk);
  strategy.separate = [&](const std::vector<double>& point, const IntList& variables, bool /*is_integral*/) {
    IntList disks = instance.order == MergeOrder::relaxed ? pick(disk_of, variables) : IntList();
    sort_unique(disks);
    IntLists keys;
    for (const int disk : disks) add_exact_keys(programme, disk, point, keys);
    return keys;
  };
  return proving::proved_programme(programme, strategy, goal.cost, run);
}

double check_kept(const MergeInstance& instance, io::Tokens& body, double claim) {
  return check::merging(instance.disks, checked_order(instance), body, claim);
}

}  // namespace

Certifier certifier() { return certifier_of(prove_kept, check_kept); }

}  // namespace geocut::merge_disks
