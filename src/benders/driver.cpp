#include "benders/driver.hpp"

#include "benders/master.hpp"

namespace geocut::benders {
namespace {

/// Then the lazy driver lets all columns in, so that one tree takes the rest of the cuts.
constexpr int most_restarts = 4;

bool drive_lazily(Session& session) {
  Master master(session);
  master.prepare();
  // A tree would have to pass over most of the root's cuts.
  if (master.holds_columns_back()) master.cut_relaxation();
  Master::TreeEnd end = Master::TreeEnd::undone;
  for (int tree = 0; end == Master::TreeEnd::undone; ++tree) {
    session.context().stats.add("iterations");
    if (!session.closed()) master.prepare(tree < most_restarts ? Reductions::all : Reductions::safe);
    end = session.closed() ? Master::TreeEnd::finished : master.search_lazily();
  }
  return end == Master::TreeEnd::finished;
}

bool drive_iteratively(Session& session) {
  Master master(session);
  master.prepare();
  master.cut_relaxation();
  for (int round = 0; round < session.context().round_limit; ++round) {
    session.context().stats.add("iterations");
    if (!session.closed()) master.prepare();
    const bool solved = session.closed() || master.solve();
    if (session.closed() || (solved && master.accepted())) return true;
    session.context().log_round();
    if (!solved) return false;
    // Only rounding can make a part's optimum break a row that the presolve dropped. A tree judges whole points.
    if (!session.has_new_cuts()) return drive_lazily(session);
  }
  return false;
}

}  // namespace

Context context_of(Run& run) {
  const Options& options = run.options();
  milp::Settings settings{options.choice<milp::Tuning>("cbc-settings"), options.integer("threads"),
                          options.integer("seed")};
  settings.presolve = options.flag(options.common_name("presolve"));
  Context context{options.choice<Driver>("driver"), settings, run.deadline(), run.stats()};
  if (options.has(options.common_name("rounds"))) context.log_round = [&run] { run.log_round(); };
  return context;
}

Context heuristic_context(Run& run) {
  constexpr int node_limit = 5000;
  Context context = context_of(run);
  context.driver = Driver::iterative;
  context.settings.tuning = milp::Tuning::full;
  context.settings.threads = 1;
  context.settings.node_limit = node_limit;
  context.is_heuristic = true;
  context.log_round = [] {};
  return context;
}

bool solve(Decomposition& decomposition, Scoreboard& score, const Context& context) {
  const Stats::Apart apart(context.is_heuristic);
  const Stopwatch watch;
  Session session(decomposition, score, context);
  if (!context.is_heuristic) context.stats.add("build_seconds", watch.seconds());
  session.start();
  bool solved = false;
  session.as_master([&] {
    solved = context.driver == Driver::lazy ? drive_lazily(session) : drive_iteratively(session);
    // An LP's tolerance can buy a continuous variable a value that no solution has, and leave the bound that short.
    const bool is_mixed = !std::ranges::all_of(session.master().variables(), &milp::Variable::integer);
    if (!solved || session.closed() || !is_mixed || context.is_heuristic) return;
    session.take_more_care();
    solved = drive_lazily(session);
  });
  if (!solved) context.deadline.check();
  return solved;
}

}  // namespace geocut::benders
