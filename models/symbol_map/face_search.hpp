#pragma once

#include "face_lp.hpp"
#include "milp/search/frontier.hpp"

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
  [[nodiscard]] bool exhausted() const { return frontier_.open_count() == 0; }

 private:
  using Node = std::unique_ptr<FaceLp>;

  void add(Node node);
  /// Says whether the node stays open.
  bool work_on(FaceLp& node, long steps, bool unhurried);
  void report_bound();

  Task& task_;
  /// It minimises, so its bounds are negated.
  milp::Frontier<Node> frontier_{1, [](const Node& node) { return node->bytes(); }};
  const FaceLp* root_ = nullptr;  ///< until it is split or closed
};

}  // namespace geocut::symbol_map
