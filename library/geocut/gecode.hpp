#pragma once

#include <gecode/int.hh>
#include <gecode/search.hh>
#include <geocut/geocut.hpp>

/// Gecode as a subproblem's solver. Compile with `pkg-config --cflags --libs geocut-gecode`. Both searches count
/// `cp_calls`, `cp_conflicts` and `cp_nodes`, throw as `check_time` does when the run's time is up, and answer
/// `unknown` after `failures` failed nodes.
namespace geocut::lbbd {

constexpr unsigned long any_failures = std::numeric_limits<unsigned long>::max();

template <class Space>
struct Found {
  Verdict verdict = Verdict::unknown;
  std::unique_ptr<Space> solution{};  ///< the best one found, if any
};

namespace detail {

class StopInTime final : public Gecode::Search::Stop {
 public:
  StopInTime(const Run& run, unsigned long failures) : run_(run), failures_(failures) {}
  bool stop(const Gecode::Search::Statistics& statistics, const Gecode::Search::Options& /*options*/) override {
    return statistics.fail > failures_ || run_.seconds_left() <= 0;
  }

 private:
  const Run& run_;
  unsigned long failures_;
};

template <template <class> class Engine, class Space>
Found<Space> search(Space& root, Run& run, unsigned long failures, bool to_the_end) {
  StopInTime stop(run, failures);
  Gecode::Search::Options options;
  options.stop = &stop;
  Engine<Space> engine(&root, options);
  Found<Space> found;
  while (Space* next = engine.next()) {
    found.solution.reset(next);
    if (!to_the_end) break;
  }
  if (!engine.stopped()) found.verdict = found.solution ? Verdict::feasible : Verdict::infeasible;
  run.count("cp_calls");
  run.count("cp_conflicts", found.verdict == Verdict::infeasible ? 1 : 0);
  run.count("cp_nodes", static_cast<double>(engine.statistics().node));
  if (engine.stopped()) run.check_time();
  return found;
}

}  // namespace detail

/// Depth-first search for any solution.
template <class Space>
Found<Space> first_solution(Space& root, Run& run, unsigned long failures = any_failures) {
  return detail::search<Gecode::DFS>(root, run, failures, false);
}

/// Branch and bound, by the space's `constrain`. The verdict is `feasible` only if the solution is proved best.
template <class Space>
Found<Space> best_solution(Space& root, Run& run, unsigned long failures = any_failures) {
  return detail::search<Gecode::BAB>(root, run, failures, true);
}

}  // namespace geocut::lbbd
