// The parts of the engine that decide what is believed.
#include "base/rational.hpp"
#include "milp/lp/relaxation.hpp"
#include "milp/model/admission.hpp"
#include "milp/model/compensated_sum.hpp"
#include "milp/presolve/dominance.hpp"
#include "milp/search/envelope.hpp"
#include "solving.hpp"

namespace geocut::test::engine_suite {
namespace {

using milp::Model;
using milp::Row;
using milp::Var;

Row grows(int var, double rate) { return milp::at_least({{Var{var}, -rate}, {Var{var + 1}}}, 0); }

/// A binary variable, and so many links that each must be ten times the one before.
Model chain(int links, double most) {
  Model model;
  model.add_binary(-1);
  for (int link = 0; link < links; ++link) {
    model.add_continuous(0, most);
    model.add(grows(link, 10));
  }
  return model;
}

milp::Envelope envelope_of(const Model& model, double bound) {
  return {model, bound, std::vector<double>(model.size()), std::nullopt, {}};
}

Row admitted(Row row, const milp::Variables& variables) {
  milp::admit(row, variables, [] { return "the row"; });
  return row;
}

}  // namespace

TEST_SUITE_BEGIN("engine");

TEST_CASE("an estimate's rows are judged against the optimum") {
  Model model;
  const Var open = model.add_binary(7500);
  const Var estimate = model.add_continuous(0, infinity, 1);
  model.add(milp::at_least({{open, 9e5}, {estimate}}, 1.3e6));
  CHECK(!envelope_of(model, 50).holds());
  milp::Envelope envelope = envelope_of(model, 8e5);
  CHECK(envelope.holds());
  envelope.admit_cut(milp::at_least({{open, 2e7}, {estimate}}, 3e7));
  CHECK(envelope.holds());
  model.variable(estimate).upper = 3e7;
  CHECK(envelope.has_room_for(std::vector{0.0, 3e7}));
  CHECK(!envelope.has_room_for(std::vector{0.0, 3.1e7}));
  milp::Settings counting_steps;
  counting_steps.resolution = 1e-4;
  CHECK(!milp::Envelope(model, 8e5, std::vector<double>(2), std::nullopt, counting_steps).holds());
  // A row that holds it back shows that it is no estimate.
  envelope.admit_cut(milp::at_most({{open, -10}, {estimate}}, 1e4));
  CHECK(!envelope.holds());
}

TEST_CASE("a compensated sum lies just below the exact one, where doubles lose all digits") {
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    milp::CompensatedSum sum;
    Rational exact = 0;
    double plain = 0;
    for (int term = 0; term < 20; ++term) {
      const double a = std::ldexp(random.unit() - 0.5, random.below(40));
      const double b = random.unit();
      sum.add_product(a, b);
      exact += Rational(a) * Rational(b);
      plain += a * b;
    }
    sum.add(-plain);
    exact -= plain;
    CHECK(Rational(sum.lower_bound()) <= exact);
    CHECK(sum.lower_bound() > exact.get_d() - 1e-14);
  }
}

TEST_CASE("no duals give a bound past the optimum, and the LP's own meet it") {
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const Sense sense = seed % 2 == 0 ? Sense::minimise : Sense::maximise;
    Model model(sense);
    for (int var = 0; var < 6; ++var)
      model.add_continuous(-1, seed % 3 == 0 ? infinity : 4, cost_sign(sense) * random.unit());
    for (int row = 0; row < 5; ++row)
      model.add(milp::at_least({{Var{row}, 0.1 + random.unit()}, {Var{row + 1}, 0.1 + random.unit()}}, 0.3));
    milp::Relaxation lp(model, Deadline());
    REQUIRE(lp.solve() == milp::LpStatus::optimal);
    CHECK(lp.dual_bound().bound == doctest::Approx(lp.objective()).epsilon(1e-12));
    std::vector<double> duals = lp.duals();
    for (double& dual : duals) dual += random.unit() - 0.5;
    CHECK(cost_sign(sense) * (milp::safe_bound(model, duals, lp.point()).bound - lp.objective()) <= 1e-12);
    CHECK_FALSE(milp::refutes(model, duals, lp.point()));
  }
}

TEST_CASE("a ray is found only where the cost falls without end") {
  Model model = chain(12, infinity);
  CHECK(milp::improving_ray(model, Deadline()).empty());
  model.variables().back().objective = -1;
  CHECK(milp::improving_ray(model, Deadline()).back() == 1);
  // Now each link holds the next one back, but the first by less than any tolerance.
  for (Row& row : model.rows()) std::tie(row.lower, row.upper) = std::pair(-infinity, 0);
  CHECK(milp::improving_ray(model, Deadline()).empty());
}

TEST_CASE("the envelope needs a finite bound, and values that do not grow far") {
  CHECK(envelope_of(chain(4, infinity), -1).holds());
  CHECK_FALSE(envelope_of(chain(4, infinity), -infinity).holds());
  CHECK(envelope_of(chain(4, 1e6), -infinity).holds());
  CHECK_FALSE(envelope_of(chain(6, infinity), -1).holds());
  CHECK_FALSE(envelope_of(chain(6, 1e6), -1).holds());
  CHECK(envelope_of(chain(6, 1e3), -1).holds());
}

TEST_CASE("a cut that joins two short chains leaves the envelope, and so does a huge value") {
  Model model = chain(7, infinity);
  model.rows().erase(model.rows().begin() + 3);
  milp::Envelope by_cut = envelope_of(model, -1);
  by_cut.admit_cut(grows(3, 0.01));
  CHECK(by_cut.holds());
  by_cut.admit_cut(grows(3, 1));
  CHECK_FALSE(by_cut.holds());
  milp::Envelope by_value = envelope_of(model, -1);
  by_value.admit_candidate(std::vector<double>(model.size(), 1e8));
  CHECK_FALSE(by_value.holds());
}

TEST_CASE("factors that cancel to noise are zero, and no others") {
  const auto [a, b] = std::array{Var{0}, Var{1}};
  const milp::Variables open(2, {0, infinity, 0, false});
  const milp::Terms only_b{{b, -0.1}};
  CHECK(admitted(milp::at_least({{a, 0.3}, {b, -0.1}, {a, 0.7 - 1}}, 0), open).terms == only_b);
  CHECK(admitted(milp::at_least({{a, 0.3 - (1 - 0.7)}, {b, -0.1}}, 0), open).terms == only_b);
  CHECK(admitted(milp::at_least({{a, 1e15}, {a, 1 - 1e15}}, 0), open).terms == milp::Terms{{a, 1}});
  CHECK(admitted(milp::at_least({{a, 1e12}, {b, 1e-5}}, 0), open).terms.size() == 2);
  CHECK(admitted(milp::at_least({{a, 1e-14}, {b, -1}}, 0), milp::Variables(2, {0, 1e12})).terms.size() == 2);
  // What a dropped term could add goes to the side.
  CHECK(admitted(milp::at_least({{a, 1e-14}, {b, -1}}, 0), milp::Variables(2)).lower == -1e-14);
}

TEST_CASE("a dominance survives the cuts in which the rival is no worse") {
  Model model;
  const Var rival = model.add_binary(1);
  const Var dropped = model.add_binary(2);
  const Var other = model.add_binary(1);
  model.add(milp::at_least({{rival}, {dropped}}, 1));
  model.add(milp::at_least({{other}}, 1));
  milp::Dominance dominance;
  REQUIRE(dominance.first_reduction(model, Deadline()).vars() == IntList{0, 2});
  const auto survives = [&](const Row& cut) { return dominance.survives(cut, model.variables()); };
  CHECK(survives(milp::at_most({{rival}, {dropped}, {other}}, 2)));
  CHECK(survives(milp::at_most({{dropped}, {other}}, 1)));
  CHECK(survives(milp::at_least({{rival}, {other}}, 1)));
  CHECK_FALSE(survives(milp::at_most({{rival}, {other}}, 1)));
  CHECK_FALSE(survives(milp::at_most({{rival, 2}, {dropped}, {other}}, 2)));
  CHECK_FALSE(survives(milp::at_least({{dropped}, {other}}, 1)));
}

TEST_SUITE_END();

}  // namespace geocut::test::engine_suite
