#include "subdivision.hpp"

#include <boost/pending/disjoint_sets.hpp>

namespace geocut::convex_partition {

using geometry::Side;
using geometry::Sides;

Subdivision::Subdivision(const geometry::PointSet& points, const Sides& sides)
    : points_(&points), edge_count_(length(sides)) {
  const IntList border = points.border();
  IntList along(points.size(), -1);
  const auto add = [&](Side side) { halves_.insert(halves_.end(), {{side.from}, {side.to}}); };
  for (int at = 0; at < length(border); ++at) {
    add(geometry::side_of(border, at));
    along[border[at]] = geometry::side_of(border, at).to;
  }
  border_halves_ = length(halves_);
  for (const Side side : sides) {
    if (along[side.from] != side.to && along[side.to] != side.from) add(side);
  }
  IntLists leaving(points.size());
  for (int half = 0; half < length(halves_); ++half) leaving[from(half)].push_back(half);
  for (IntList& ring : leaving) {
    std::sort(ring.begin(), ring.end(), [&](int a, int b) {
      return points.comes_before({from(a), to(a)}, {from(b), to(b)});
    });
    for (int at = 0; at < length(ring); ++at) link(twin(ring[(at + 1) % length(ring)]), ring[at]);
  }
  for (int half = 0; half < length(halves_); ++half) review(half);
}

Sides Subdivision::sides() const {
  Sides all;
  for (int half = 0; half < length(halves_); half += 2) {
    if (from(half) >= 0) all.push_back({from(half), to(half)});
  }
  return all;
}

void Subdivision::link(int first, int second) {
  halves_[first].next = second;
  halves_[second].previous = first;
}

void Subdivision::set_loose(int half, bool loose) {
  if (loose == is_loose(half)) return;
  if (loose) {
    halves_[half].loose_at = length(loose_);
    loose_.push_back(half);
    return;
  }
  const int place = halves_[half].loose_at;
  loose_[place] = loose_.back();
  halves_[loose_[place]].loose_at = place;
  loose_.pop_back();
  halves_[half].loose_at = -1;
}

void Subdivision::review(int half) {
  if (half < border_halves_) return;
  const int before = from(previous(half));
  const int after = to(next(twin(half)));
  set_loose(half, before != after && points_->turn(before, from(half), after) >= 0);
}

void Subdivision::review_corner(int into) {
  review(twin(into));
  review(next(into));
}

void Subdivision::remove(int half) {
  const int into_start = previous(half);
  const int into_end = previous(twin(half));
  link(into_start, next(twin(half)));
  link(into_end, next(half));
  for (const int gone : {half, twin(half)}) {
    set_loose(gone, false);
    halves_[gone].from = -1;
  }
  unused_.push_back(half);
  --edge_count_;
  review_corner(into_start);
  review_corner(into_end);
}

/// Joins the ends of two half-edges of one face.
void Subdivision::insert(int into_first, int into_second) {
  if (unused_.empty()) {
    unused_.push_back(length(halves_));
    halves_.resize(halves_.size() + 2);
  }
  const int half = unused_.back();
  unused_.pop_back();
  ++edge_count_;
  halves_[half].from = to(into_first);
  halves_[twin(half)].from = to(into_second);
  link(twin(half), next(into_first));
  link(half, next(into_second));
  link(into_first, half);
  link(into_second, twin(half));
  for (const int changed : {half, twin(half), twin(into_first), twin(into_second), next(half), next(twin(half))})
    review(changed);
}

/// Moves the loose start of `half` to the next point of one of its two faces, if all angles stay convex.
void Subdivision::swing(int half, bool leftwards) {
  const int pivot = to(half);
  const int ahead = to(next(half));
  const int into_pivot = previous(twin(half));
  const int behind = from(into_pivot);
  const int into_target = leftwards ? previous(previous(half)) : next(twin(half));
  const int target = to(into_target);
  const int left_turn = points_->turn(target, pivot, ahead);
  const int right_turn = points_->turn(behind, pivot, target);
  if (left_turn < (leftwards ? 1 : 0) || right_turn < (leftwards ? 0 : 1)) return;
  remove(half);
  insert(into_pivot, into_target);
}

/// Cuts off the corner at the end of `half`.
void Subdivision::split(int half) {
  if (from(half) < 0 || (half < border_halves_ && half % 2 == 1)) return;
  const int a = from(half);
  const int c = to(next(half));
  if (points_->turn(a, to(half), c) > 0 && points_->turn(a, c, from(previous(half))) > 0)
    insert(previous(half), next(half));
}

void Subdivision::thin_out(const Sides& kept) {
  for (int half = border_halves_; half < length(halves_); half += 2) {
    const Side side{std::min(from(half), to(half)), std::max(from(half), to(half))};
    if (is_loose(half) && is_loose(twin(half)) && !std::binary_search(kept.begin(), kept.end(), side)) remove(half);
  }
}

Subdivision Subdivision::crossed_with(const Subdivision& other) const {
  struct Named {
    Side side;
    int number;  ///< ours come first
  };
  const int offset = length(halves_);
  std::vector<Named> all;
  boost::disjoint_sets_with_storage<> regions(offset + other.halves_.size());
  for (const auto& [source, first] : {std::pair(this, 0), std::pair(&other, offset)}) {
    for (int half = 0; half < length(source->halves_); ++half) {
      if (source->from(half) < 0) continue;
      all.push_back({{source->from(half), source->to(half)}, first + half});
      regions.union_set(first + half, first + source->next(half));
    }
  }
  std::ranges::sort(all, {}, &Named::side);
  Sides sides;
  std::vector<Named> differing;
  for (auto half = all.begin(); half != all.end(); ++half) {
    const bool is_shared = half + 1 != all.end() && half[1].side == half->side;
    regions.union_set(half->number, is_shared ? half[1].number : twin(half->number));
    if (half->side.from < half->side.to) is_shared ? sides.push_back(half->side) : differing.push_back(*half);
    if (is_shared) ++half;
  }
  IntList our_excess(offset + other.halves_.size());
  for (const Named& half : differing) our_excess[regions.find_set(half.number)] += half.number < offset ? 1 : -1;
  for (const Named& half : differing) {
    if ((half.number < offset) == (our_excess[regions.find_set(half.number)] < 0)) sides.push_back(half.side);
  }
  return {*points_, sides};
}

void Subdivision::stir(double heat, Random& random) {
  const double moves = 2.0 * length(loose_);
  const double draw = random.unit() * (moves + heat * 2 * edge_count_);
  if (draw >= moves) return split(random.below(length(halves_)));
  const int move = static_cast<int>(draw);
  const int half = loose_[move / 2];
  if (is_loose(twin(half))) {
    remove(half);
  } else {
    swing(half, move % 2 == 0);
  }
}

}  // namespace geocut::convex_partition
