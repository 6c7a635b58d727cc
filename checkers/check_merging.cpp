#include "check_merging.hpp"

namespace geocut::check {

using namespace proof;

MergeProgramme::MergeProgramme(const Disks& disks, Order order, const Rational& goal) : MergeLists(disks, order, goal) {
  costs.assign(size(), -1);
  for (int disk = 0; disk < size(); ++disk) {
    first_.push_back(length(costs));
    costs.resize(costs.size() + 2 * lists_[disk].size());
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
  if (kind == capped) return barred_[disk] < 0 ? Row() : Row{{{holds(disk, barred_[disk]), -1}}};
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
  return goal.settled(std::max(least, Rational(-programme.clique_count())));
}

}  // namespace geocut::check
