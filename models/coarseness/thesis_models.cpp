// Chapter 5 of Sapucaia (2022): model 5.1 over all islands, and by column generation.

#include "island_model.hpp"
#include "methods.hpp"
#include "milp/lp/relaxation.hpp"
#include "pricing/branch_and_price.hpp"
#include "pricing/column_model.hpp"

namespace geocut::coarseness {
namespace {

using milp::Var;
using pricing::Decision;
using pricing::Mixture;
using pricing::Shape;

/// The discrepancies that the model may choose from.
struct Levels {
  int low = 1;
  int high = 1;
};

/// Section 5.4: rows 5.1b, 5.2 and 5.5. The shape {-1, d} is the variable z_d.
class LevelModel final : public IslandModel {
 public:
  LevelModel(const CoarseInstance& instance, const Islands& islands, Levels levels, Run& run)
      : IslandModel(instance, islands, levels.low, run), levels_(levels), choice_row_(add_row({1, 1})) {
    for (int level = levels.low; level <= levels.high; ++level) {
      listed_.push_back({-1, level});
      add_row({-infinity, 0});
      add_row(run.options().flag("least-discrepancy") ? pricing::Range{0, infinity} : pricing::Range{});
    }
  }

  [[nodiscard]] pricing::Column column(const Shape& shape) const override {
    if (is_island(shape)) return IslandModel::column(shape);
    pricing::Column column{-1.0 * shape[1], {{choice_row_}, {cap_row(shape[1]) + 1, -1}}};
    const auto all = static_cast<float>(instance_.places.points.size());
    for (int level = shape[1]; level <= levels_.high; ++level) column.entries.push_back({cap_row(level), -all});
    return column;
  }

  [[nodiscard]] bool allows(const Shape& shape, Decision decision) const override {
    if (decision.kind == reaches && !is_island(shape)) return (shape[1] >= decision.first) == decision.yes;
    return IslandModel::allows(shape, decision);
  }

  /// Rows 5.1f.
  bool separate(const Mixture& mixture) override {
    bool added = false;
    for (const Crossing& crossing : overused_pairs(islands_.points(), islands_in(mixture))) {
      if (!crossings_with_rows_.insert(crossing).second) continue;
      Square<signed char> factors(islands_.points().size());
      for (const auto [a, b] : {crossing.first, crossing.second}) factors(a, b) = factors(b, a) = 1;
      add_side_row(std::move(factors));
      added = true;
    }
    return added;
  }

  std::optional<Decision> question(const Mixture& mixture) override {
    double mean = 0;
    Levels used{levels_.high, levels_.low};
    for (const auto [shape, value] : mixture) {
      if (is_island(*shape) || value < 1e-6) continue;
      mean += (*shape)[1] * value;
      used = {std::min(used.low, (*shape)[1]), std::max(used.high, (*shape)[1])};
    }
    if (used.low < used.high)
      return Decision{reaches, std::clamp(static_cast<int>(mean + 1e-6), used.low + 1, used.high)};
    return question_of_side(islands_in(mixture));
  }

 private:
  /// A decision's kind: whether the discrepancy is at least so much.
  static constexpr int reaches = first_own_question;

  /// Row 5.5; row 5.2 follows it.
  [[nodiscard]] int cap_row(int level) const { return choice_row_ + 1 + 2 * (level - levels_.low); }

  [[nodiscard]] std::vector<pricing::Entry> entries_by_excess(int excess) const override {
    const int discrepancy = std::abs(excess);
    std::vector<pricing::Entry> entries;
    if (discrepancy <= levels_.high) entries.push_back({cap_row(discrepancy) + 1});
    for (int level = discrepancy; level <= levels_.high; ++level)
      entries.push_back({cap_row(level), static_cast<float>(discrepancy)});
    return entries;
  }

  Levels levels_;
  int choice_row_;
};

/// Model 5.1. Whole edges make the islands whole, and the crossing rows are held back.
class ExplicitModel final : public benders::Decomposition {
 public:
  ExplicitModel(const CoarseInstance& instance, const Islands& islands, Levels levels, Run& run)
      : islands_(islands),
        levels_(levels),
        run_(run),
        model_(instance, islands, levels, run),
        shapes_(pricing::all_shapes(model_, model_, "--method auto")) {
    std::erase_if(shapes_, [](const Shape& shape) { return !IslandModel::is_island(shape); });
    run.stats().keep_largest("island_count", length(shapes_));
  }

  void lower_ceiling(int high) { levels_.high = high; }

  milp::Model master() override {
    milp::Model model(Sense::maximise);
    for (std::size_t count = shapes_.size(); count > 0; --count) model.add_continuous(0, 1);
    milp::Terms levels;
    std::vector<milp::Terms> at_level;
    for (int level = levels_.low; level <= levels_.high; ++level) {
      levels.push_back({model.add_binary(level), -1});
      at_level.push_back({levels.back()});
    }
    model.add(milp::exactly(levels, -1));
    std::vector<milp::Terms> with_point(islands_.points().size());
    std::map<geometry::Side, milp::Terms> with_side;
    for (int island = 0; island < length(shapes_); ++island) {
      const milp::Term used{Var{island}};
      if (const int place = std::abs(islands_.excess(shapes_[island])) - levels_.low; place < length(levels)) {
        milp::Terms capped(levels.begin(), levels.begin() + place + 1);
        capped.push_back(used);
        model.add(milp::at_most(capped, 0));
        at_level[place].push_back(used);
      }
      for (const int point : islands_.members(shapes_[island])) with_point[point].push_back(used);
      for (const geometry::Side side : sides_of(shapes_[island])) with_side[side].push_back(used);
    }
    for (milp::Terms& terms : with_point) model.add(milp::exactly(std::move(terms), 1));
    for (auto& [side, terms] : with_side) {
      terms.push_back({side_vars_[side] = model.add_binary(), -1});
      model.add(milp::exactly(std::move(terms), 0));
    }
    for (milp::Terms& terms : at_level) {
      if (run_.options().flag("least-discrepancy")) model.add(milp::at_least(std::move(terms), 0));
    }
    return model;
  }

  milp::Rows separate(milp::Point fractional) override {
    milp::Rows rows;
    for (const auto& [first, second] : overused_pairs(islands_.points(), pricing::mixture_of(shapes_, fractional)))
      rows.push_back(milp::at_most({{side_vars_.at(first)}, {side_vars_.at(second)}}, 1));
    return rows;
  }
  [[nodiscard]] bool uses_fractional_points() const override { return true; }

  milp::Rows check(milp::Point candidate) override {
    milp::Rows crossings = separate(candidate);
    if (!crossings.empty()) return crossings;
    pricing::Shapes chosen;
    for (const auto [shape, value] : pricing::mixture_of(shapes_, candidate)) {
      if (value > 0.5) chosen.push_back(*shape);
    }
    model_.offer(chosen);
    return {};
  }

  /// The relaxation's value, or the ceiling if Clp fails.
  double relax() {
    const Timed timed(run_.stats(), "relaxation_seconds");
    milp::Relaxation lp(master(), run_.deadline());
    while (lp.solve() == milp::LpStatus::optimal) {
      const milp::Rows crossings = separate(lp.point());
      if (crossings.empty()) return lp.objective();
      lp.add_rows(crossings);
    }
    return levels_.high;
  }

 private:
  const Islands& islands_;
  Levels levels_;
  Run& run_;
  LevelModel model_;
  pricing::Shapes shapes_;
  std::map<geometry::Side, Var> side_vars_;
};

/// The thesis has no such step; its preprocessing settles these instances.
bool settled_by_one_island(const CoarseInstance& instance, Run& run) {
  start_with_one_island(instance, run);
  if (run.closed()) run.stats().add("solved_in_preprocessing");
  return run.closed();
}

/// The lower bound is 1 or the best split by a line, and the upper one the largest discrepancy of an island. Unless all
/// points cancel out, some partition reaches 1.
Levels first_levels(const CoarseInstance& instance, const Islands& islands, Run& run) {
  Levels levels;
  if (run.options().flag("two-islands")) {
    split_by_a_line(instance, run);
    levels.low = std::max(1, static_cast<int>(run.best().value_or(1)));
  }
  const LevelModel model(instance, islands, {levels.low, levels.low}, run);
  levels.high = std::max({levels.low, model.most_lead(Color::red), model.most_lead(Color::blue)});
  return levels;
}

/// Section 5.3.2. `relax` solves the relaxation under a ceiling.
int iterated_ceiling(Levels levels, const std::function<double(int)>& relax, Run& run) {
  double bound = 0;
  for (bool falling = true; falling && !run.closed();) {
    bound = relax(levels.high);
    run.stats().add("bound_rounds");
    run.report_bound(std::max(bound, run.best().value_or(0)));
    const int rounded = std::max(static_cast<int>(bound + 1e-4), levels.low);
    falling = run.options().flag("iterate-bound") && rounded < levels.high;
    if (falling) levels.high = rounded;
  }
  run.stats().measure("root_bound", bound);
  run.stats().add("solved_in_preprocessing", run.closed() ? 1 : 0);
  return levels.high;
}

}  // namespace

void solve_by_islands(const CoarseInstance& instance, Run& run) {
  if (settled_by_one_island(instance, run)) return;
  const Islands islands(instance, run.deadline());
  const Levels levels = first_levels(instance, islands, run);
  ExplicitModel model(instance, islands, levels, run);
  double root = 0;
  const auto relax = [&](int high) {
    model.lower_ceiling(high);
    return root = model.relax();
  };
  model.lower_ceiling(iterated_ceiling(levels, relax, run));
  if (!run.closed()) benders::solve(model, run);
  if (run.closed() && root > 0) run.stats().measure("root_gap", std::max(0.0, 1 - run.best().value_or(0) / root));
}

milp::Model islands_model(const CoarseInstance& instance, Run& run) {
  start_with_one_island(instance, run);
  const Islands islands(instance, run.deadline());
  return ExplicitModel(instance, islands, first_levels(instance, islands, run), run).master();
}

void solve_by_pricing(const CoarseInstance& instance, Run& run) {
  if (settled_by_one_island(instance, run)) return;
  const Islands islands(instance, run.deadline());
  Levels levels = first_levels(instance, islands, run);
  pricing::Settings settings = pricing::settings_of(run.options());
  settings.step = 1;
  settings.cost_of_objective = -1;
  settings.ceiling = -levels.low;
  pricing::Shapes columns;
  const auto search = [&](int high, long node_limit) {
    LevelModel model(instance, islands, {levels.low, high}, run);
    std::erase_if(columns, [](const Shape& shape) { return !IslandModel::is_island(shape); });
    settings.node_limit = node_limit;
    pricing::Outcome outcome =
        pricing::branch_and_price(model, &model, columns, settings, run, benders::context_of(run));
    columns = std::move(outcome.columns);
    return std::clamp<double>(-outcome.root_bound, levels.low, high);
  };
  levels.high = iterated_ceiling(
      levels, [&](int high) { return search(high, 1); }, run);
  if (!run.closed()) search(levels.high, std::numeric_limits<long>::max());
}

}  // namespace geocut::coarseness
