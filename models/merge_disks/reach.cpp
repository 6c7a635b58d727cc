#include "reach.hpp"

#include "base/memory.hpp"

namespace geocut::merge_disks {

Reach::Reach(const MergeInstance& source, int most, const Deadline& deadline)
    : instance(source), index_(geometry::centres(source.disks)), cut_(source.disks.size(), true) {
  for (const geometry::Disk& disk : source.disks)
    unit_ = std::min({unit_, disk.centre.x.exponent(), disk.centre.y.exponent(), disk.radius.exponent()});
  disks_.reserve(source.disks.size());
  for (const geometry::Disk& disk : source.disks) {
    disks_.push_back({in_units(disk.radius, unit_), 0, {}});
    radius_unit_ = gcd(radius_unit_, disks_.back().radius);
  }
  if (radius_unit_ == 0) radius_unit_ = 1;
  for (Mergeable& disk : disks_) disk.radius /= radius_unit_;
  // The index's own order keeps its nodes in the cache. A disk with no centre in reach needs no exact arithmetic.
  for (const int disk : index_.near({}, infinity)) {
    deadline.check();
    const geometry::Disk& own = source.disks[disk];
    cut_[disk] = index_.has_several_near(own.centre.approx(), own.radius.approx());
    disks_[disk].largest_radius = disks_[disk].radius;
    extend(disk, most);
  }
}

std::vector<Neighbour> Reach::nearest(int disk, int count) const {
  // Doubles may order near ties wrongly, so all up to the distance of the last are sorted exactly.
  const geometry::Vec centre = instance.disks[disk].centre.approx();
  const geometry::Vec last = instance.disks[index_.nearest(centre, count + 1).back()].centre.approx();
  const double reach = std::sqrt(squared_distance(centre, last));
  const Integer x = in_units(instance.disks[disk].centre.x, unit_);
  const Integer y = in_units(instance.disks[disk].centre.y, unit_);
  std::vector<std::pair<Integer, int>> turns;
  for (const int other : index_.near(centre, reach + 1e-14 * (reach + std::abs(centre.x) + std::abs(centre.y)))) {
    const Integer dx = in_units(instance.disks[other].centre.x, unit_) - x;
    const Integer dy = in_units(instance.disks[other].centre.y, unit_) - y;
    if (other != disk) turns.emplace_back(dx * dx + dy * dy, other);
  }
  std::sort(turns.begin(), turns.end());
  turns.resize(std::min(count, length(turns)));
  std::vector<Neighbour> found;
  for (const auto& [squared, other] : turns) {
    const Integer units = sqrt(squared) / radius_unit_;
    const bool may_join_on_border = may_skip() && units * radius_unit_ * units * radius_unit_ == squared;
    found.push_back({other, disks_[other].radius, may_join_on_border ? units : Integer(units + 1), units + 1});
  }
  return found;
}

void Reach::extend(int disk, int most) {
  Mergeable& own = disks_[disk];
  most = std::min(most, size());
  for (int count = length(own.neighbours); cut_[disk] && count < most;) {
    count = std::min(std::max(4 * count, 1), most);
    entries_ -= length(own.neighbours);
    own.neighbours = nearest(disk, count + 1);
    own.largest_radius = own.radius;
    int reached = 0;
    for (; reached < length(own.neighbours) && own.neighbours[reached].joins_at <= own.largest_radius; ++reached) {
      own.largest_radius += own.neighbours[reached].radius;
    }
    cut_[disk] = reached > count;
    if (cut_[disk]) own.largest_radius = own.neighbours.back().joins_at - 1;
    own.neighbours.resize(std::min(reached, count));
    own.neighbours.shrink_to_fit();
    entries_ += length(own.neighbours);
  }
  require_memory("the lists of disks in reach", 200 * static_cast<double>(entries_),
                 "a smaller radius, or --method auto");
}

IntLists Reach::components() const {
  graph::Graph links(size());
  for (int disk = 0; disk < size(); ++disk) {
    for (const Neighbour& neighbour : disks_[disk].neighbours)
      links[std::min(disk, neighbour.disk)].push_back(std::max(disk, neighbour.disk));
  }
  for (IntList& list : links) sort_unique(list);
  return graph::components(links);
}

std::vector<Mergeable> Reach::part(const IntList& members) const {
  std::vector<Mergeable> disks = pick(disks_, members);
  for (Mergeable& disk : disks) {
    for (Neighbour& neighbour : disk.neighbours) neighbour.disk = sorted_position(members, neighbour.disk);
  }
  return disks;
}

graph::Graph conflict_graph(const std::vector<Mergeable>& disks) {
  graph::Graph conflicts(disks.size());
  for (int disk = 0; disk < length(disks); ++disk) {
    for (const Neighbour& neighbour : disks[disk].neighbours) {
      if (neighbour.inside_at > disks[disk].radius) break;
      conflicts[disk].push_back(neighbour.disk);
      conflicts[neighbour.disk].push_back(disk);
    }
  }
  for (IntList& list : conflicts) sort_unique(list);
  return conflicts;
}

IntLists conflict_cliques(const std::vector<Mergeable>& disks) {
  const graph::Graph conflicts = conflict_graph(disks);
  const auto fewest_conflicts = [&](int disk) { return conflicts[disk].size(); };
  IntList seeds = first_numbers(length(disks));
  sort_by(seeds, fewest_conflicts);
  std::vector<bool> used(disks.size());
  IntLists cliques;
  for (const int seed : seeds) {
    if (used[seed]) continue;
    IntList clique{seed};
    IntList candidates = conflicts[seed];
    sort_by(candidates, fewest_conflicts);
    for (const int next : candidates) {
      if (!used[next] && std::all_of(clique.begin(), clique.end(),
                                     [&](int member) { return sorted_contains(conflicts[member], next); }))
        clique.push_back(next);
    }
    for (const int member : clique) used[member] = true;
    cliques.push_back(std::move(clique));
  }
  return cliques;
}

std::optional<int> faulty_owner(const std::vector<Mergeable>& disks, const Owners& owners) {
  for (int kept = 0; kept < length(disks); ++kept) {
    if (owners[kept] != kept) continue;
    Integer radius = disks[kept].radius;
    for (const Neighbour& neighbour : disks[kept].neighbours) {
      if (owners[neighbour.disk] != kept) continue;
      if (neighbour.joins_at > radius) return kept;
      radius += neighbour.radius;
    }
    const auto is_held = [&](const Neighbour& other) {
      return owners[other.disk] == other.disk && other.inside_at <= radius;
    };
    if (radius > disks[kept].largest_radius ||
        std::any_of(disks[kept].neighbours.begin(), disks[kept].neighbours.end(), is_held))
      return kept;
  }
  return std::nullopt;
}

}  // namespace geocut::merge_disks
