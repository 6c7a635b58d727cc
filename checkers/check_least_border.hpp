#pragma once

#include <set>

#include "symbol_arcs.hpp"

namespace geocut::check {

/// What is known of a drawing in which every disk shows more than a target.
class Layers {
 public:
  Layers(const Disks& disks, const Rational& target);

  /// Whether the disk can still show enough under all others of these, which are marked by their numbers.
  [[nodiscard]] bool can_lie_under(int disk, const std::vector<bool>& over) const;
  [[nodiscard]] bool is_above(int upper, int lower) const { return above_[lower].contains(upper); }
  /// What is left of `disks` once those that can lie under all the rest are taken away, again and again.
  [[nodiscard]] std::vector<bool> stuck(std::vector<bool> disks) const;
  [[nodiscard]] std::vector<bool> marked(const IntList& disks) const;

  /// These serve realizable drawings. They draw all conclusions, and return false at a contradiction.
  bool start();
  bool put_under(int disk, const IntList& others);
  [[nodiscard]] std::size_t steps() const { return trail_.size(); }
  void go_back(std::size_t steps);

  Arcs arcs;

 private:
  using Pairs = std::vector<std::pair<int, int>>;

  bool conclude(Pairs pending, std::set<int> changed);
  bool guard(int disk, Pairs& pending) const;
  const IntList& thirds(int a, int b);

  std::vector<std::int64_t> too_little_;  ///< the largest angle at which each disk misses the target
  IntLists faces_of_;
  std::map<std::pair<int, int>, IntList> thirds_;
  std::vector<std::set<int>> above_;
  Pairs trail_;
  std::size_t work_ = 0;
};

}  // namespace geocut::check
