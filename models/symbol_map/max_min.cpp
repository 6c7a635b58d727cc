// An LP averages over the disks and so bounds the least border poorly. But the disks over one face are stacked, and for
// stacking the greedy order is exact. This search branches on the bottom disk of a face, and prunes by the greedy order
// of each face.
#include "max_min.hpp"

#include "base/bitset.hpp"
#include "base/subsets.hpp"
#include "bottom_choice.hpp"
#include "orders.hpp"

namespace geocut::symbol_map {
namespace {

class TargetSearch {
 public:
  TargetSearch(const Piece& piece, double target, Run& run) : piece_(piece), target_(target), run_(run) {
    for (const IntList& face : piece.faces.all()) face_sets_.push_back(as_set(face));
    largest_faces_ = pick(piece.faces.all(), maximal_sets(piece.faces.all(), piece.size(), run.deadline()));
    for (const IntList& others : piece.overlaps) {
      thirds_.emplace_back(others.size(), Bitset(piece.size()));
    }
    for (const IntList& face : largest_faces_) {
      const Bitset members = as_set(face);
      for (const int a : face) {
        for (const int b : face) {
          if (a != b) thirds(a, b) |= members;
        }
      }
    }
  }

  std::optional<Layering> find() {
    const std::vector none(piece_.size(), Bitset(piece_.size()));
    return search({none, none, as_set(first_numbers(piece_.size()))});
  }

 private:
  struct State {
    std::vector<Bitset> above;
    std::vector<Bitset> below;
    Bitset open;  ///< the disks not yet put under all other open ones
  };

  [[nodiscard]] Bitset as_set(const IntList& disks) const {
    Bitset set(piece_.size());
    for (const int disk : disks) set.set(disk);
    return set;
  }
  Bitset& thirds(int a, int b) { return thirds_[a][sorted_position(piece_.overlaps[a], b)]; }

  /// Whether the disk reaches the target with `over` and what is known to be above it on top of it.
  [[nodiscard]] bool can_lie_under(const State& state, int disk, Bitset over) const {
    over |= state.above[disk];
    over.reset(disk);
    double visible = piece_.exposed[disk];
    for (const int arc : piece_.arcs_of[disk]) {
      if (!face_sets_[piece_.arcs[arc].face].intersects(over)) visible += piece_.arcs[arc].length;
    }
    return visible >= target_ && !state.below[disk].intersects(over);
  }

  /// Also sets what follows by transitivity over faces. False on a contradiction.
  bool put_above(State& state, int upper, int lower) {
    std::vector<std::pair<int, int>> pending{{upper, lower}};
    while (!pending.empty()) {
      const auto [a, b] = pending.back();
      pending.pop_back();
      if (state.above[a].test(b)) return false;
      if (state.above[b].test(a)) continue;
      state.above[b].set(a);
      state.below[a].set(b);
      const Bitset& shared = thirds(a, b);
      for (int c = shared.next(); c >= 0; c = shared.next(c + 1)) {
        if (state.above[a].test(c)) pending.emplace_back(c, b);
        if (state.below[b].test(c)) pending.emplace_back(a, c);
      }
    }
    return true;
  }

  bool put_under_all(State& state, int disk, const IntList& others) {
    return std::all_of(others.begin(), others.end(), [&](int other) {
      return other == disk || !state.open.test(other) || put_above(state, other, disk);
    });
  }

  /// A disk that reaches the target under all open ones goes there, which can only help them. A disk that would miss
  /// the target under another goes above it.
  bool propagate(State& state) {
    for (bool changed = true; std::exchange(changed, false);) {
      for (int disk = state.open.next(); disk >= 0; disk = state.open.next(disk + 1)) {
        if (!can_lie_under(state, disk, Bitset(piece_.size()))) return false;
        if (can_lie_under(state, disk, state.open)) {
          if (!put_under_all(state, disk, piece_.overlaps[disk])) return false;
          state.open.reset(disk);
          changed = true;
          continue;
        }
        for (const int other : piece_.overlaps[disk]) {
          if (state.above[disk].test(other) || state.below[disk].test(other) ||
              can_lie_under(state, disk, as_set({other})))
            continue;
          if (!put_above(state, disk, other)) return false;
          changed = true;
        }
      }
    }
    return true;
  }

  [[nodiscard]] IntList possible_bottoms(const State& state, const IntList& disks) const {
    const Bitset over = as_set(disks);
    IntList bottoms = disks;
    std::erase_if(bottoms, [&](int disk) { return !can_lie_under(state, disk, over); });
    return bottoms;
  }

  [[nodiscard]] BottomChoice choice_in(const State& state, IntList disks) const {
    std::erase_if(disks, [&](int disk) { return !state.open.test(disk); });
    return choice_among(
        std::move(disks), [&](const IntList& some) { return possible_bottoms(state, some); },
        [&](int upper, int lower) { return state.above[lower].test(upper); });
  }

  std::optional<Layering> search(State state) {
    run_.deadline().check();
    run_.require_nodes();
    run_.count_nodes(1);
    if (!propagate(state)) return std::nullopt;
    BottomChoice best;
    for (const IntList& face : largest_faces_) {
      BottomChoice choice = choice_in(state, face);
      if (choice.is_dead_end()) return std::nullopt;
      if (choice.promise() > best.promise()) best = std::move(choice);
    }
    for (const int bottom : best.bottoms) {
      State next = state;
      if (!put_under_all(next, bottom, best.disks)) continue;
      if (std::optional<Layering> found = search(std::move(next))) return found;
    }
    if (!best.disks.empty()) return std::nullopt;
    Layering layering = piece_.overlaps;
    for (int disk = 0; disk < piece_.size(); ++disk)
      std::erase_if(layering[disk], [&](int other) { return !state.below[disk].test(other); });
    return layering;
  }

  const Piece& piece_;
  double target_;
  Run& run_;
  std::vector<Bitset> face_sets_;
  IntLists largest_faces_;
  /// For each overlapping pair, the disks that share a face with both.
  std::vector<std::vector<Bitset>> thirds_;
};

/// The greedy order serves until no disk reaches the target at the bottom. Only the disks left then need a search, and
/// only those that overlap need a common one.
std::optional<Layering> reach(const Piece& piece, const BottomUp& greedy, double target, Run& run) {
  const auto stuck =
      std::find_if(greedy.shown.begin(), greedy.shown.end(), [&](double shown) { return shown < target; }) -
      greedy.shown.begin();
  IntList core(greedy.order.begin() + stuck, greedy.order.end());
  std::sort(core.begin(), core.end());
  Layering layering = layering_of(greedy.order, piece.overlaps);
  IntLists parts = graph::components(graph::induced(piece.overlaps, core));
  sort_by(parts, [](const IntList& part) { return part.size(); });
  for (const IntList& positions : parts) {
    const Piece part = piece.part(pick(core, positions));
    const std::optional<Layering> found = TargetSearch(part, target, run).find();
    if (!found) return std::nullopt;
    for (int disk = 0; disk < part.size(); ++disk) {
      IntList& below = layering[part.disks[disk]];
      std::erase_if(below, [&](int other) { return sorted_contains(part.disks, other); });
      for (const int other : (*found)[disk]) below.push_back(part.disks[other]);
      std::sort(below.begin(), below.end());
    }
  }
  return layering;
}

}  // namespace

void maximise_least_border(Task& task) {
  const Timed timed(task.run.stats(), "subproblem_seconds");
  const BottomUp greedy = max_min_greedy(task.piece);
  // Most maps gain nothing over stacking, so every second target is just above the best. The others halve the gap.
  for (int round = 0; !task.settled(); ++round) {
    const double best = task.best().value();
    const double just_above = best * (1 + 0.3 * relative_gap);
    const double target =
        round % 2 == 0 ? just_above : std::max(just_above, std::min((best + task.bound()) / 2, 1.1 * best));
    task.run.stats().add("iterations");
    if (const std::optional<Layering> found = reach(task.piece, greedy, target, task.run)) {
      task.offer(*found);
    } else {
      task.report_bound(target);
    }
  }
}

}  // namespace geocut::symbol_map
