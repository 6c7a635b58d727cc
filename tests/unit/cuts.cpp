// Each generator's cuts against every solution of small random programmes.
#include "milp/cuts/cut_pool.hpp"
#include "milp/cuts/library_cuts.hpp"
#include "milp/cuts/parity_cuts.hpp"
#include "milp/cuts/rounding_cuts.hpp"
#include "milp/cuts/selection.hpp"
#include "milp/search/implications.hpp"
#include "solving.hpp"

namespace geocut::test::cuts_suite {
namespace {

using milp::Model;
using milp::Row;
using milp::Rows;
using milp::Var;
using Values = std::vector<double>;

constexpr int integers = 7;

/// It passes through or near the point.
Row random_row(Random& random, const Values& planted, int largest, double unit) {
  Row row;
  double activity = 0;
  for (int var = 0; var < length(planted); ++var) {
    if (random.below(2) == 0) continue;
    row.terms.push_back({Var{var}, unit * (random.below(4) == 0 ? -1 : 1) * (1 + random.below(largest))});
    activity += row.terms.back().factor * planted[var];
  }
  const int kind = random.below(6);
  if (kind <= 3) row.upper = activity + (kind == 0 ? 0 : unit * random.below(largest));
  if (kind == 0 || kind >= 3) row.lower = activity - (kind == 0 ? 0 : unit * random.below(largest));
  return row;
}

/// Rows over integer variables and then perhaps one continuous variable.
Model random_model(Random& random, bool is_mixed) {
  Model model;
  Values planted;
  for (int var = 0; var < integers + (is_mixed ? 1 : 0); ++var) {
    const double lower = random.below(4) == 0 ? -1 : 0;
    const double upper = var < integers ? 1 + random.below(4) / 3 : 9;
    model.add(milp::Variable{lower, upper, random.unit() - 0.6, var < integers});
    planted.push_back(lower + random.below(static_cast<int>(upper - lower) + 1));
  }
  const int largest = random.below(2) == 0 ? 2 : 20;
  const double unit = random.below(4) == 0 ? 0.1 : 1;
  for (int count = 2 + random.below(5); count > 0; --count) {
    const Row row = random_row(random, planted, largest, unit);
    if (!row.terms.empty()) model.add(row);
  }
  return model;
}

/// With the continuous variable at each end of what the rows leave it, which is enough for a linear cut.
void add_solutions(const Model& model, Values& point, std::vector<Values>& found) {
  if (length(point) < integers) {
    const milp::Variable& variable = model.variables()[point.size()];
    for (int value = static_cast<int>(variable.lower); value <= variable.upper; ++value) {
      point.push_back(value);
      add_solutions(model, point, found);
      point.pop_back();
    }
    return;
  }
  Values ends{0};
  if (model.size() > integers) ends = {model.variables().back().lower, model.variables().back().upper};
  Values full = point;
  full.push_back(0);
  for (const Row& row : model.rows()) {
    if (index(row.terms.back().var) < integers) continue;
    const double rest = milp::at_most(row.terms, 0).violation(full);
    for (const double side : {row.lower, row.upper}) {
      if (std::isfinite(side)) ends.push_back(std::clamp((side - rest) / row.terms.back().factor, ends[0], ends[1]));
    }
  }
  for (const double end : ends) {
    full.back() = end;
    if (std::ranges::all_of(model.rows(), [&](const Row& row) { return row.violation(full) < 1e-12; }))
      found.push_back(full);
  }
}

/// No cut removes a solution, and at least `least_useful` cut off their LP's optimum.
void check_generator(const std::function<Rows(milp::NodeLp&, Random&)>& generate, int least_useful) {
  const Deadline deadline;
  int useful = 0;
  for (int seed = 0; seed < 600; ++seed) {
    Random random(seed);
    const Model model = random_model(random, seed % 2 == 0);
    INFO("seed ", seed, "\n", milp::lp_text(model));
    std::vector<Values> solutions;
    Values start;
    add_solutions(model, start, solutions);
    REQUIRE(!solutions.empty());
    milp::NodeLp lp(milp::ReducedModel(model), deadline);
    lp.is_lasting = true;
    // Later rounds build on the cuts of earlier ones.
    for (int round = 0; round < 3; ++round) {
      REQUIRE(lp.solve(infinity));
      Rows cuts = generate(lp, random);
      for (const Row& cut : cuts) {
        REQUIRE(
            std::ranges::all_of(solutions, [&](const Values& solution) { return cut.violation(solution) < 1e-10; }));
      }
      cuts = milp::most_efficacious(cuts, lp.point(), 5, 1e-3);
      useful += length(cuts);
      lp.add_cuts(cuts);
    }
  }
  CHECK(useful >= least_useful);
}

Rows rounded(milp::NodeLp& lp, const std::function<Values(int)>& weights_for) {
  milp::RoundingCuts rounding(lp.reduced().model.rows(), lp.variables(), lp.point());
  Rows cuts;
  for (int var = 0; var < integers; ++var) {
    milp::Weights weights;
    for (const double weight : weights_for(var)) weights.emplace_back(length(weights), weight);
    if (const std::optional<Row> cut = rounding.from(weights)) cuts.push_back(*cut);
  }
  return cuts;
}

}  // namespace

TEST_SUITE_BEGIN("cuts");

TEST_CASE("parity cuts keep every solution") {
  check_generator([](milp::NodeLp& lp,
                     Random&) { return milp::parity_cuts(lp.reduced().model.rows(), lp.variables(), lp.point(), 50); },
                  100);
}

TEST_CASE("rounding keeps every solution, from the basis' inverse and from any weights") {
  check_generator([](milp::NodeLp& lp, Random&) { return rounded(lp, [&](int var) { return lp.inverse_row(var); }); },
                  500);
  const auto by_chance = [](milp::NodeLp& lp, Random& random) {
    return rounded(lp, [&](int /*var*/) {
      Values weights(lp.reduced().model.rows().size());
      for (double& weight : weights) weight = random.below(2) * random.normal();
      return weights;
    });
  };
  check_generator(by_chance, 100);
}

TEST_CASE("implied bounds keep every solution") {
  const Deadline deadline;
  check_generator(
      [&](milp::NodeLp& lp, Random&) { return milp::Implications(lp.reduced(), deadline).cuts_against(lp.point()); },
      100);
}

TEST_CASE("the library's cuts keep every solution") {
  check_generator(
      [](milp::NodeLp& lp, Random&) { return milp::library_cuts(lp.reduced().model, lp.reduced().basis, Deadline()); },
      500);
}

TEST_CASE("two triangles of halves that are joined by whole edges have a blossom") {
  const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}, {0, 3}, {1, 4}, {2, 5}};
  const Values point{0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 1, 1, 1};
  Rows degrees(6, milp::exactly({}, 2));
  for (int edge = 0; edge < length(edges); ++edge) {
    for (const int end : {edges[edge].first, edges[edge].second}) degrees[end].terms.push_back({Var{edge}});
  }
  const Rows cuts = milp::parity_cuts(degrees, milp::Variables(edges.size()), point, 10);
  CHECK(std::ranges::count(cuts, milp::at_most(milp::sum_of({0, 1, 2, 6, 7, 8}), 4)) == 1);
}

TEST_CASE("the deeper of two nearly parallel cuts is chosen, beside one across them") {
  const Row deep = milp::at_most({{Var{0}}, {Var{1}}}, 1);
  const Row across = milp::at_most({{Var{2}}}, 0.9);
  const Rows cuts{across, milp::at_most({{Var{0}, 10}, {Var{1}, 11}}, 15), deep};
  CHECK(milp::most_efficacious(cuts, Values{1, 1, 1}, 3, 1e-3) == Rows{deep, across});
}

TEST_CASE("a pool forgets only the cuts that are not used") {
  milp::CutPool pool;
  const Row used = milp::at_most({{Var{1}}}, 0);
  const Row unused = milp::at_most({{Var{0}}}, 0);
  for (const Row& cut : {unused, used}) CHECK(pool.add(cut));
  for (int query = 0; query < 30; ++query) {
    CHECK(pool.separating(Values{0, 1}) == Rows{used});
    pool.forget_unused(10);
  }
  CHECK(pool.separating(Values{1, 1}) == Rows{used});
  CHECK(!pool.add(used));
  CHECK(pool.add(unused));
}

TEST_SUITE_END();

}  // namespace geocut::test::cuts_suite
