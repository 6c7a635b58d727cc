// The decompositions A, C and B of Kunigami et al. (2012, section 4), in that order.
#include "split.hpp"

#include <map>
#include <set>

namespace geocut::symbol_map {
namespace {

/// An arc leads from a disk to each that holds some of its border. Between strong components, such arcs lead only to a
/// disk that holds the whole of it. Drawing the inner component above hides nothing of either.
IntLists strong_parts(const Piece& whole) {
  graph::Graph covered_by = whole.overlaps;
  for (int disk = 0; disk < whole.size(); ++disk) {
    std::erase_if(covered_by[disk], [&](int other) { return sorted_contains(whole.holders[other], disk); });
  }
  return graph::strong_components(covered_by);
}

/// Takes out of `overlaps` the pairs that share no face with a third disk, and returns them. Without a global order,
/// such a pair's choice affects no other.
IntLists take_lone_pairs(const Piece& piece, graph::Graph& overlaps) {
  const IntLists faces_of = transpose(piece.faces.all(), piece.size());
  IntLists lone;
  for (const IntList& face : piece.faces.all()) {
    const IntList& around = faces_of[face[1]];
    const auto has_a_third = [&](int other) {
      return piece.faces[other].size() > 2 && sorted_contains(piece.faces[other], face[0]);
    };
    if (face.size() > 2 || std::any_of(around.begin(), around.end(), has_a_third)) continue;
    lone.push_back(face);
    std::erase(overlaps[face[0]], face[1]);
    std::erase(overlaps[face[1]], face[0]);
  }
  return lone;
}

void count(const IntLists& parts, const std::string& name, Stats& stats) {
  stats.keep_sum(name, length(parts));
  for (const IntList& part : parts) stats.keep_largest("largest_" + name, length(part));
}

/// A face's disks all overlap, so they lie in one group. The total is a sum over arcs, and orders of blocks, which
/// share at most one disk, always fit together. The least visible border is no such sum.
void split_for_total(const Piece& piece, Drawing drawing, Run& run, std::vector<Piece>& pieces) {
  graph::Graph overlaps = piece.overlaps;
  const bool lone_pairs = run.options().flag("lone-pairs") && drawing == Drawing::realizable;
  const IntLists lone = lone_pairs ? take_lone_pairs(piece, overlaps) : IntLists();
  IntLists groups = run.options().flag("articulation") ? graph::blocks(overlaps) : graph::components(overlaps);
  run.stats().add("lone_pairs", length(lone));
  count(groups, "final", run.stats());
  groups.insert(groups.end(), lone.begin(), lone.end());
  const IntLists groups_of = transpose(groups, piece.size());
  IntLists arcs_of_group(groups.size());
  for (int number = 0; number < length(piece.arcs); ++number) {
    const IntList& face = piece.faces[piece.arcs[number].face];
    // From the back, since a lone pair may also lie within a block.
    const IntList& candidates = groups_of[face[1]];
    arcs_of_group[*std::find_if(candidates.rbegin(), candidates.rend(), [&](int group) {
      return sorted_contains(groups[group], face[0]);
    })].push_back(number);
  }
  for (int group = 0; group < length(groups); ++group) {
    if (arcs_of_group[group].empty()) continue;
    pieces.push_back(piece.part(groups[group], arcs_of_group[group]));
    pieces.back().disks = pick(piece.disks, groups[group]);
  }
}

}  // namespace

std::vector<Piece> split(const Map& map, Run& run) {
  const Timed timed(run.stats(), "geometry_seconds");
  IntLists parts = graph::components(map.whole.overlaps);
  count(parts, "connected", run.stats());
  if (run.options().flag("containment")) parts = strong_parts(map.whole);
  count(parts, "strong", run.stats());
  if (map.instance.objective == Objective::min) count(parts, "final", run.stats());
  std::vector<Piece> pieces;
  for (const IntList& part : parts) {
    run.deadline().check();
    Piece piece = map.whole.part(part);
    if (map.instance.objective == Objective::total) {
      split_for_total(piece, map.instance.drawing, run, pieces);
    } else if (!piece.arcs.empty()) {
      pieces.push_back(std::move(piece));
    }
  }
  sort_by(pieces, [](const Piece& piece) { return piece.arcs.size(); });
  return pieces;
}

Layering join(const Piece& whole, const std::vector<Piece>& pieces, const std::vector<Layering>& layerings) {
  // The whole map is numbered from the largest disk, so its own order has each smaller disk on top.
  Layering result = layering_of(first_numbers(whole.size()), whole.overlaps);
  for (int at = 0; at < length(pieces); ++at) {
    const IntList& disks = pieces[at].disks;
    for (int upper = 0; upper < length(disks); ++upper) {
      for (const int lower : layerings[at][upper]) {
        if (lower < upper) continue;
        std::erase(result[disks[lower]], disks[upper]);
        result[disks[upper]].push_back(disks[lower]);
      }
    }
  }
  return result;
}

}  // namespace geocut::symbol_map
