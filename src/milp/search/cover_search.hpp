#pragma once

#include <map>

#include "milp/cover/cover_branching.hpp"
#include "milp/cover/locality.hpp"
#include "milp/search/search_state.hpp"

namespace geocut::milp {

/// What all nodes of a cover's search share. It speaks to the search's state, so its callers hold that lock.
class CoverSearch {
 public:
  /// Whether the first-order method can bound the model's nodes: it is a cover with equal costs, and its rows fit.
  static bool suits(const Model& model);

  explicit CoverSearch(SearchState& search);

  /// The model in a local order, with nothing fixed. `start` is over the model's variables and rows, or empty.
  [[nodiscard]] Cover stated(Iterate start) const;
  /// The other way round.
  [[nodiscard]] Iterate in_model(const Cover& cover) const;
  /// The most units that a better solution can cost.
  [[nodiscard]] int budget() const;
  /// The bound on the objective that the proof gives.
  [[nodiscard]] double objective_from(const DualProof& proof) const;

  /// Adds the callbacks' rows that the point breaks by this much, and says whether the cover has gained any.
  bool take(const Rows& rows, Point point, double least_violation, Cover& cover);
  /// Whether the simplex method must take over, as when a row that rejects a solution does not fit.
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }
  void give_up() { has_given_up_ = true; }

  [[nodiscard]] bool local_search_is_due() const { return lp_work >= next_local_search_; }
  /// See SearchState::search_near, which has so many threads.
  void search_near(const std::vector<double>& point, const IntList& core, int threads);

  SearchState& state;
  const Locality locality;
  CoverBranching branching;
  /// In the unit of CoverLp::work.
  double lp_work = 0;
  double root_estimate = 0;
  long rounds_at_nodes = 0;  ///< of cuts

 private:
  [[nodiscard]] double objective_of(double units) const;

  double unit_;
  int total_cost_ = 0;
  std::map<Row, int> names_;  ///< of the callbacks' rows
  bool has_given_up_ = false;
  double next_local_search_ = 0;  ///< in the LPs' work
  int fruitless_searches_ = 0;
};

}  // namespace geocut::milp
