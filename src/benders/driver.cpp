#include "benders/driver.hpp"

#include "benders/session.hpp"

namespace geocut::benders {

Context context_of(Run& run) {
  const Options& options = run.options();
  const milp::Settings settings{options.choice<milp::Tuning>("cbc-settings"), options.integer("threads"),
                                options.integer("seed")};
  return {options.choice<Driver>("driver"), settings, run.deadline(), run.stats()};
}

Context heuristic_context(Run& run, Stats& stats) {
  constexpr int node_limit = 5000;
  return {Driver::iterative, {milp::Tuning::full, 1, run.options().integer("seed"), node_limit}, run.deadline(), stats};
}

bool solve(Decomposition& decomposition, Scoreboard& score, const Context& context) {
  const Stopwatch watch;
  Session session(decomposition, score, context);
  context.stats.add("build_seconds", watch.seconds());
  session.start();
  const bool solved = context.driver == Driver::lazy ? drive_lazily(session) : drive_iteratively(session);
  if (!solved) context.deadline.check();
  return solved;
}

}  // namespace geocut::benders
