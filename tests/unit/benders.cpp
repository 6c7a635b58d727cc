// The drivers on generic models. These tests fail without the CBC workarounds in src/milp/backends/coin.
#include <csignal>

#include "benders/conflict.hpp"
#include "benders/driver.hpp"
#include "milp/cuts/clique_cuts.hpp"
#include "milp/cuts/zero_half.hpp"
#include "milp/lp/relaxation.hpp"
#include "small_models.hpp"
#include "solving.hpp"

namespace geocut::test::benders_suite {
namespace {

using milp::Var;

constexpr int binaries = 12;

enum class Costs { whole, real, lazy_continuous };

/// Covering rows, held-back conflicts, and perhaps a continuous objective that only held-back rows bound.
class HeldBack final : public benders::Decomposition {
 public:
  HeldBack(int seed, Costs costs, Sense sense) : score(sense), model_(sense), sign_(cost_sign(sense)) {
    Random random(seed);
    for (int var = 0; var < binaries; ++var) {
      const double cost = costs == Costs::whole ? 1 + random.below(seed % 2 == 0 ? 1 : 9) : 1 + 1e-5 * random.unit();
      model_.add_binary(costs == Costs::lazy_continuous ? 0 : sign_ * cost);
    }
    model_.add_constant(seed % 3);
    for (int row = 0; row < seed % 12; ++row)
      model_.add(milp::at_least(random_terms(random, binaries, 2 + random.below(3)), 1));
    for (int row = 0; row < 14; ++row) {
      const int size = 2 + random.below(2);
      lazy_.push_back(milp::at_most(random_terms(random, binaries, size), size - 1));
    }
    if (costs != Costs::lazy_continuous) return;
    const Var worst = model_.add_continuous(0, 100, sign_);
    for (int row = 0; row < 8; ++row) {
      milp::Terms terms = random_terms(random, binaries, 5);
      for (milp::Term& term : terms) term.factor = 6 * random.unit() - 4;
      terms.push_back({worst});
      lazy_.push_back(milp::at_least(terms, 3 * random.unit()));
    }
  }

  milp::Model master() override { return model_; }
  milp::Rows check(milp::Point candidate) override {
    for (const milp::Row& row : lazy_) {
      if (row.violation(candidate) > 1e-7) return {row};
    }
    score.improve(model_.objective(candidate));
    return {};
  }

  [[nodiscard]] std::optional<double> brute_force() const {
    LocalScore best(model_.sense());
    for (unsigned bits = 0; bits < 1U << binaries; ++bits) {
      std::vector<double> point = corner_of(bits, binaries);
      if (model_.size() > binaries) {
        point.push_back(0);
        for (const milp::Row& row : lazy_)
          point.back() += row.upper == infinity ? std::max(0.0, row.violation(point)) : 0;
      }
      if (satisfies(model_.rows(), point) && satisfies(lazy_, point)) best.improve(model_.objective(point));
    }
    return best.best();
  }

  LocalScore score;

 private:
  milp::Model model_;
  double sign_;
  milp::Rows lazy_;
};

void check_against_brute_force(benders::Driver driver, milp::Settings settings, int seeds) {
  for (int seed = 0; seed < seeds; ++seed) {
    settings.presolve = seed % 7 < 3;
    for (const Costs costs : {Costs::whole, Costs::real, Costs::lazy_continuous}) {
      CAPTURE(seed);
      CAPTURE(costs);
      const Sense sense = seed % 4 == 3 ? Sense::maximise : Sense::minimise;
      HeldBack decomposition(seed, costs, sense);
      const std::optional<double> optimum = decomposition.brute_force();
      // A start that is valid but not optimal reaches CBC as a cutoff.
      if (optimum && seed % 5 == 0)
        decomposition.score.improve(*optimum + cost_sign(sense) * (seed % 10 == 0 ? 1 : 0.25));
      const Deadline deadline;
      Stats stats;
      REQUIRE(benders::solve(decomposition, decomposition.score, {driver, settings, deadline, stats}));
      const double expected = optimum.value_or(cost_sign(sense) * 1e9);
      CHECK(decomposition.score.best().value_or(cost_sign(sense) * 1e9) == doctest::Approx(expected).epsilon(1e-8));
      CHECK(std::clamp(decomposition.score.bound().value(), -1e9, 1e9) == doctest::Approx(expected).epsilon(1e-8));
      if (driver == benders::Driver::lazy && settings.threads == 1 && !settings.presolve)
        CHECK(stats.values().at("iterations") == 1);
    }
  }
}

/// Accepts everything, on a cover whose root LP alone takes many seconds.
class LargeCover final : public benders::Decomposition {
 public:
  milp::Model master() override {
    constexpr int size = 4000;
    Random random(1);
    milp::Model model;
    for (int var = 0; var < size; ++var) model.add_binary(1);
    for (int row = 0; row < size; ++row) model.add(milp::at_least(random_terms(random, size, 20), 1));
    return model;
  }
  milp::Rows check(milp::Point /*candidate*/) override { return {}; }
};

}  // namespace

TEST_SUITE_BEGIN("benders");

TEST_CASE("the lazy driver meets brute force in one tree") {
  check_against_brute_force(benders::Driver::lazy, {milp::Tuning::lazy}, 400);
}
TEST_CASE("the lazy driver meets brute force on two threads") {
  check_against_brute_force(benders::Driver::lazy, {milp::Tuning::lazy, 2}, 60);
}
TEST_CASE("the iterative driver meets brute force") {
  check_against_brute_force(benders::Driver::iterative, {milp::Tuning::full}, 60);
}
TEST_CASE("the iterative driver meets brute force on two threads") {
  check_against_brute_force(benders::Driver::iterative, {milp::Tuning::full, 2}, 6);
}
TEST_CASE("the iterative driver meets brute force with the lazy settings") {
  check_against_brute_force(benders::Driver::iterative, {milp::Tuning::lazy}, 150);
}

TEST_CASE("a root LP that is cut short proves nothing, and leaves SIGINT alone") {
  for (const benders::Driver driver : {benders::Driver::lazy, benders::Driver::iterative}) {
    const auto before = std::signal(SIGINT, SIG_IGN);
    LargeCover cover;
    LocalScore score(Sense::minimise);
    const Deadline deadline(0.6);
    Stats stats;
    CHECK_THROWS_AS(benders::solve(cover, score, {driver, {}, deadline, stats}), OutOfTime);
    CHECK(score.bound().value_or(0) < 400);
    CHECK((std::signal(SIGINT, before) == SIG_IGN));
  }
}

TEST_CASE("zero-half cuts cut off the fractional point and no integer one") {
  int cuts_seen = 0;
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    milp::Model model;
    for (int var = 0; var < binaries; ++var) model.add_binary(1);
    for (int row = 0; row < 20; ++row)
      model.add(milp::at_least(random_terms(random, binaries, 2 + random.below(2)), 1));
    milp::Relaxation relaxation(model, Deadline());
    REQUIRE(relaxation.solve() == milp::LpStatus::optimal);
    milp::Rows cuts;
    for (const milp::HalfSum& half : milp::zero_half_cuts(model.rows(), relaxation.point(), {20}, random))
      cuts.push_back(half.cut);
    cuts_seen += length(cuts);
    for (const milp::Row& cut : cuts) CHECK(cut.violation(relaxation.point()) > 0.01);
    for (unsigned bits = 0; bits < 1U << binaries; ++bits) {
      if (satisfies(model.rows(), corner_of(bits, binaries))) REQUIRE(satisfies(cuts, corner_of(bits, binaries)));
    }
  }
  CHECK(cuts_seen > 100);
}

TEST_CASE("a clique cut joins conflicts that pass through a third variable") {
  // Each two of the first three variables need opposite values of one of the last three.
  milp::Model model;
  for (int var = 0; var < 6; ++var) model.add_binary();
  for (int var = 0; var < 3; ++var) {
    model.add(milp::at_most({{milp::Var{var}}, {milp::Var{3 + var}, -1}}, 0));
    model.add(milp::at_most({{milp::Var{(var + 1) % 3}}, {milp::Var{3 + var}}}, 1));
  }
  const milp::Rows cuts = milp::clique_cuts(model, std::vector(6, 0.5), 10, Deadline());
  CHECK(std::ranges::count(cuts, milp::at_most(milp::sum_of({0, 1, 2}), 1)) == 1);
}

TEST_CASE("clique cuts cut off the fractional point and no integer one") {
  int cuts_seen = 0;
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    milp::Model model;
    std::vector<double> point;
    for (int var = 0; var < binaries; ++var) {
      model.add_binary();
      point.push_back(random.below(5) / 4.0);
    }
    for (int count = 0; count < 7; ++count) {
      milp::Terms terms = random_terms(random, binaries, 2 + random.below(3));
      for (milp::Term& term : terms) term.factor = (1 + random.below(4)) * (random.below(4) == 0 ? -0.1 : 0.1);
      const double side = 0.1 * (1 + random.below(4));
      model.add(random.below(4) == 0 ? milp::at_least(terms, side - 0.1) : milp::at_most(terms, side));
    }
    const milp::Rows cuts = milp::clique_cuts(model, point, 20, Deadline());
    for (const milp::Row& cut : cuts) CHECK(cut.violation(point) > 0.01);
    for (unsigned bits = 0; bits < 1U << binaries; ++bits) {
      if (!satisfies(model.rows(), corner_of(bits, binaries))) continue;
      REQUIRE(satisfies(cuts, corner_of(bits, binaries)));
      cuts_seen += length(cuts);
    }
  }
  CHECK(cuts_seen > 1000);
}

TEST_CASE("strengtheners find a planted conflict") {
  using benders::Strengthen;
  const IntList planted{7, 20, 21, 45};
  int calls = 0;
  const auto oracle = [&](const IntList& set) {
    ++calls;
    return std::includes(set.begin(), set.end(), planted.begin(), planted.end()) ? Feasibility::infeasible
                                                                                 : Feasibility::feasible;
  };
  const IntList all = first_numbers(64);
  CHECK(shrink(all, oracle, Strengthen::none) == all);
  CHECK(shrink(all, oracle, Strengthen::greedy) == IntList(all.begin() + 7, all.end()));
  CHECK(shrink(all, oracle, Strengthen::deletion) == planted);
  calls = 0;
  CHECK(shrink(all, oracle, Strengthen::bisection) == planted);
  CHECK(calls < 32);
  CHECK(shrink(all, oracle, Strengthen::deletion, 5) == IntList(all.begin() + 5, all.end()));
  for (const Strengthen strengthen : {Strengthen::greedy, Strengthen::deletion, Strengthen::bisection}) {
    CHECK(shrink(
              all, [](const IntList&) { return Feasibility::unknown; }, strengthen) == all);
  }
}

TEST_SUITE_END();

}  // namespace geocut::test::benders_suite
