#pragma once

#include "certificate/check/derivation.hpp"
#include "merge_lists.hpp"

namespace geocut::check {

/// Variable i says that disk i is kept. For each turn of its list, one says that the neighbour joins the disk, and one
/// that the disk's final radius holds it.
class MergeProgramme final : public proof::Programme, public MergeLists {
 public:
  /// A key's first number. A disk follows, and for `nested` to `enough` a turn. `grows` and `needs` end in rising
  /// turns.
  enum Kind { owned, capped, radius, grows, nested, in_turn, clear, taken, needs, enough };

  MergeProgramme(const Disks& disks, Order order, const Rational& goal);
  [[nodiscard]] proof::Row row(const IntList& key) const override;

  [[nodiscard]] int joins(int disk, int turn) const { return first_[disk] + 2 * turn; }
  [[nodiscard]] int holds(int disk, int turn) const { return joins(disk, turn) + 1; }
  /// Whether these members together bring the disk's radius to the neighbour of this turn.
  [[nodiscard]] bool reaches(int disk, const IntList& members, int turn) const;

 private:
  /// The least final radius with these members, and how many neighbours that holds.
  [[nodiscard]] Integer least_radius(int disk, const IntList& members) const;
  [[nodiscard]] int held_at(int disk, const Integer& least) const;
  [[nodiscard]] proof::Row row_of_turn(int kind, int disk, int turn, const IntList& members) const;
  [[nodiscard]] proof::Row radius_row(int disk) const;
  [[nodiscard]] proof::Row takers_row(int disk, int turn) const;

  IntList first_;
};

}  // namespace geocut::check
