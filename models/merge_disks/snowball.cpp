#include "snowball.hpp"

#include <map>

namespace geocut::merge_disks {
namespace {

constexpr double rounded_down = 1 - 1e-9;
constexpr double largest_step = 2;

}  // namespace

Snowball::Snowball(const Reach& reach)
    : reach_(reach), centres_(geometry::centres(reach.instance.disks)), clique_of_(reach.size()) {
  for (const IntList& clique : conflict_cliques(reach.all())) {
    for (const int disk : clique) clique_of_[disk] = clique_count();
    clique_sizes_.push_back(length(clique));
  }
  for (int disk = 0; disk < reach.size(); ++disk) {
    if (reach.is_cut(disk)) cut_disks_.push_back(disk);
    for (const Neighbour& neighbour : reach[disk].neighbours) takers_.emplace_back(neighbour.disk, disk);
  }
  std::ranges::sort(takers_);
  for (const auto axis : {&geometry::Vec::x, &geometry::Vec::y}) {
    const auto [low, high] = std::ranges::minmax(centres_, {}, axis);
    diameter_ += high.*axis - low.*axis + 1e-14 * (std::abs(high.*axis) + std::abs(low.*axis));
  }
}

double Snowball::outgrown_radius(int disk) const {
  return reach_.length_of(std::max(reach_[disk].radius, Integer(reach_[disk].largest_radius + 1)));
}

double Snowball::error_at(int disk) const { return 1e-14 * (std::abs(centres_[disk].x) + std::abs(centres_[disk].y)); }

bool Snowball::holds(int disk, double radius, int other) const {
  return std::sqrt(squared_distance(centres_[disk], centres_[other])) + error_at(disk) < rounded_down * radius;
}

int Snowball::cliques_left(int disk, const IntList& held) const {
  IntList cliques;
  for (const int other : held) {
    if (other != disk) cliques.push_back(clique_of_[other]);
  }
  std::ranges::sort(cliques);
  int left = clique_count();
  for (int at = 0; at < length(cliques); ++at) {
    const int last = at + clique_sizes_[cliques[at]] - 1;
    if (last < length(cliques) && cliques[last] == cliques[at]) --left;
  }
  return left;
}

double Snowball::to_take_in(int disk, double radius, const IntList& held) const {
  // The other outgrown disks are among the cut ones that it does not hold.
  double own_range = radius;
  for (const int rival : cut_disks_) {
    if (rival == disk || !holds(disk, 2.01 * own_range + 2 * error_at(disk), rival) || holds(disk, radius, rival))
      continue;
    const double apart = std::sqrt(squared_distance(centres_[disk], centres_[rival])) - error_at(disk);
    own_range = std::min(own_range, std::max(apart, radius) / 2);
  }
  double all = 0;
  double listed = 0;
  std::map<int, double> listed_by;
  for (const int other : held) {
    if (!holds(disk, own_range, other)) continue;
    const double size = reach_.instance.disks[other].radius.approx();
    bool is_listed = false;
    for (const auto& [same, taker] : std::ranges::equal_range(takers_, other, {}, &std::pair<int, int>::first)) {
      if (taker == disk || holds(disk, radius, taker)) continue;
      listed_by[taker] += size;
      is_listed = true;
    }
    all += size;
    listed += is_listed ? size : 0;
  }
  double room = 0;
  for (const auto& [taker, sum] : listed_by) room += std::min(sum, outgrown_radius(taker));
  return rounded_down * all - std::min(listed, room) / rounded_down;
}

bool Snowball::takes_all(int disk) const {
  // All that it holds join before any that it does not, whatever their order.
  for (double radius = reach_.instance.disks[disk].radius.approx(); rounded_down * radius <= diameter_;) {
    double sum = 0;
    int count = 0;
    for (const int other : reach_.index().near(centres_[disk], radius)) {
      if (other != disk && !holds(disk, radius, other)) continue;
      sum += reach_.instance.disks[other].radius.approx();
      ++count;
    }
    if (count == reach_.size()) return true;
    if (sum <= radius) return false;
    radius = sum;
  }
  return true;
}

int Snowball::most_kept_with(int disk, int enough) const {
  for (double radius = outgrown_radius(disk);;) {
    IntList held = reach_.index().near(centres_[disk], radius);
    std::erase_if(held, [&](int other) { return !holds(disk, radius, other); });
    if (clique_count() - length(held) < enough) {
      if (const int left = cliques_left(disk, held); left <= enough) return left;
    }
    const double least = to_take_in(disk, radius, held);
    if (rounded_down * least > diameter_) return 1;
    if (least <= 1.001 * radius) return cliques_left(disk, held);
    radius = std::min(least, largest_step * radius);
  }
}

}  // namespace geocut::merge_disks
