// Asks, again and again, whether all islands can beat the best known discrepancy. That is plain set partitioning over
// the few islands of high discrepancy, and an infeasible LP ends it.
#include "island_model.hpp"
#include "methods.hpp"
#include "pricing/branch_and_price.hpp"

namespace geocut::coarseness {
namespace {

using pricing::Decision;
using pricing::Mixture;

/// For a target above every partition into one or two islands. So there are three or more, and of both colours.
class TargetModel final : public IslandModel {
 public:
  TargetModel(const CoarseInstance& instance, const Islands& islands, int target, Run& run)
      : IslandModel(instance, islands, target, run),
        count_rows_{add_row({1, infinity}), add_row({1, infinity})},
        total_row_(add_row({3, infinity})) {}

  [[nodiscard]] pricing::Ranges rows(const pricing::Decisions& decisions) const override {
    pricing::Ranges ranges = IslandModel::rows(decisions);
    for (const auto [kind, color, count, yes] : decisions) {
      if (kind != has_at_least) continue;
      pricing::Range& range = ranges[count_rows_[color]];
      range = yes ? pricing::Range{std::max<double>(range.lower, count), range.upper}
                  : pricing::Range{range.lower, std::min<double>(range.upper, count - 1)};
    }
    return ranges;
  }

  /// At most one island holds any spot of the plane.
  bool separate(const Mixture& mixture) override {
    constexpr double depth = 1.3;
    constexpr int most_a_round = 10;
    int added = 0;
    for (const Crossing& crossing : crowded_spots(islands_.points(), mixture, depth)) {
      if (added == most_a_round || !crossings_with_rows_.insert(crossing).second) continue;
      if (std::optional<Square<signed char>> factors = holding(islands_.points(), crossing)) {
        add_side_row(std::move(*factors));
        ++added;
      }
    }
    return added > 0;
  }

  std::optional<Decision> question(const Mixture& mixture) override {
    std::array<double, 2> counts{};
    for (const auto [corners, value] : mixture) counts[islands_.excess(*corners) > 0 ? 0 : 1] += value;
    for (int color = 0; color < 2; ++color) {
      if (pricing::doubt_of(counts[color] - std::floor(counts[color])) > 0.02)
        return Decision{has_at_least, color, static_cast<int>(std::ceil(counts[color])), false};
    }
    const std::optional<Decision> found = question_of_color(mixture);
    return found ? found : question_of_side(mixture);
  }

 private:
  /// A decision's kind: whether a colour leads in at least so many islands.
  static constexpr int has_at_least = first_own_question;

  [[nodiscard]] std::vector<pricing::Entry> entries_by_excess(int excess) const override {
    return {{count_rows_[excess > 0 ? 0 : 1]}, {total_row_}};
  }

  std::array<int, 2> count_rows_;
  int total_row_;
};

/// Ends the search once the run has reached the target.
class TargetScore final : public Scoreboard {
 public:
  TargetScore(const Run& run, int target) : run_(run), target_(target) {}
  [[nodiscard]] std::optional<double> best() const override {
    return run_.best() >= target_ ? std::optional(-1e9) : std::nullopt;
  }
  void prove(double /*bound*/) override {}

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
  pricing::Shapes columns;
  while (!run.closed()) {
    const int best = static_cast<int>(run.best().value_or(0));
    TargetModel model(instance, islands, best + 1, run);
    run.prove(std::max(best, std::min(model.most_lead(Color::red), model.most_lead(Color::blue))));
    if (run.closed()) return;
    std::erase_if(columns, [&](const pricing::Shape& corners) { return std::abs(islands.excess(corners)) <= best; });
    TargetScore score(run, best + 1);
    pricing::Outcome outcome =
        pricing::branch_and_price(model, &model, columns, settings, score, benders::context_of(run));
    run.stats().add("targets");
    if (run.best() == best) {
      if (outcome.finished) run.prove(best);
      return;
    }
    columns = std::move(outcome.columns);
  }
}

}  // namespace geocut::coarseness
