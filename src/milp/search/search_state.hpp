#pragma once

#include <memory>
#include <mutex>

#include "milp/search/master_solver.hpp"
#include "milp/search/row_weighting.hpp"

namespace geocut::milp {

/// What one search knows, whoever branches: its incumbent, cutoff and bound, and when its heuristics are due. Points
/// and rows are those of the model before any reduction.
class SearchState {
 public:
  SearchState(const Model& model, const Settings& settings, const Deadline& deadline, Callbacks& callbacks,
              const std::vector<double>& start);

  [[nodiscard]] std::optional<double> best() const;
  /// A bound above this leaves nothing better than the best.
  [[nodiscard]] double cutoff() const;
  /// `bound` holds for all solutions better than the best.
  void report_bound(double bound);
  [[nodiscard]] bool has_enough() const { return callbacks_.has_enough(); }
  [[nodiscard]] bool is_lazy() const { return callbacks_.is_lazy(); }

  /// The rows that an integral point violates. None accept it.
  Rows check(Point candidate);
  Rows separate(Point fractional) { return callbacks_.separate(fractional); }
  Rows pooled_cuts(Point point) { return callbacks_.pooled_cuts(point); }

  [[nodiscard]] bool searches_locally() const { return local_search_ != nullptr; }
  /// Runs the local search, if the model suits one; see RowWeighting::search.
  void search_locally(long effort);
  /// Starts it afresh from an LP's point, over few columns. It lets go of `held` meanwhile, if that is a mutex.
  void search_near(const std::vector<double>& point, const IntList& core, long effort, int threads, std::mutex* held);
  /// Hands the point to the callbacks' heuristic, ever more rarely.
  void round(Point fractional);

 private:
  void take(const std::optional<std::vector<double>>& cover);

  const Model& model_;
  const Deadline& deadline_;
  Callbacks& callbacks_;
  double resolution_;
  bool integral_;
  double least_cost_;  ///< of a variable
  double accepted_ = infinity;
  double bound_ = -infinity;

  std::unique_ptr<RowWeighting> local_search_;
  Random random_;
  long fruitless_searches_ = 0;
  long points_ = 0;
  long next_rounding_ = 0;
};

}  // namespace geocut::milp
