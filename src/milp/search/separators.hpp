#pragma once

#include "base/random.hpp"
#include "milp/cuts/cut_pool.hpp"
#include "milp/search/implications.hpp"
#include "milp/search/worker.hpp"

namespace geocut::milp {

/// The cuts that a tree finds by itself. They follow from the rows so far and the bounds of the worker's base, so they
/// hold whatever rows come later. All functions return cuts over that base, against the worker's point.
class Separators {
 public:
  explicit Separators(SearchState& state) : state_(state), random_(state.settings().seed) {}

  /// For a root that is reduced for each LP: clique and zero-half cuts, if the gap and the last pass's `gain` make
  /// them worth it. They make each LP slower, and a small gap closes sooner by branching.
  Rows for_reduced_root(const Worker& worker, int pass, double gain);
  /// For a lasting LP: all generators fill the pool, which gives its most efficacious cuts.
  Rows for_root(Worker& worker);
  /// The same below the root, with the cheap generators alone.
  Rows for_node(Worker& worker);
  /// The worker is at a root whose bounds hold for all later nodes.
  void start_at(const Worker& worker);

 private:
  void keep(const Worker& worker, Rows cuts, long& count);
  static Rows rounding_cuts(Worker& worker, const Variables& variables, int most_basic);
  void keep_implied(const Worker& worker);
  /// `local` cuts hold for the worker's base alone, and so stay out of the pool.
  Rows chosen(Worker& worker, int most, Rows local = {});

  SearchState& state_;
  Random random_;
  std::optional<Implications> implications_;
  CutPool pool_;  ///< over the variables before any reduction
};

}  // namespace geocut::milp
