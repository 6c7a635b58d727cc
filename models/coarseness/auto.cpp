// Asks, again and again, whether all islands can beat the best known discrepancy. That is plain set partitioning over
// the few islands of high discrepancy, and an infeasible LP ends it.
#include "methods.hpp"
#include "pricing/branch_and_price.hpp"
#include "target_model.hpp"

namespace geocut::coarseness {
namespace {

constexpr int many_points = 100;

/// Ends the search once the run has reached the target.
class TargetScore final : public Scoreboard {
 public:
  TargetScore(const Run& run, int target) : run_(run), target_(target) {}
  [[nodiscard]] std::optional<double> best() const override {
    return run_.best() >= target_ ? std::optional(-1e9) : std::nullopt;
  }
  void report_bound(double /*bound*/) override {}

 private:
  const Run& run_;
  int target_;
};

}  // namespace

void solve_automatically(const CoarseInstance& instance, Run& run) {
  solve_by_a_line(instance, run);
  if (run.closed()) return;
  const Islands islands(instance, run.deadline());
  pricing::Settings settings = pricing::settings_of(run.options());
  settings.step = 1;
  settings.ceiling = 0;
  // On many points the simplex method takes most of the time, and it has one thread.
  if (instance.sites.points.size() >= many_points) {
    settings.columns_kept_a_row = 2;
    settings.scouts = settings.lp == pricing::LpMethod::simplex;
  }
  pricing::Shapes columns;
  while (!run.closed()) {
    const int best = static_cast<int>(run.best().value_or(0));
    TargetModel model(instance, islands, best + 1, run);
    run.report_bound(std::max(best, std::min(model.most_lead(Color::red), model.most_lead(Color::blue))));
    if (run.closed()) return;
    std::erase_if(columns, [&](const pricing::Shape& corners) { return std::abs(islands.excess(corners)) <= best; });
    settings.another = [&] { return std::make_shared<TargetModel>(instance, islands, best + 1, run); };
    TargetScore score(run, best + 1);
    pricing::Outcome outcome =
        pricing::branch_and_price(model, &model, columns, settings, score, benders::context_of(run));
    run.stats().add("targets");
    if (run.best() == best) {
      if (outcome.finished) run.report_bound(best);
      return;
    }
    columns = std::move(outcome.columns);
  }
}

}  // namespace geocut::coarseness
