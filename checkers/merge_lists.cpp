#include "merge_lists.hpp"

#include <map>

#include "base/errors.hpp"

namespace geocut::check {

using namespace proof;

MergeLists::MergeLists(const Disks& disks, Order order, const Rational& goal)
    : plane_(disks),
      order_(order),
      lists_(disks.size()),
      barred_(disks.size(), -1),
      takers_(disks.size()),
      is_cut_(disks.size()) {
  for (const Integer& own : plane_.r) divisor_ = gcd(divisor_, own);
  divisor_ = std::max(divisor_, Integer(1));
  for (const Integer& own : plane_.r) radii_.emplace_back(own / divisor_);
  find_cliques();
  if (clique_count() + goal <= 0) return;
  most_lost_ = static_cast<int>(ceiling_of(clique_count() + goal).get_si());
  // Lists start short. They grow until no disk can outgrow its list.
  IntList too_short = first_numbers(size());
  for (int longest = 24; !too_short.empty(); longest *= 2) {
    for (const int disk : too_short) make_list(disk, longest);
    find_takers();
    too_short = first_numbers(size());
    std::erase_if(too_short, [&](int disk) { return !is_cut_[disk] || snowballs(disk); });
  }
}

void MergeLists::find_cliques() {
  clique_of_.assign(size(), -1);
  IntList largest_first = first_numbers(size());
  sort_by(largest_first, [&](int disk) { return Integer(-radii_[disk]); });
  for (const int seed : largest_first) {
    if (clique_of_[seed] >= 0) continue;
    IntList clique{seed};
    for (const int other : plane_.near(seed, plane_.r[seed])) {
      const auto conflicts = [&](int member) {
        const Integer& larger = std::max(plane_.r[member], plane_.r[other]);
        return member != other && plane_.squared(member, other) < larger * larger;
      };
      if (clique_of_[other] < 0 && std::ranges::all_of(clique, conflicts)) clique.push_back(other);
    }
    for (const int member : clique) clique_of_[member] = clique_count();
    clique_sizes_.push_back(length(clique));
  }
}

MergeLists::Neighbour MergeLists::neighbour(int other, const Integer& squared) const {
  const Integer below = sqrt(squared) / divisor_;
  const bool is_exact = below * below * divisor_ * divisor_ == squared;
  return {other, is_exact && order_ == Order::relaxed ? below : Integer(below + 1), below + 1};
}

/// A neighbour is in reach if the disk and all nearer ones together would take it in. The list ends after the ties of
/// its barred turn, since a farther member would make the disk hold that one.
void MergeLists::make_list(int disk, int longest) {
  std::vector<Neighbour>& list = lists_[disk] = {};
  int& barred = barred_[disk] = -1;
  is_cut_[disk] = false;
  Integer all = radii_[disk];
  std::map<int, int> held_of_clique;
  int lost = 0;
  for (Integer searched = -1; searched < all;) {
    searched = all;
    std::vector<std::pair<Integer, int>> found;
    for (const int other : plane_.near(disk, all * divisor_)) {
      if (other != disk) found.emplace_back(plane_.squared(disk, other), other);
    }
    std::sort(found.begin(), found.end());
    work_ += 30.0 * length(found);
    if (work_ > 2e9) throw TooLarge("the disks in reach are too many to check");
    for (int turn = length(list); turn < length(found); ++turn) {
      const auto& [squared, other] = found[turn];
      if (barred >= 0 && squared > found[barred].first) return;
      Neighbour next = neighbour(other, squared);
      if (next.joins_at > all) break;
      list.push_back(std::move(next));
      all += radii_[other];
      lost += ++held_of_clique[clique_of_[other]] == clique_sizes_[clique_of_[other]] ? 1 : 0;
      if (barred >= 0 || (lost < most_lost_ && turn < longest)) continue;
      barred = turn;
      is_cut_[disk] = lost < most_lost_;
    }
  }
}

void MergeLists::find_takers() {
  takers_.assign(size(), {});
  long entries = 0;
  for (int disk = 0; disk < size(); ++disk) {
    for (int turn = 0; turn < turns(disk); ++turn) takers_[lists_[disk][turn].disk].emplace_back(disk, turn);
    entries += turns(disk);
    if (entries > 1'000'000) throw TooLarge("the disks in reach are too many to check");
  }
}

/// Of the disks that hold their barred turns, each has the centres that it holds and that are nearer to it than to the
/// others. What lists outside it cannot take in of those must join one of these disks.
Integer MergeLists::to_take_in(int disk, const Integer& radius, const std::vector<bool>& is_held) {
  const Integer reach = radius * divisor_;
  Integer rival_squared = 4 * reach * reach;
  const IntList around = plane_.near(disk, 2 * reach);
  work_ += length(around);
  for (const int other : around) {
    if (is_cut_[other] && !is_held[other]) rival_squared = std::min(rival_squared, plane_.squared(disk, other));
  }
  Integer all = 0;
  Integer listed = 0;
  std::map<int, Integer> listed_by;
  for (const int other : plane_.near(disk, (sqrt(rival_squared) - 1) / 2)) {
    bool is_listed = false;
    for (const auto& [taker, turn] : takers_[other]) {
      if (!is_held[taker]) listed_by[taker] += radii_[other];
      is_listed = is_listed || !is_held[taker];
    }
    all += radii_[other];
    if (is_listed) listed += radii_[other];
  }
  Integer room = 0;
  for (const auto& [taker, sum] : listed_by)
    room += barred_[taker] < 0 ? sum : std::min(sum, lists_[taker][barred_[taker]].inside_at);
  return all - std::min(listed, room);
}

/// Some disk that holds its barred turn has no more to take in than its own radius, since that holds for their sums.
/// Says whether too many cliques are lost if it is this one.
bool MergeLists::snowballs(int disk) {
  std::vector<bool> is_held(size());
  IntList held_of_clique(clique_count());
  work_ += size() / 10.0;
  int lost = 0;
  for (Integer radius = lists_[disk][barred_[disk]].inside_at;;) {
    const IntList held = plane_.near(disk, radius * divisor_ - 1);
    for (const int other : held) {
      if (!is_held[other] && other != disk && ++held_of_clique[clique_of_[other]] == clique_sizes_[clique_of_[other]])
        ++lost;
      is_held[other] = true;
    }
    if (lost >= most_lost_) return true;
    const Integer next = std::min(Integer(2 * radius), to_take_in(disk, radius, is_held));
    if (work_ > 2e9) throw TooLarge("the disks in reach are too many to check");
    if (next <= radius + radius / 1000) return false;
    radius = next;
  }
}

}  // namespace geocut::check
