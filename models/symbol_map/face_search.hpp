#pragma once

#include <list>

#include "face_lp.hpp"

namespace geocut::symbol_map {

/// Proves a piece's total from its face LP. Where that is not integral, it branches on which of two disks is above,
/// with the best bound first. It works in turns, so that all pieces of a map get their share of the time.
class FaceSearch {
 public:
  explicit FaceSearch(Task& task);

  /// Goes on for about this many steps of the LP method. CBC can take long, so unless `unhurried` it gets only the
  /// smallest rests.
  void advance(long steps, bool unhurried);
  /// Whether steps at the root still close much of the gap.
  [[nodiscard]] bool gaining() const;
  /// Whether nothing more can be done for the piece.
  [[nodiscard]] bool exhausted() const { return open_.empty(); }

 private:
  using Node = std::list<FaceLp>::iterator;

  [[nodiscard]] Node next_node();
  void work_on(Node node, long steps, bool unhurried);
  void close(Node node, double bound);
  void prove_bound();

  Task& task_;
  std::list<FaceLp> open_;
  double closed_bound_ = 0;
  bool branched_ = false;
};

}  // namespace geocut::symbol_map
