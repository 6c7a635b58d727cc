#include "check_least_border.hpp"

#include "base/errors.hpp"

namespace geocut::check {
namespace {

using namespace proof;

/// A node names a face and some of its disks. One of them is their bottom, and a child follows for each that can be.
bool refutes(Layers& layers, io::Tokens& tokens, int depth) {
  if (tokens.take("open")) return false;
  tokens.expect("bottom");
  const IntList& face = layers.arcs.faces[tokens.number(0, length(layers.arcs.faces) - 1)];
  const IntList disks = tokens.list();
  require(depth < 2000, "the tree is too deep");
  require(!disks.empty() && std::ranges::is_sorted(disks) && std::ranges::includes(face, disks),
          "the disks are not over the face");
  bool refuted = true;
  for (const int disk : disks) {
    const std::size_t before = layers.steps();
    if (layers.put_under(disk, disks)) refuted = refutes(layers, tokens, depth + 1) && refuted;
    layers.go_back(before);
  }
  return refuted;
}

}  // namespace

Layers::Layers(const Disks& disks, const Rational& target)
    : arcs(disks), faces_of_(transpose(arcs.faces, arcs.size())), above_(disks.size()) {
  for (const Integer& radius : arcs.plane.r) {
    require(radius > 0, "a symbol has no size");
    const Rational angle = std::clamp(Rational(target / (radius * arcs.plane.unit)), Rational(-1), Rational(7));
    too_little_.push_back(static_cast<std::int64_t>(floor_of(angle * power_of_two(Arcs::angle_bits))));
  }
}

std::vector<bool> Layers::marked(const IntList& disks) const {
  std::vector<bool> marks(arcs.size());
  for (const int disk : disks) marks[disk] = true;
  return marks;
}

bool Layers::can_lie_under(int disk, const std::vector<bool>& over) const {
  std::int64_t shown = 0;
  for (const auto& [cover, angle] : arcs.angles[disk]) {
    if (std::ranges::none_of(cover, [&](int other) { return over[other] || is_above(other, disk); })) shown += angle;
  }
  return shown > too_little_[disk] &&
         std::ranges::none_of(arcs.overlaps[disk], [&](int other) { return over[other] && is_above(disk, other); });
}

std::vector<bool> Layers::stuck(std::vector<bool> disks) const {
  IntList unsure = first_numbers(arcs.size());
  while (!unsure.empty()) {
    const int disk = unsure.back();
    unsure.pop_back();
    if (!disks[disk] || !can_lie_under(disk, disks)) continue;
    disks[disk] = false;
    unsure.insert(unsure.end(), arcs.overlaps[disk].begin(), arcs.overlaps[disk].end());
  }
  return disks;
}

/// The disks that share a face with both.
const IntList& Layers::thirds(int a, int b) {
  const auto [entry, is_new] = thirds_.try_emplace(std::minmax(a, b));
  if (!is_new) return entry->second;
  IntList shared;
  std::ranges::set_intersection(faces_of_[a], faces_of_[b], std::back_inserter(shared));
  for (const int face : shared)
    entry->second.insert(entry->second.end(), arcs.faces[face].begin(), arcs.faces[face].end());
  work_ += entry->second.size() + faces_of_[a].size();
  if (work_ > 300'000'000) throw TooLarge("the symbols overlap too much to check");
  sort_unique(entry->second);
  entry->second.shrink_to_fit();
  return entry->second;
}

/// Whether the disk shows enough. It goes above each other disk under which it would not.
bool Layers::guard(int disk, Pairs& pending) const {
  std::int64_t shown = 0;
  std::map<int, std::int64_t> at_stake;
  for (const auto& [cover, angle] : arcs.angles[disk]) {
    if (std::ranges::any_of(cover, [&](int other) { return is_above(other, disk); })) continue;
    shown += angle;
    for (const int other : cover) at_stake[other] += angle;
  }
  for (const auto& [other, angle] : at_stake) {
    if (shown - angle <= too_little_[disk]) pending.emplace_back(disk, other);
  }
  return shown > too_little_[disk];
}

bool Layers::conclude(Pairs pending, std::set<int> changed) {
  while (!pending.empty() || !changed.empty()) {
    if (pending.empty()) {
      if (!guard(changed.extract(changed.begin()).value(), pending)) return false;
      continue;
    }
    const auto [upper, lower] = pending.back();
    pending.pop_back();
    if (is_above(lower, upper)) return false;
    if (!above_[lower].insert(upper).second) continue;
    trail_.emplace_back(upper, lower);
    changed.insert(lower);
    for (const int third : thirds(upper, lower)) {
      if (is_above(third, upper)) pending.emplace_back(third, lower);
      if (is_above(lower, third)) pending.emplace_back(upper, third);
    }
  }
  return true;
}

bool Layers::start() {
  const IntList all = first_numbers(arcs.size());
  return conclude({}, {all.begin(), all.end()});
}

bool Layers::put_under(int disk, const IntList& others) {
  Pairs pending;
  for (const int other : others) {
    if (other != disk) pending.emplace_back(other, disk);
  }
  return can_lie_under(disk, marked(others)) && conclude(std::move(pending), {});
}

void Layers::go_back(std::size_t steps) {
  for (; trail_.size() > steps; trail_.pop_back()) above_[trail_.back().second].erase(trail_.back().first);
}

double least_border(const Disks& disks, Drawing drawing, io::Tokens& tokens, double claim) {
  const Goal goal(claim, 0);
  Layers layers(disks, -goal.cost);
  bool refuted = false;
  if (drawing == Drawing::stacking) {
    // In an order for all, any set of disks has a bottom.
    refuted = layers.stuck(std::vector(disks.size(), true)) != layers.marked({});
  } else {
    refuted = !layers.start() || refutes(layers, tokens, 0);
  }
  const Integer& smallest = *std::min_element(layers.arcs.plane.r.begin(), layers.arcs.plane.r.end());
  // No disk shows more than its circle, and 710 / 113 is just over 2 pi.
  return refuted ? claim : goal.settled(-smallest * layers.arcs.plane.unit * 710 / 113);
}

}  // namespace geocut::check
