#pragma once

#include <gecode/int.hh>
#include <gecode/search.hh>
#include <memory>

#include "limits.hpp"

/// The Gecode search that all subproblems share. Only cp/ includes this.
namespace geocut::cp {

class StopAtLimits final : public Gecode::Search::Stop {
 public:
  explicit StopAtLimits(const Limits& limits) : limits_(limits) {}
  bool stop(const Gecode::Search::Statistics& statistics, const Gecode::Search::Options& /*options*/) override {
    return statistics.fail > limits_.failures || limits_.run.deadline().passed();
  }

 private:
  const Limits& limits_;
};

/// Depth-first search for one solution, of which `read` takes the values.
template <class Space, class Read>
Answer first_solution(Space& root, const Limits& limits, Read read) {
  StopAtLimits stop(limits);
  Gecode::Search::Options options;
  options.stop = &stop;
  Gecode::DFS<Space> engine(&root, options);
  const std::unique_ptr<Space> solution{engine.next()};
  count(limits.run.stats(), 1, solution || engine.stopped() ? 0 : 1, static_cast<double>(engine.statistics().node));
  if (solution) return {Feasibility::feasible, read(*solution)};
  limits.run.deadline().check();
  return {engine.stopped() ? Feasibility::unknown : Feasibility::infeasible, {}};
}

template <class Variables>
IntList values_of(const Variables& variables) {
  IntList values;
  for (const auto& variable : variables) values.push_back(variable.val());
  return values;
}

}  // namespace geocut::cp
