#pragma once

#include <atomic>
#include <memory>
#include <mutex>

#include "milp/lp/lp_solver.hpp"
#include "milp/search/master_solver.hpp"
#include "milp/search/row_weighting.hpp"

namespace geocut::milp {

/// Whether covering rows prevail, and all variables are binary and cost the same or nothing.
bool is_unweighted_cover(const Model& model);

/// LP iterations by what they were for. They are the clock of all schedules, so that a run can be repeated.
struct Effort {
  long nodes = 0;
  long probes = 0;
  long dives = 0;
  long neighbourhoods = 0;
};

/// What one search knows, whoever branches: its incumbent, cutoff and bound, and when its heuristics are due. Points
/// and rows are those of the model before any reduction.
class SearchState {
 public:
  SearchState(const Model& model, const Settings& settings, const Deadline& deadline, Callbacks& callbacks,
              const std::vector<double>& start, Counts& counts);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] long entries() const { return entries_; }
  [[nodiscard]] const Settings& settings() const { return settings_; }
  [[nodiscard]] const Deadline& deadline() const { return deadline_; }
  [[nodiscard]] Counts& counts() { return counts_; }
  /// Whether the model is reduced anew for each LP, in place of one LP that lasts. Wide numbers need that, since a big
  /// M is gone once its variable is fixed. The root of an outside solver gains by it.
  [[nodiscard]] bool reduces_each_node() const { return width == Width::wide || prefers_reducing_; }

  [[nodiscard]] std::optional<double> best() const;
  /// A bound above this leaves nothing better than the best.
  [[nodiscard]] double cutoff() const;
  /// `bound` holds for all solutions better than the best.
  void report_bound(double bound);
  [[nodiscard]] double bound() const { return bound_; }
  [[nodiscard]] bool has_enough() const { return callbacks_.has_enough(); }
  [[nodiscard]] bool is_lazy() const { return callbacks_.is_lazy(); }

  /// The rows that an integral point violates. None accept it.
  Rows check(Point candidate);
  Rows separate(Point fractional, NodeInfo node) { return callbacks_.separate(fractional, node); }
  [[nodiscard]] bool separates_first() const { return callbacks_.separates_first(); }
  /// The point of the best solution, or empty.
  const std::vector<double>& guide();
  Rows pooled_cuts(Point point) { return callbacks_.pooled_cuts(point); }
  CaseLog& log() { return callbacks_.log(); }
  void note_row(const Row& row) { callbacks_.note_row(row); }

  [[nodiscard]] bool searches_locally() const { return local_search_ != nullptr; }
  /// Runs the local search, if the model suits one; see RowWeighting::search.
  void search_locally(long effort);
  /// Starts it afresh from an LP's point, over few columns. It lets go of `held` meanwhile.
  void search_near(const std::vector<double>& point, const IntList& core, long effort);
  /// Hands the point to the callbacks' heuristic, ever more rarely.
  void round(Point fractional);

  std::atomic<Width> width = Width::narrow;
  /// While several threads search, the lock that they hold. They let go of it for LPs, reductions and local search.
  std::mutex* held = nullptr;
  Effort spent;

 private:
  void take(const std::optional<std::vector<double>>& cover);

  const Model& model_;
  const Settings& settings_;
  const Deadline& deadline_;
  Callbacks& callbacks_;
  Counts& counts_;
  bool prefers_reducing_;
  bool integral_;
  long entries_ = 0;
  double least_cost_;  ///< of a variable
  double accepted_ = infinity;
  double bound_ = -infinity;
  std::vector<double> guide_;
  std::optional<double> guided_by_;  ///< the best when the callbacks were last asked

  std::unique_ptr<RowWeighting> local_search_;
  Random random_;
  long points_ = 0;
  long next_rounding_ = 0;
};

}  // namespace geocut::milp
