#pragma once

#include "checks.hpp"
#include "proof/derivation.hpp"
#include "proof/plane.hpp"

namespace geocut::check {

/// For assignments that keep more than a given number. Each disk lists the others that it could reach, nearest first,
/// and a place in that list is a turn. Variable i says that disk i is kept. For each turn, one says that the neighbour
/// joins the disk, and one that it lies strictly inside the disk's final radius.
class MergeProgramme final : public proof::Programme {
 public:
  /// A key's first number. A disk follows, and for `nested` to `enough` a turn. `grows` and `needs` end in rising
  /// turns.
  enum Kind { owned, capped, radius, grows, nested, in_turn, clear, taken, needs, enough };

  MergeProgramme(const Disks& disks, Order order, const Rational& goal);
  [[nodiscard]] proof::Row row(const IntList& key) const override;

  [[nodiscard]] int size() const { return plane_.size(); }
  [[nodiscard]] int turns(int disk) const { return length(lists_[disk]); }
  [[nodiscard]] int joins(int disk, int turn) const { return first_[disk] + 2 * turn; }
  [[nodiscard]] int holds(int disk, int turn) const { return joins(disk, turn) + 1; }
  /// Whether these members together bring the disk's radius to the neighbour of this turn.
  [[nodiscard]] bool reaches(int disk, const IntList& members, int turn) const;

  /// No more disks can be kept than this many, since each group has centres that hold each other.
  int clique_count = 0;

 private:
  /// Radii are in multiples of their greatest common divisor.
  struct Neighbour {
    int disk;
    Integer joins_at;   ///< the least radius that takes it in
    Integer inside_at;  ///< the least radius that holds it
  };

  void find_cliques();
  void make_list(int disk, int most_lost);
  [[nodiscard]] Neighbour neighbour(int other, const Integer& squared) const;
  /// The least final radius with these members, and how many neighbours that holds.
  [[nodiscard]] Integer least_radius(int disk, const IntList& members) const;
  [[nodiscard]] int held_at(int disk, const Integer& least) const;
  [[nodiscard]] proof::Row row_of_turn(int kind, int disk, int turn, const IntList& members) const;
  [[nodiscard]] proof::Row radius_row(int disk) const;
  [[nodiscard]] proof::Row takers_row(int disk, int turn) const;

  proof::Plane plane_;
  Order order_;
  Integer divisor_;
  std::vector<Integer> radii_;
  IntList clique_of_, clique_sizes_;
  std::vector<std::vector<Neighbour>> lists_;
  IntList hopeless_;  ///< the turn that each disk cannot hold, or -1
  IntList first_;
  std::vector<std::vector<std::pair<int, int>>> takers_;  ///< the disks and turns that list each disk
};

}  // namespace geocut::check
