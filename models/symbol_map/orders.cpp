#include "orders.hpp"

#include <queue>

#include "base/random.hpp"

namespace geocut::symbol_map {
namespace {

/// Finds the arcs that a disk lies over, through their faces.
struct Incidence {
  explicit Incidence(const Piece& piece)
      : faces_of(transpose(piece.faces.all(), piece.size())), arcs_in(piece.faces.size()) {
    for (int arc = 0; arc < length(piece.arcs); ++arc) arcs_in[piece.arcs[arc].face].push_back(arc);
  }

  IntLists faces_of;
  IntLists arcs_in;
};

class Mover {
 public:
  Mover(const Piece& piece, const Order& start, double floor, std::uint64_t seed)
      : piece_(piece),
        incidence_(piece),
        floor_(floor),
        random_(seed),
        level_(start.size()),
        visible_(piece.exposed),
        top_(piece.faces.size()),
        gain_below_(start.size()),
        gain_above_(start.size()) {
    set_levels(start);
    for (int face = 0; face < piece.faces.size(); ++face) top_[face] = top_without(face, -1);
    for (const Arc& arc : piece.arcs) visible_[arc.disk] += top_[arc.face] == arc.disk ? arc.length : 0;
  }

  /// Tries each disk once, and returns the gain. Moves that gain nothing are made too, since they open others.
  double sweep(const Deadline& deadline, double temperature = 0) {
    IntList disks = first_numbers(piece_.size());
    random_.shuffle(disks);
    double gain = 0;
    for (const int disk : disks) {
      deadline.check();
      gain += move(disk, temperature);
    }
    set_levels(order());
    return gain;
  }

  /// Sweeps until that stops gaining.
  void descend(const Deadline& deadline, const std::function<void()>& after_gain) {
    const int patience = piece_.is_deep() ? 1 : 3;
    const double negligible = (piece_.is_deep() ? 3e-3 : 1e-7) * piece_.simple_bound(Objective::total);
    for (int idle = 0; idle < patience; ++idle) {
      if (sweep(deadline) <= negligible) continue;
      idle = -1;
      after_gain();
    }
  }

  [[nodiscard]] Order order() const {
    Order order = first_numbers(piece_.size());
    sort_by(order, [&](int disk) { return level_[disk]; });
    return order;
  }

 private:
  void set_levels(const Order& order) {
    for (int k = 0; k < length(order); ++k) level_[order[k]] = k;
  }

  [[nodiscard]] int top_without(int face, int left_out) const {
    int top = -1;
    for (const int disk : piece_.faces[face]) {
      if (disk != left_out && (top < 0 || level_[disk] > level_[top])) top = disk;
    }
    return top;
  }

  /// Takes the disk off its faces, and notes what it and each face's new top would show by lying above the other.
  void lift(int disk) {
    for (const int other : piece_.overlaps[disk]) gain_below_[other] = gain_above_[other] = 0;
    visible_[disk] = piece_.exposed[disk];
    for (const int face : incidence_.faces_of[disk]) {
      const bool was_top = top_[face] == disk;
      if (was_top) top_[face] = top_without(face, disk);
      for (const int number : incidence_.arcs_in[face]) {
        const Arc& arc = piece_.arcs[number];
        if (arc.disk == disk) gain_above_[top_[face]] += arc.length;
        if (arc.disk != top_[face]) continue;
        gain_below_[arc.disk] += arc.length;
        if (was_top) visible_[arc.disk] += arc.length;
      }
    }
  }

  double move(int disk, double temperature) {
    lift(disk);
    IntList others = piece_.overlaps[disk];
    sort_by(others, [&](int other) { return level_[other]; });
    // Place p has the first p others below the disk.
    const int old_place = static_cast<int>(
        std::partition_point(others.begin(), others.end(), [&](int other) { return level_[other] < level_[disk]; }) -
        others.begin());
    std::vector<double> total{0};
    for (const int other : others)
      total.push_back(total.back() + gain_above_[other] * piece_.copies[disk] -
                      gain_below_[other] * piece_.copies[other]);
    // The best after Gumbel noise is a draw from the Boltzmann distribution.
    for (double& value : total)
      value -= temperature > 0 ? temperature * std::log(1e-300 - std::log(1 - random_.unit())) : 0;
    int best = old_place;
    double own = visible_[disk];
    for (int place = 0, ties = 1; place <= length(others); ++place) {
      if (place > 0) own += gain_above_[others[place - 1]];
      if (place > old_place && visible_[others[place - 1]] - gain_below_[others[place - 1]] < floor_) break;
      if (own < floor_ || total[place] < total[best]) continue;
      ties = total[place] > total[best] ? 1 : ties + 1;
      if (random_.below(ties) == 0) best = place;
    }
    put(disk, others, best);
    return total[best] - total[old_place];
  }

  void put(int disk, const IntList& others, int place) {
    if (others.empty()) return;
    const double below = place > 0 ? level_[others[place - 1]] : level_[others.front()] - 2;
    const double above = place < length(others) ? level_[others[place]] : below + 2;
    // A random spot in the gap keeps disks from sharing a level.
    level_[disk] = below + (above - below) * (0.25 + 0.5 * random_.unit());
    for (int k = 0; k < place; ++k) {
      visible_[disk] += gain_above_[others[k]];
      visible_[others[k]] -= gain_below_[others[k]];
    }
    for (const int face : incidence_.faces_of[disk]) {
      if (level_[disk] > level_[top_[face]]) top_[face] = disk;
    }
  }

  const Piece& piece_;
  Incidence incidence_;
  double floor_;
  Random random_;
  std::vector<double> level_;
  std::vector<double> visible_;
  IntList top_;
  std::vector<double> gain_below_;
  std::vector<double> gain_above_;
};

}  // namespace

BottomUp max_min_greedy(const Piece& piece) {
  const Incidence incidence(piece);
  std::vector<double> at_bottom = piece.exposed;
  IntList disks_left;
  for (const IntList& face : piece.faces.all()) disks_left.push_back(length(face));
  // A disk's newest entry is its largest, so it comes out first. Ties go to the larger disk.
  std::priority_queue<std::pair<double, int>> candidates;
  for (int disk = 0; disk < piece.size(); ++disk) candidates.emplace(at_bottom[disk], -disk);
  std::vector<bool> placed(piece.size());
  BottomUp result;
  while (!candidates.empty()) {
    const int disk = -candidates.top().second;
    candidates.pop();
    if (placed[disk]) continue;
    placed[disk] = true;
    result.order.push_back(disk);
    result.shown.push_back(at_bottom[disk]);
    result.least = std::min(result.least, at_bottom[disk]);
    for (const int face : incidence.faces_of[disk]) {
      if (--disks_left[face] != 1) continue;
      for (const int number : incidence.arcs_in[face]) {
        const Arc& arc = piece.arcs[number];
        if (!placed[arc.disk]) candidates.emplace(at_bottom[arc.disk] += arc.length, -arc.disk);
      }
    }
  }
  return result;
}

void improve_order(const Piece& piece, const Order& start, double floor, const Run& run,
                   const std::function<void(const Order&)>& publish) {
  constexpr double least_wait = 0.2;
  Mover mover(piece, start, floor, run.options().integer("seed"));
  double next_publication = run.deadline().elapsed() + least_wait;
  mover.descend(run.deadline(), [&] {
    const double now = run.deadline().elapsed();
    if (now < next_publication) return;
    publish(mover.order());
    next_publication = now + std::max(least_wait, 5 * (run.deadline().elapsed() - now));
  });
  publish(mover.order());
}

Order anneal_order(const Piece& piece, const Order& start, int sweeps, std::uint64_t seed, const Deadline& deadline) {
  double border = 0;
  for (const Arc& arc : piece.arcs) border += piece.worth(arc);
  const double hottest = 0.01 * border / piece.size();
  Mover mover(piece, start, 0, seed);
  for (int sweep = 0; sweep < sweeps; ++sweep)
    mover.sweep(deadline, hottest * std::pow(0.02, static_cast<double>(sweep) / sweeps));
  mover.descend(deadline, [] {});
  return mover.order();
}

}  // namespace geocut::symbol_map
