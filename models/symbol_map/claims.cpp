#include "claims.hpp"

#include <set>

#include "base/subsets.hpp"
#include "benders/conflict.hpp"
#include "graph/violated_cycles.hpp"
#include "stacking.hpp"

namespace geocut::symbol_map {
namespace {

using milp::Var;
using Supports = std::vector<std::vector<std::pair<int, int>>>;

graph::Graph without_claims(const Supports& supports) {
  graph::Graph below(supports.size());
  for (int disk = 0; disk < length(supports); ++disk) {
    for (const auto& [lower, claim] : supports[disk]) below[disk].push_back(lower);
  }
  return below;
}

milp::Row not_all(IntList claims) {
  sort_unique(claims);
  return milp::at_most(milp::sum_of(claims), length(claims) - 1);
}

}  // namespace

std::vector<Claim> arc_claims(const Piece& piece) {
  std::vector<Claim> claims;
  for (const Arc& arc : piece.arcs) claims.push_back({arc.disk, arc.face});
  return claims;
}

ClaimCheck::ClaimCheck(Task& task, std::vector<Claim> claims)
    : task_(task), claims_(std::move(claims)), by_face_size_(first_numbers(length(claims_))) {
  cp::count(task.run.stats());
  sort_by(by_face_size_,
          [&](int claim) { return std::pair(claims_[claim].disk, task_.piece.faces[claims_[claim].face].size()); });
}

ClaimCheck::Supports ClaimCheck::supports(milp::Point point, double threshold) const {
  Supports found(task_.piece.size());
  IntList place(task_.piece.size(), -1);
  // Of equally strong claims, that on the smaller face holds more often and so gives the stronger cut.
  for (const int number : by_face_size_) {
    if (point[Var{number}] <= threshold) continue;
    const Claim& claim = claims_[number];
    std::vector<std::pair<int, int>>& list = found[claim.disk];
    for (const int lower : task_.piece.faces[claim.face]) {
      if (lower == claim.disk) continue;
      if (place[lower] < 0 || place[lower] >= length(list) || list[place[lower]].first != lower) {
        place[lower] = length(list);
        list.emplace_back(lower, number);
      } else if (point[Var{number}] > point[Var{list[place[lower]].second}] + 1e-3) {
        list[place[lower]].second = number;
      }
    }
  }
  return found;
}

IntLists ClaimCheck::faces_among(const IntList& disks) const {
  const Piece part = task_.piece.part(disks);
  return pick(part.faces.all(), maximal_sets(part.faces.all(), part.size(), task_.run.deadline()));
}

IntLists ClaimCheck::violated_cycles(milp::Point point, Drawing drawing) const {
  const Supports all = supports(point, 0.02);
  IntLists cycles;
  for (const IntList& tangle : graph::strong_components(without_claims(all))) {
    if (tangle.size() == 1) continue;
    for (const IntList& positions :
         drawing == Drawing::stacking ? IntLists{first_numbers(length(tangle))} : faces_among(tangle)) {
      const IntList members = pick(tangle, positions);
      const auto arcs = [&](int upper, const auto& visit) {
        for (const auto& [lower, claim] : all[members[upper]]) {
          if (sorted_contains(members, lower)) visit(sorted_position(members, lower), claim, point[Var{claim}]);
        }
      };
      graph::ViolatedCycles violated(length(members));
      for (int start = 0; start < length(members); ++start) {
        task_.run.deadline().check();
        IntList cycle = violated.through(start, arcs);
        std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
        if (!cycle.empty()) cycles.push_back(std::move(cycle));
      }
    }
  }
  sort_unique(cycles);
  return cycles;
}

milp::Rows ClaimCheck::cycle_cuts(milp::Point point) const {
  milp::Rows cuts;
  for (const IntList& cycle : violated_cycles(point, task_.drawing)) cuts.push_back(not_all(cycle));
  return cuts;
}

milp::Rows ClaimCheck::check(milp::Point candidate) const {
  milp::Rows cuts = task_.run.options().flag("short-cycles") ? cycle_cuts(candidate) : milp::Rows();
  if (!cuts.empty()) return cuts;
  const Supports chosen = supports(candidate, 0.5);
  const graph::Graph below = without_claims(chosen);
  const IntLists tangles = graph::strong_components(below);
  Order order;
  for (const IntList& tangle : tangles) order.insert(order.end(), tangle.begin(), tangle.end());
  if (task_.drawing == Drawing::stacking) {
    if (const cp::Answer levels = cp::find_levels(below, {task_.run}); levels.found()) {
      sort_by(order, [&](int disk) { return levels.values[disk]; });
      task_.offer(order);
      return {};
    }
  }
  // No cycle leaves a strong component, so each is a subproblem of its own.
  Layering layering = layering_of(order, task_.piece.overlaps);
  for (const IntList& tangle : tangles) {
    if (std::optional<milp::Row> cut = tangle.size() > 1 ? settle(tangle, chosen, layering) : std::nullopt)
      cuts.push_back(std::move(*cut));
  }
  if (cuts.empty()) task_.offer(layering);
  return cuts;
}

std::optional<milp::Row> ClaimCheck::settle(const IntList& tangle, const Supports& supports, Layering& layering) const {
  IntList conflict;
  for (const int disk : tangle) {
    for (const auto& [lower, claim] : supports[disk]) {
      if (sorted_contains(tangle, lower)) conflict.push_back(claim);
    }
  }
  sort_unique(conflict);
  const cp::FaceOrders faces(task_.drawing == Drawing::stacking ? IntLists() : faces_among(tangle));
  const auto decide = [&](const IntList& claims, const cp::Limits& limits) {
    graph::Graph below(tangle.size());
    for (const Claim& claim : pick(claims_, claims)) {
      for (const int lower : task_.piece.faces[claim.face]) {
        if (lower != claim.disk && sorted_contains(tangle, lower))
          below[sorted_position(tangle, claim.disk)].push_back(sorted_position(tangle, lower));
      }
    }
    return task_.drawing == Drawing::stacking ? cp::find_levels(below, limits) : faces.orient(below, limits);
  };
  if (const cp::Answer answer = decide(conflict, {task_.run}); answer.found()) {
    for (int pair = 0; pair < length(faces.pairs()); ++pair) {
      // So far the later disk of a tangle is the upper one.
      const int first = tangle[faces.pairs()[pair].first];
      const int second = tangle[faces.pairs()[pair].second];
      if (answer.values[pair] == 0) continue;
      std::erase(layering[second], first);
      layering[first].insert(layering[first].begin() + sorted_position(layering[first], second), second);
    }
    return std::nullopt;
  }
  sort_by(conflict, [&](int claim) { return -length(task_.piece.faces[claims_[claim].face]); });
  const auto oracle = [&](const IntList& claims) { return decide(claims, {task_.run, 1000}).feasibility; };
  conflict = benders::shrink(conflict, oracle, task_.run.options().choice<benders::Strengthen>("strengthen"));
  task_.run.stats().add("conflicts");
  task_.run.stats().add("conflict_items", length(conflict));
  return not_all(conflict);
}

Order ClaimCheck::rounded(milp::Point point) const {
  // From the bottom: next comes the disk that is least claimed to be above those still left.
  const Supports all = supports(point, 0.02);
  std::vector<std::vector<std::pair<int, double>>> above(all.size());
  std::vector<double> objection(all.size());
  std::set<std::pair<double, int>> waiting;
  for (int disk = 0; disk < length(all); ++disk) {
    for (const auto& [lower, claim] : all[disk]) {
      const double weight = std::pow(point[Var{claim}], 3);
      above[lower].emplace_back(disk, weight);
      objection[disk] += weight;
    }
    waiting.emplace(objection[disk], disk);
  }
  Order order;
  while (!waiting.empty()) {
    order.push_back(waiting.extract(waiting.begin()).value().second);
    for (const auto& [upper, weight] : above[order.back()]) {
      if (waiting.erase({objection[upper], upper}) > 0) waiting.emplace(objection[upper] -= weight, upper);
    }
  }
  return order;
}

}  // namespace geocut::symbol_map
