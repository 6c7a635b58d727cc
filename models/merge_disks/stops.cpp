#include "stops.hpp"

namespace geocut::merge_disks {
namespace {

constexpr int never = std::numeric_limits<int>::max();

/// The least final radius with each neighbour as a member.
std::vector<Integer> radii_with_members(const Mergeable& disk, bool may_skip) {
  std::vector<Integer> radii;
  Integer all_so_far = disk.radius;
  for (const Neighbour& neighbour : disk.neighbours) {
    all_so_far += neighbour.radius;
    radii.push_back(may_skip ? Integer(std::max(disk.radius, neighbour.joins_at) + neighbour.radius) : all_so_far);
  }
  return radii;
}

std::vector<Stop> all_stops(const Mergeable& disk, const std::vector<Integer>& with_member, bool may_skip) {
  std::vector<Stop> stops;
  const int count = length(disk.neighbours);
  for (int held = 0; held <= count; ++held) {
    const Integer least = held == 0 ? disk.radius : std::max(disk.radius, disk.neighbours[held - 1].inside_at);
    const Integer most = held == count ? disk.largest_radius
                                       : std::min(disk.largest_radius, Integer(disk.neighbours[held].inside_at - 1));
    // With no skipping, the only radii are the disk's own and those with its first neighbours.
    const auto next_sum = std::lower_bound(with_member.begin(), with_member.end(), least);
    const bool attained = may_skip || least == disk.radius || (next_sum != with_member.end() && *next_sum <= most);
    if (least <= most && attained) stops.push_back({held, most});
  }
  return stops;
}

class Pruner {
 public:
  explicit Pruner(Part& part)
      : part_(part),
        cliques_(conflict_cliques(part.disks)),
        clique_of_(transpose(cliques_, part.size())),
        found_(part.size()),
        takers_(part.size()),
        turn_at_disk_(part.size(), never),
        turn_of_disk_(part.size(), never) {
    for (int disk = 0; disk < part.size(); ++disk) {
      const Mergeable& own = part.disks[disk];
      with_member_.push_back(radii_with_members(own, part.may_skip));
      found_[disk].stops = all_stops(own, with_member_[disk], part.may_skip);
      drop_hopeless(disk);
      update_joins(disk);
      for (int turn = 0; turn < length(own.neighbours); ++turn)
        takers_[own.neighbours[turn].disk].push_back({disk, turn});
    }
  }

  std::vector<Stops> run() {
    for (bool changed = true; std::exchange(changed, false);) {
      for (int disk = 0; disk < part_.size(); ++disk) changed = prune(disk) || changed;
    }
    for (int disk = 0; disk < part_.size(); ++disk) {
      Mergeable& own = part_.disks[disk];
      own.largest_radius = found_[disk].stops.empty() ? Integer(-1) : found_[disk].stops.back().largest_radius;
      std::erase_if(own.neighbours,
                    [&](const Neighbour& neighbour) { return neighbour.joins_at > own.largest_radius; });
    }
    return std::move(found_);
  }

 private:
  struct Taker {
    int disk;
    int turn;
  };

  void drop_hopeless(int disk) {
    std::map<int, std::size_t> held_of_clique;
    int left = length(cliques_);
    int held = 0;
    for (; held < length(part_.disks[disk].neighbours) && left > part_.score.best().value_or(0); ++held) {
      const int clique = clique_of_[part_.disks[disk].neighbours[held].disk][0];
      if (++held_of_clique[clique] == cliques_[clique].size()) --left;
    }
    if (left <= part_.score.best().value_or(0))
      std::erase_if(found_[disk].stops, [&](const Stop& stop) { return stop.held >= held; });
  }

  void update_joins(int disk) {
    Stops& own = found_[disk];
    own.may_join_from.clear();
    for (const Integer& radius : with_member_[disk]) {
      const auto first = std::partition_point(own.stops.begin(), own.stops.end(),
                                              [&](const Stop& stop) { return stop.largest_radius < radius; });
      own.may_join_from.push_back(static_cast<int>(first - own.stops.begin()));
    }
  }

  /// For each neighbour, how many the disk must hold for that one to be held and have no other taker left.
  IntList held_when_forced(int disk) {
    const std::vector<Neighbour>& neighbours = part_.disks[disk].neighbours;
    for (int turn = 0; turn < length(neighbours); ++turn) turn_at_disk_[neighbours[turn].disk] = turn;
    for (const Taker& taker : takers_[disk]) turn_of_disk_[taker.disk] = taker.turn;
    IntList forced;
    for (int turn = 0; turn < length(neighbours); ++turn) {
      int last_needed = turn;
      for (const auto& [other, its_turn] : takers_[neighbours[turn].disk]) {
        const Stops& theirs = found_[other];
        const int stop = theirs.may_join_from[its_turn];
        if (other == disk || stop == length(theirs.stops) || theirs.stops[stop].held > turn_of_disk_[other]) continue;
        last_needed = std::max(last_needed, turn_at_disk_[other]);
      }
      forced.push_back(last_needed == never ? never : last_needed + 1);
    }
    for (const Neighbour& neighbour : neighbours) turn_at_disk_[neighbour.disk] = never;
    for (const Taker& taker : takers_[disk]) turn_of_disk_[taker.disk] = never;
    return forced;
  }

  bool prune(int disk) {
    part_.run.deadline().check();
    Stops& own = found_[disk];
    const IntList forced = own.stops.empty() ? IntList() : held_when_forced(disk);
    IntList by_forcing = first_numbers(length(forced));
    sort_by(by_forcing, [&](int turn) { return forced[turn]; });
    Integer sum = part_.disks[disk].radius;
    Integer least = sum;
    auto next = by_forcing.begin();
    std::vector<Stop> kept;
    own.must_join_from.assign(forced.size(), never);
    for (const Stop& stop : own.stops) {
      for (; next != by_forcing.end() && forced[*next] <= stop.held; ++next) {
        sum += part_.disks[disk].neighbours[*next].radius;
        least = std::max({least, sum, with_member_[disk][*next]});
        own.must_join_from[*next] = length(kept);
      }
      if (least <= stop.largest_radius) kept.push_back(stop);
    }
    if (kept.size() == own.stops.size()) return false;
    own.stops = std::move(kept);
    update_joins(disk);
    return true;
  }

  Part& part_;
  IntLists cliques_;
  IntLists clique_of_;
  std::vector<Stops> found_;
  std::vector<std::vector<Integer>> with_member_;
  std::vector<std::vector<Taker>> takers_;
  /// While one disk is pruned: where each other stands in its list, and where it stands in each other's.
  IntList turn_at_disk_;
  IntList turn_of_disk_;
};

}  // namespace

std::vector<Stops> prune_stops(Part& part) { return Pruner(part).run(); }

}  // namespace geocut::merge_disks
