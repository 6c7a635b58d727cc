#include "check_merging.hpp"

#include <map>

#include "base/errors.hpp"

namespace geocut::check {

using namespace proof;

MergeProgramme::MergeProgramme(const Disks& disks, Order order, const Rational& goal)
    : plane_(disks), order_(order), lists_(disks.size()), hopeless_(disks.size(), -1), takers_(disks.size()) {
  for (const Integer& own : plane_.r) divisor_ = gcd(divisor_, own);
  divisor_ = std::max(divisor_, Integer(1));
  for (const Integer& own : plane_.r) radii_.emplace_back(own / divisor_);
  find_cliques();
  costs.assign(size(), -1);
  // An assignment that keeps no disk in so many cliques does not beat the goal.
  const Integer most_lost = ceiling_of(clique_count + goal);
  for (int disk = 0; disk < size(); ++disk) {
    first_.push_back(length(costs));
    if (most_lost > 0) make_list(disk, static_cast<int>(most_lost.get_si()));
    for (int turn = 0; turn < turns(disk); ++turn) takers_[lists_[disk][turn].disk].emplace_back(disk, turn);
    costs.resize(costs.size() + 2 * lists_[disk].size());
    if (costs.size() > 2'000'000) throw TooLarge("the disks in reach are too many to check");
  }
}

void MergeProgramme::find_cliques() {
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
    for (const int member : clique) clique_of_[member] = clique_count;
    clique_sizes_.push_back(length(clique));
    ++clique_count;
  }
}

MergeProgramme::Neighbour MergeProgramme::neighbour(int other, const Integer& squared) const {
  const Integer below = sqrt(squared) / divisor_;
  const bool is_exact = below * below * divisor_ * divisor_ == squared;
  return {other, is_exact && order_ == Order::relaxed ? below : Integer(below + 1), below + 1};
}

/// A neighbour is in reach if the disk and all nearer ones together would take it in. The list ends after the ties of
/// the first neighbour that is hopeless to hold, since a farther member would make the disk hold that one.
void MergeProgramme::make_list(int disk, int most_lost) {
  std::vector<Neighbour>& list = lists_[disk];
  Integer all = radii_[disk];
  std::map<int, int> held_of_clique;
  for (Integer searched = -1; searched < all;) {
    searched = all;
    std::vector<std::pair<Integer, int>> found;
    for (const int other : plane_.near(disk, all * divisor_)) {
      if (other != disk) found.emplace_back(plane_.squared(disk, other), other);
    }
    std::sort(found.begin(), found.end());
    for (int turn = length(list); turn < length(found); ++turn) {
      const auto& [squared, other] = found[turn];
      if (hopeless_[disk] >= 0 && squared > found[hopeless_[disk]].first) return;
      Neighbour next = neighbour(other, squared);
      if (next.joins_at > all) break;
      list.push_back(std::move(next));
      all += radii_[other];
      if (++held_of_clique[clique_of_[other]] == clique_sizes_[clique_of_[other]] && --most_lost == 0)
        hopeless_[disk] = turn;
    }
  }
}

bool MergeProgramme::reaches(int disk, const IntList& members, int turn) const {
  Integer sum = radii_[disk];
  for (const int member : members) sum += radii_[lists_[disk][member].disk];
  return sum >= lists_[disk][turn].joins_at;
}

Integer MergeProgramme::least_radius(int disk, const IntList& members) const {
  Integer least = radii_[disk];
  for (const int turn : order_ == Order::nearest && !members.empty() ? first_numbers(members.back() + 1) : members)
    least = std::max(least, lists_[disk][turn].joins_at) + radii_[lists_[disk][turn].disk];
  return least;
}

int MergeProgramme::held_at(int disk, const Integer& least) const {
  const auto end =
      std::ranges::partition_point(lists_[disk], [&](const Neighbour& other) { return other.inside_at <= least; });
  return static_cast<int>(end - lists_[disk].begin());
}

/// The members' radii sum to no more than the neighbours that are not held leave room for. Both sides are divided by
/// one number and rounded down.
Row MergeProgramme::radius_row(int disk) const {
  Integer all = 0;
  for (const Neighbour& other : lists_[disk]) all += radii_[other.disk];
  const Integer scale = all / 10'000 + 1;
  const auto room = [&](int held) {
    const Integer most =
        held < turns(disk) ? std::min(all, Integer(lists_[disk][held].inside_at - 1 - radii_[disk])) : all;
    return Integer(std::max(most, Integer(0)) / scale).get_si();
  };
  Row row{{{disk, room(0)}}};
  for (int turn = 0; turn < turns(disk); ++turn) {
    row.terms.push_back({joins(disk, turn), -Integer(radii_[lists_[disk][turn].disk] / scale).get_si()});
    row.terms.push_back({holds(disk, turn), room(turn + 1) - room(turn)});
  }
  return row;
}

/// A neighbour that the disk holds joins it, or another disk that neither holds this one nor is held by it.
Row MergeProgramme::takers_row(int disk, int turn) const {
  Row row{{{holds(disk, turn), -1}}};
  const Neighbour& held = lists_[disk][turn];
  for (const auto& [other, its_turn] : takers_[held.disk]) {
    const Integer apart = neighbour(other, plane_.squared(disk, other)).inside_at;
    if (other == disk || (apart > held.inside_at && apart > least_radius(other, {its_turn})))
      row.terms.push_back({joins(other, its_turn)});
  }
  return row;
}

Row MergeProgramme::row_of_turn(int kind, int disk, int turn, const IntList& members) const {
  const Neighbour& other = lists_[disk][turn];
  if (kind == nested) return {{{turn == 0 ? disk : holds(disk, turn - 1)}, {holds(disk, turn), -1}}};
  if (kind == in_turn)
    return {{{turn == 0 || order_ == Order::relaxed ? disk : joins(disk, turn - 1)}, {joins(disk, turn), -1}}};
  if (kind == clear) return {{{other.disk, -1}, {holds(disk, turn), -1}}, -1};
  if (kind == taken) return takers_row(disk, turn);
  // Earlier members must make up what the disk lacks: one beside those that are too few, or enough by their shares.
  constexpr long whole_share = 1000;
  const Integer lacking = other.joins_at - radii_[disk];
  require(lacking > 0 && (kind == enough || !reaches(disk, members, turn)), "the members do reach the neighbour");
  Row row{{{joins(disk, turn), kind == needs ? -1 : -whole_share}}};
  for (int earlier = 0; earlier < turn; ++earlier) {
    const Integer share =
        ceiling_of(Rational(std::min(radii_[lists_[disk][earlier].disk], lacking) * whole_share) / lacking);
    if (kind == enough || !sorted_contains(members, earlier))
      row.terms.push_back({joins(disk, earlier), kind == needs ? 1 : share.get_si()});
  }
  return row;
}

Row MergeProgramme::row(const IntList& key) const {
  const int kind = item(key, 0, enough + 1);
  const int disk = item(key, 1, size());
  IntList members;
  for (int at = kind >= nested ? 3 : 2; at < length(key); ++at) {
    require(members.empty() || key[at] > members.back(), "the turns must rise");
    members.push_back(item(key, at, turns(disk)));
  }
  if (kind >= nested) return row_of_turn(kind, disk, item(key, 2, turns(disk)), members);
  if (kind == radius) return radius_row(disk);
  if (kind == capped) return hopeless_[disk] < 0 ? Row() : Row{{{holds(disk, hopeless_[disk]), -1}}};
  if (kind == owned) {
    Row row{{{disk}}, 1, true};
    for (const auto& [other, turn] : takers_[disk]) row.terms.push_back({joins(other, turn)});
    return row;
  }
  // With all these members, or with none if it is kept, the disk holds so much.
  const int held = held_at(disk, least_radius(disk, members));
  if (held == 0) return {};
  Row row{{{holds(disk, held - 1)}}, std::min(0, 1 - length(members))};
  for (const int member : members) row.terms.push_back({joins(disk, member), -1});
  if (members.empty()) row.terms.push_back({disk, -1});
  return row;
}

double merging(const Disks& disks, Order order, io::Tokens& tokens, double claim) {
  const Goal goal(std::ceil(claim), disks.empty() ? 0 : -1);
  const MergeProgramme programme(disks, order, goal.cost);
  const Rational least = least_of_programme(programme, tokens);
  return goal.settled(std::max(least, Rational(-programme.clique_count)));
}

}  // namespace geocut::check
