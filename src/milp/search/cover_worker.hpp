#pragma once

#include "milp/search/cover_search.hpp"
#include "milp/search/worker.hpp"

namespace geocut::milp {

/// A node of a cover's tree: its parent's cover, and what it fixes there.
struct CoverCase {
  std::shared_ptr<const Cover> parent;
  Fixings fixings;
  Iterate start;
  CaseLog* log;
  double bytes = 0;  ///< of the parents on the way from the root, which waiting nodes keep
};

/// Bounds one node of a cover by the first-order method. Each node is reduced anew and starts from its parent's point.
/// Functions that return a truth value say whether the node is still open.
class CoverWorker {
 public:
  CoverWorker(CoverSearch& search, Node node);

  /// The node of the stated model.
  static Node root_of(CoverSearch& search, const Iterate& start);

  /// Solves, seeks solutions, fixes and cuts while that pays. It reports its bounds, and `start` becomes the iterate of
  /// its first LP.
  bool work_on_root(Iterate& start);
  bool work_on_node();
  /// The open children of an open node. The one to search first is the last.
  std::vector<Node> split();
  /// The node as it is now.
  [[nodiscard]] Node node() const;

 private:
  bool enter();
  bool reduce(Fixings fixings);
  bool relax(CoverLp::Effort effort, int separations);
  bool solve(CoverLp::Effort effort);
  bool take_rows(bool separates);
  bool take_rows_against(const std::vector<double>& values);
  bool fix();
  bool cut_while_it_pays();
  void seek_solutions();
  void on_lp(const std::function<void(CoverLp&)>& work);
  [[nodiscard]] int threads() const;
  [[nodiscard]] bool is_closed() const;

  CoverSearch& search_;
  SearchState& state_;
  Node node_;
  CaseLog& log_;
  std::optional<Cover> cover_;
  std::optional<CoverLp> lp_;  ///< of the cover, until that changes
  double estimate_ = 0;
  Random random_;
};

}  // namespace geocut::milp
