// The two methods over the covering master.
#include "methods.hpp"

#include "benders/driver.hpp"
#include "cover_master.hpp"
#include "heuristics.hpp"
#include "milp/presolve/dominance.hpp"

namespace geocut::disk_cover {
namespace {

/// Leaves it to the engine's local search to find covers. The thesis's heuristics come in only where that fails.
class LeanMaster final : public CoverMaster {
 public:
  using CoverMaster::CoverMaster;

  void start() override {
    if (starts_greedily) start_once();
  }
  void repair(milp::Point rejected) override {
    constexpr int rejections_to_bear = 5;
    if (++rejections_ <= rejections_to_bear) return;
    if (!run_.best()) start_once();
    CoverMaster::repair(rejected);
  }
  void round(milp::Point fractional) override {
    if (run_.best() && rejections_ == 0) return;
    start_once();
    CoverMaster::round(fractional);
  }
  [[nodiscard]] bool uses_fractional_points() const override { return false; }

  bool starts_greedily = false;

 private:
  void start_once() {
    if (!std::exchange(started_, true)) CoverMaster::start();
  }

  int rejections_ = 0;
  bool started_ = false;
};

benders::Context context_for(Run& run, milp::SolverName solver, const Deadline& deadline) {
  const benders::Context usual = benders::context_of(run, solver);
  benders::Context context{usual.driver, usual.settings, deadline, usual.stats};
  context.run = usual.run;
  context.whole_rounds = usual.whole_rounds;
  context.settings.yields_covers = usual.settings.yields_covers && run.options().flag("cover-tree");
  context.settings.drop_columns = run.options().flag("reduce-disks");
  context.settings.local_search = run.options().flag("local-search");
  return context;
}

/// Whether the limit leaves the greedy time to finish after a root LP.
bool has_ample_time(const Coverage& coverage, const Run& run) {
  constexpr double seconds_an_entry = 2e-5;
  double seconds = 1;
  for (const IntList& points : coverage.points_in) seconds += seconds_an_entry * length(points);
  return run.options().real("time-limit") >= seconds;
}

}  // namespace

void solve_automatically(const CoverInstance& instance, Run& run) {
  constexpr int many_points = 1200;
  if (settle_trivial(instance, run)) return;
  run.report_bound(1);
  const Coverage coverage(instance, run);
  Heuristics heuristics(coverage, run);
  const milp::SolverName solver = run.options().flag("cover-tree") ? milp::SolverName::own : milp::SolverName::cbc;
  // On an easy instance the greedy takes longer than the proof. It goes first on a large one. If the limit may leave
  // it no later chance, the proof gets a short try before it.
  const bool is_hurried = !has_ample_time(coverage, run);
  if (is_hurried && coverage.point_count() <= many_points) {
    const Deadline soon(run.deadline().left() / 5);
    CoverMaster bare(coverage, run, coverage.useful_disks(), {}, nullptr);
    try {
      if (benders::solve(bare, run, context_for(run, solver, soon))) return;
    } catch (const OutOfTime&) {
      run.deadline().check();
    }
  }
  LeanMaster master(coverage, run, coverage.useful_disks(), {}, &heuristics);
  master.starts_greedily = is_hurried || coverage.point_count() > many_points;
  benders::solve(master, run, context_for(run, solver, run.deadline()));
}

void solve_by_benders(const CoverInstance& instance, Run& run) {
  if (settle_trivial(instance, run)) return;
  run.report_bound(1);
  const Coverage coverage(instance, run);
  Heuristics heuristics(coverage, run);
  CoverMaster master(coverage, run, coverage.useful_disks(), {}, &heuristics);
  benders::solve(master, run, context_for(run, milp::SolverName::cbc, run.deadline()));
}

milp::Model covering_model(const CoverInstance& instance, Run& run) {
  const Coverage coverage(instance, run);
  return CoverMaster(coverage, run, coverage.useful_disks(), {}, nullptr).master();
}

milp::Model reduced_model(const CoverInstance& instance, Run& run) {
  const milp::Model stated = covering_model(instance, run);
  milp::ReducedModel reduced(stated);
  return milp::Dominance().reduce(reduced, run.options().flag("reduce-disks"), run.deadline()) ? reduced.model : stated;
}

}  // namespace geocut::disk_cover
