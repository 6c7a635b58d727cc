#include "color_check.hpp"

#include <set>

#include "coloring.hpp"
#include "graph/clique.hpp"

namespace geocut::disk_cover {
namespace {

constexpr int most_lifting_candidates = 1500;
constexpr int clique_node_budget = 300;
constexpr unsigned long failures_when_shrinking = 2000;

/// Gives a block its colours, swapped so that they agree on the one disk that it shares with earlier blocks.
void merge_colors(const IntList& block, const IntList& block_colors, IntList& color_of) {
  int own = -1;
  int earlier = -1;
  for (int k = 0; k < length(block); ++k) {
    if (color_of[block[k]] >= 0) std::tie(own, earlier) = std::pair(block_colors[k], color_of[block[k]]);
  }
  for (int k = 0; k < length(block); ++k) {
    const int color = block_colors[k];
    color_of[block[k]] = color == own ? earlier : (color == earlier ? own : color);
  }
}

}  // namespace

ColorCheck::ColorCheck(const Coverage& coverage, Run& run)
    : coverage_(coverage), run_(run), colors_(coverage.instance.colors) {
  cp::count(run.stats());
}

graph::Graph ColorCheck::conflict_graph(const IntList& disks) const {
  return geometry::meeting_disks(pick(coverage_.instance.disks, disks), run_.deadline());
}

ColorVerdict ColorCheck::check(const IntList& chosen) const {
  const graph::Graph graph = conflict_graph(chosen);
  const IntLists blocks =
      run_.options().flag("blocks") ? graph::blocks(graph) : IntLists{first_numbers(length(chosen))};
  run_.stats().keep_largest("blocks_found", length(blocks));
  ColorVerdict verdict;
  IntList color_of(chosen.size(), -1);
  for (const IntList& positions : blocks) {
    const Block block{pick(chosen, positions), graph::induced(graph, positions)};
    Limits limits = run_.options().flag("shortcuts") ? known_patterns(block) : Limits();
    if (limits.empty()) {
      const cp::Answer coloring = cp::color(block.graph, colors_, {run_});
      if (coloring.found()) {
        merge_colors(positions, coloring.values, color_of);
        continue;
      }
      if (!run_.options().flag("shortcuts")) limits = known_patterns(block);
      if (limits.empty()) limits.push_back(shrunk_conflict(block));
    }
    verdict.limits.insert(verdict.limits.end(), limits.begin(), limits.end());
  }
  sort_unique(verdict.limits);
  for (int k = 0; k < length(chosen); ++k) {
    const auto holds_it = [&](const Limit& limit) { return sorted_contains(limit.disks, chosen[k]); };
    if (std::any_of(verdict.limits.begin(), verdict.limits.end(), holds_it)) verdict.involved.push_back(chosen[k]);
    if (verdict.limits.empty()) verdict.cover.push_back({chosen[k], color_of[k]});
  }
  return verdict;
}

Limits ColorCheck::known_patterns(const Block& block) const {
  const Limits wheels = colors_ == 3 && run_.options().flag("wheels") ? odd_wheels(block) : Limits();
  return wheels.empty() && run_.options().flag("cliques") ? large_cliques(block) : wheels;
}

/// (6.10): an odd cycle C needs all three colours, so it and a hub that meets all of it sum to at most |C|.
Limits ColorCheck::odd_wheels(const Block& block) const {
  Limits limits;
  std::set<IntList> seen;
  for (int hub = 0; hub < length(block.disks); ++hub) {
    const IntList& around = block.graph[hub];
    const IntList cycle = pick(block.disks, pick(around, graph::odd_cycle(graph::induced(block.graph, around))));
    IntList wheel = cycle;
    wheel.push_back(block.disks[hub]);
    sort_unique(wheel);
    if (cycle.empty() || !seen.insert(wheel).second) continue;
    limits.push_back(lifted(cycle, {block.disks[hub]}, length(cycle)));
    run_.stats().add("wheels_found");
    run_.stats().add("wheel_lift", length(limits.back().disks) - length(wheel));
  }
  return limits;
}

Limits ColorCheck::large_cliques(const Block& block) const {
  Limits limits;
  std::vector<bool> used(block.disks.size());
  const auto adjacent = [&](int a, int b) { return sorted_contains(block.graph[a], b); };
  for (int seed = 0; seed < length(block.disks); ++seed) {
    if (used[seed] || length(block.graph[seed]) < colors_) continue;
    run_.deadline().check();
    IntList clique = graph::large_clique(block.graph[seed], adjacent, clique_node_budget);
    if (length(clique) < colors_) continue;
    clique.push_back(seed);
    for (const int member : clique) used[member] = true;
    limits.push_back(lifted({}, pick(block.disks, clique), colors_));
  }
  return limits;
}

Limit ColorCheck::shrunk_conflict(const Block& block) const {
  const auto oracle = [&](const IntList& subset) {
    return cp::color(graph::induced(block.graph, subset), colors_, {run_, failures_when_shrinking}).feasibility;
  };
  const auto strengthen = run_.options().choice<benders::Strengthen>("strengthen");
  IntList conflict = strengthen == benders::Strengthen::none ? first_numbers(length(block.disks))
                                                             : cp::coloring_core(block.graph, colors_);
  sort_by(conflict, [&](int disk) { return block.graph[disk].size(); });
  const IntList disks = pick(block.disks, benders::shrink(conflict, oracle, strengthen));
  run_.stats().add("conflicts");
  run_.stats().add("conflict_items", length(disks));
  return {disks, length(disks) - 1};
}

/// (6.11): the hubs grow to a clique K of disks that each meet all of the cycle C. Any |C| + 1 disks of C and K hold a
/// wheel or four that all meet. With no cycle, this is just a larger clique.
Limit ColorCheck::lifted(IntList base, const IntList& hubs, int most) const {
  base.insert(base.end(), hubs.begin(), hubs.end());
  sort_unique(base);
  if (!run_.options().flag("lift")) return {base, most};
  run_.deadline().check();
  IntList candidates = coverage_.disks_meeting(hubs.front());
  std::erase_if(candidates, [&](int disk) {
    return coverage_.points_in[disk].empty() || sorted_contains(base, disk) ||
           !std::all_of(base.begin(), base.end(), [&](int member) { return coverage_.meet(disk, member); });
  });
  geometry::Vec middle;
  for (const int disk : base) {
    middle.x += coverage_.instance.disks[disk].centre.x.approx() / length(base);
    middle.y += coverage_.instance.disks[disk].centre.y.approx() / length(base);
  }
  sort_by(candidates, [&](int disk) {
    return std::pair(squared_distance(middle, coverage_.instance.disks[disk].centre.approx()), disk);
  });
  candidates.resize(std::min(length(candidates), most_lifting_candidates));
  const IntList more = graph::large_clique(
      candidates, [&](int a, int b) { return coverage_.meet(a, b); }, clique_node_budget);
  base.insert(base.end(), more.begin(), more.end());
  sort_unique(base);
  return {base, most};
}

Limits ColorCheck::overfull_cliques(const IntList& disks, const std::vector<double>& weights) const {
  constexpr double least_excess = 0.05;
  const graph::Graph graph = conflict_graph(disks);
  Limits limits;
  std::vector<bool> used(disks.size());
  for (int seed = 0; seed < length(disks); ++seed) {
    if (used[seed]) continue;
    IntList candidates = graph[seed];
    sort_by(candidates, [&](int disk) { return -weights[disk]; });
    IntList clique{seed};
    double weight = weights[seed];
    for (const int next : candidates) {
      if (!std::all_of(clique.begin(), clique.end(), [&](int member) { return sorted_contains(graph[member], next); }))
        continue;
      clique.push_back(next);
      weight += weights[next];
    }
    if (weight < colors_ + least_excess) continue;
    for (const int member : clique) used[member] = true;
    limits.push_back(lifted({}, pick(disks, clique), colors_));
  }
  return limits;
}

}  // namespace geocut::disk_cover
