// The two methods over the covering master.
#include "methods.hpp"

#include "benders/driver.hpp"
#include "cover_master.hpp"
#include "heuristics.hpp"
#include "milp/dominance.hpp"

namespace geocut::disk_cover {
namespace {

/// Leaves it to the engine's local search to find covers. The thesis's heuristics come in only where that fails.
class LeanMaster final : public CoverMaster {
 public:
  using CoverMaster::CoverMaster;

  void start() override {
    // On an easy instance the greedy takes longer than the proof. It goes first on a large one, or if the limit may
    // leave no later chance.
    constexpr double ample_seconds_an_entry = 2e-5;
    constexpr int many_points = 1200;
    double ample_seconds = 1;
    for (const IntList& points : coverage_.points_in) ample_seconds += ample_seconds_an_entry * length(points);
    if (run_.options().real("time-limit") < ample_seconds || coverage_.point_count() > many_points) start_once();
  }
  void repair(milp::Point rejected) override {
    constexpr int rejections_to_bear = 5;
    if (++rejections_ <= rejections_to_bear) return;
    if (!run_.best()) start_once();
    CoverMaster::repair(rejected);
  }
  void round(milp::Point fractional) override {
    start_once();
    CoverMaster::round(fractional);
  }
  [[nodiscard]] bool uses_fractional_points() const override { return false; }

 private:
  void start_once() {
    if (!std::exchange(started_, true)) CoverMaster::start();
  }

  int rejections_ = 0;
  bool started_ = false;
};

template <class Master>
void solve_over_covers(const CoverInstance& instance, Run& run, milp::Brancher brancher) {
  if (settle_trivial(instance, run)) return;
  run.prove(1);
  const Coverage coverage(instance, run);
  Heuristics heuristics(coverage, run);
  Master master(coverage, run, coverage.useful_disks(), {}, &heuristics);
  benders::Context context = benders::context_of(run);
  context.settings.drop_columns = run.options().flag("reduce-disks");
  context.settings.local_search = run.options().flag("local-search");
  context.settings.brancher = brancher;
  benders::solve(master, run, context);
}

}  // namespace

void solve_automatically(const CoverInstance& instance, Run& run) {
  solve_over_covers<LeanMaster>(instance, run,
                                run.options().flag("cover-tree") ? milp::Brancher::own : milp::Brancher::cbc);
}

void solve_by_benders(const CoverInstance& instance, Run& run) {
  solve_over_covers<CoverMaster>(instance, run, milp::Brancher::cbc);
}

milp::Model covering_model(const CoverInstance& instance, Run& run) {
  const Coverage coverage(instance, run);
  return CoverMaster(coverage, run, coverage.useful_disks(), {}, nullptr).master();
}

milp::Model reduced_model(const CoverInstance& instance, Run& run) {
  const milp::Model whole = covering_model(instance, run);
  milp::Slice slice(whole);
  return milp::Dominance().reduce(slice, run.options().flag("reduce-disks"), run.deadline()) ? slice.model : whole;
}

}  // namespace geocut::disk_cover
