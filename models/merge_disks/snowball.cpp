#include "snowball.hpp"

#include <unordered_map>

namespace geocut::merge_disks {
namespace {

constexpr double rounded_down = 1 - 1e-9;
constexpr double largest_step = 1.5;

}  // namespace

Snowball::Snowball(const Reach& reach)
    : reach_(reach),
      centres_(geometry::centres(reach.instance.disks)),
      cliques_(conflict_cliques(reach.all())),
      clique_of_(transpose(cliques_, reach.size())),
      takers_(reach.size()) {
  for (int disk = 0; disk < reach.size(); ++disk) {
    if (reach.is_cut(disk)) cut_disks_.push_back(disk);
    for (const Neighbour& neighbour : reach[disk].neighbours) takers_[neighbour.disk].push_back(disk);
  }
  group_rivals();
}

double Snowball::outgrown_radius(int disk) const {
  return reach_.length_of(std::max(reach_[disk].radius, Integer(reach_[disk].largest_radius + 1)));
}

void Snowball::group_rivals() {
  std::vector<double> radius_of(reach_.size());
  for (const int disk : cut_disks_) radius_of[disk] = outgrown_radius(disk);
  IntList largest_first = cut_disks_;
  sort_by(largest_first, [&](int disk) { return -radius_of[disk]; });
  std::vector<bool> is_grouped(reach_.size());
  for (const int seed : largest_first) {
    if (is_grouped[seed]) continue;
    IntList& group = rivals_.emplace_back(1, seed);
    for (const int other : reach_.index().near(centres_[seed], radius_of[seed])) {
      const auto clashes = [&](int member) {
        return holds(member, std::max(radius_of[member], radius_of[other]), other);
      };
      if (other != seed && reach_.is_cut(other) && !is_grouped[other] && std::ranges::all_of(group, clashes))
        group.push_back(other);
    }
    for (const int member : group) is_grouped[member] = true;
  }
}

bool Snowball::holds(int disk, double radius, int other) const {
  const geometry::Vec centre = centres_[disk];
  return std::sqrt(squared_distance(centre, centres_[other])) + 1e-14 * (std::abs(centre.x) + std::abs(centre.y)) <
         rounded_down * radius;
}

int Snowball::cliques_left(int disk, const IntList& held) const {
  std::unordered_map<int, std::size_t> held_of_clique;
  int left = clique_count();
  for (const int other : held) {
    const int clique = clique_of_[other][0];
    if (other != disk && ++held_of_clique[clique] == cliques_[clique].size()) --left;
  }
  return left;
}

int Snowball::most_kept_with(int disk, int enough) const {
  for (double radius = outgrown_radius(disk);;) {
    IntList held = reach_.index().near(centres_[disk], radius);
    std::erase_if(held, [&](int other) { return !holds(disk, radius, other); });
    const int left = cliques_left(disk, held);
    const auto is_out_of_play = [&](int taker) { return taker == disk || holds(disk, radius, taker); };
    double to_take_in = 0;
    for (const int other : held) {
      if (std::all_of(takers_[other].begin(), takers_[other].end(), is_out_of_play))
        to_take_in += reach_.instance.disks[other].radius.approx();
    }
    // The helpers of any radius up to the largest step.
    const auto may_help = [&](int other) {
      return !is_out_of_play(other) && holds(disk,
                                             1.01 * (1 + largest_step) * radius +
                                                 1e-13 * (std::abs(centres_[disk].x) + std::abs(centres_[disk].y)),
                                             other);
    };
    const auto helpers =
        std::ranges::count_if(rivals_, [&](const IntList& group) { return std::ranges::any_of(group, may_help); });
    const double next = std::min(rounded_down * to_take_in / static_cast<double>(1 + helpers), largest_step * radius);
    if (left <= enough || length(held) == reach_.size() || next <= 1.001 * radius) return left;
    radius = next;
  }
}

}  // namespace geocut::merge_disks
