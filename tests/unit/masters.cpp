// Masters with any numbers and any structure, against brute force.
#include "benders/driver.hpp"
#include "milp/lp/relaxation.hpp"
#include "milp/model/feasibility.hpp"
#include "milp/presolve/tightening.hpp"
#include "solving.hpp"

namespace geocut::test::masters_suite {
namespace {

using benders::Driver;
using milp::Model;
using milp::Row;
using milp::Rows;
using milp::Var;

constexpr double tolerance = 1e-7;

/// A model with rows held back. Brute force sets each continuous variable alone, so no row may hold two.
class Programme final : public benders::Decomposition, public Scoreboard {
 public:
  milp::Model master() override { return model; }
  Rows check(milp::Point candidate) override {
    for (const Row& row : model.rows()) REQUIRE(row.violation(candidate) <= 1e-5 + 1e-15 * size_of(row, candidate));
    for (const Row& row : held_back) {
      if (row.violation(candidate) > tolerance + 1e-15 * size_of(row, candidate)) return {row};
    }
    // As a subproblem would, it works out the continuous variables for itself.
    if (const std::optional<double> value = completed({candidate.values().begin(), candidate.values().end()})) {
      best_cost_ = std::min(best_cost_, sign() * *value);
    }
    return {};
  }

  [[nodiscard]] std::optional<double> best() const override {
    return best_cost_ < infinity ? std::optional(sign() * best_cost_) : std::nullopt;
  }
  void report_bound(double bound) override { least_cost_ = std::max(least_cost_, sign() * bound); }
  [[nodiscard]] bool has_integral_objective() const override { return whole; }

  /// No bound passes the optimum, and with `must_close` both bound and solution meet it.
  void check_solved(Driver driver, const milp::Settings& settings, double optimum, bool must_close) {
    best_cost_ = infinity;
    least_cost_ = -infinity;
    const Deadline deadline(10);
    {
      INFO(milp::lp_text(with_all_rows()));
      benders::solve(*this, *this, {driver, settings, deadline, stats});
    }
    const double slack = whole || std::isinf(optimum) ? 0 : 1e-8 * std::abs(optimum) + 1e-12;
    INFO("optimum ", optimum, ", best ", best_cost_, ", bound ", least_cost_, "\n", milp::lp_text(with_all_rows()));
    CHECK(least_cost_ <= optimum + slack);
    if (!must_close) return;
    CHECK(best_cost_ <= optimum + slack);
    CHECK(least_cost_ >= optimum - slack);
  }

  /// As a cost; infinity if there is no solution.
  [[nodiscard]] double brute_force(std::vector<double> point = {}) const {
    if (length(point) == model.size()) return sign() * completed(point).value_or(sign() * infinity);
    const milp::Variable& variable = model.variables()[point.size()];
    double least = infinity;
    point.push_back(0);
    for (int step = 0; step <= (variable.integer ? variable.upper - std::ceil(variable.lower) : 0); ++step) {
      point.back() = variable.integer ? std::ceil(variable.lower) + step : 0;
      least = std::min(least, brute_force(point));
    }
    return least;
  }

  Model model;
  Rows held_back;
  bool whole = false;
  Stats stats;

 private:
  [[nodiscard]] double sign() const { return cost_sign(model.sense()); }
  static double size_of(const Row& row, milp::Point point) {
    double size = 0;
    for (const milp::Term& term : row.terms) size += std::abs(term.factor * point[term.var]);
    return size;
  }
  [[nodiscard]] Model with_all_rows() const {
    Model all = model;
    for (const Row& row : held_back) all.add(row);
    return all;
  }

  /// Narrows the range of the row's continuous variable, or says whether a row with none holds.
  bool narrow(const Row& row, const std::vector<double>& point, milp::Variables& ranges) const {
    double activity = 0;
    std::optional<milp::Term> continuous;
    for (const milp::Term& term : row.terms) {
      if (ranges[index(term.var)].integer) {
        activity += term.factor * point[index(term.var)];
      } else {
        continuous = term;
      }
    }
    if (!continuous) return activity >= row.lower - 1e-12 && activity <= row.upper + 1e-12;
    milp::Variable& range = ranges[index(continuous->var)];
    const auto [low, high] =
        std::minmax({(row.lower - activity) / continuous->factor, (row.upper - activity) / continuous->factor});
    range.lower = std::max(range.lower, low);
    range.upper = std::min(range.upper, high);
    return range.lower <= range.upper + 1e-12;
  }

  /// The objective at the best continuous values for the point's integer ones.
  [[nodiscard]] std::optional<double> completed(std::vector<double> point) const {
    milp::Variables ranges = model.variables();
    for (const Rows* rows : {&model.rows(), &held_back}) {
      if (!std::ranges::all_of(*rows, [&](const Row& row) { return narrow(row, point, ranges); })) return std::nullopt;
    }
    for (int var = 0; var < model.size(); ++var) {
      if (!ranges[var].integer)
        point[var] = sign() * ranges[var].objective >= 0 ? ranges[var].lower : ranges[var].upper;
    }
    return model.objective(point);
  }

  double best_cost_ = infinity;
  double least_cost_ = -infinity;
};

enum class Kind { big_m, knapsack, penalty, huge_costs, general_integers, fixed_charge, makespan, cover };

class Maker {
 public:
  Maker(int seed, double wide, Programme& made) : random_(seed), wide_(wide), made_(made) {
    made.model = Model(random_.below(3) == 0 ? Sense::maximise : Sense::minimise);
    made.whole = random_.below(3) > 0;
  }

  void make(Kind kind) {
    count_ = kind == Kind::cover ? 12 : 5 + random_.below(kind == Kind::general_integers ? 2 : 4);
    if (kind == Kind::fixed_charge) made_.whole = false;
    for (int var = 0; var < count_; ++var) add_integer(kind, var);
    for (int row = random_.below(kind == Kind::cover ? 12 : 5); row > 0; --row) add_plain_rows(kind);
    for (int row = 1 + random_.below(4); row > 0; --row) add_wide_rows(kind);
  }

 private:
  double number(int from, int to) { return from + random_.below(to - from + 1); }
  double cost(double value) { return cost_sign(made_.model.sense()) * (value + (made_.whole ? 0 : random_.unit())); }

  milp::Terms some(int count, int from = 1, int to = 1) {
    IntList vars = first_numbers(count_);
    random_.shuffle(vars);
    vars.resize(count);
    milp::Terms terms = milp::sum_of(vars);
    for (milp::Term& term : terms) term.factor = number(from, to);
    return terms;
  }

  void add(Row row, int one_held_back_in = 3) {
    row.normalise();
    (random_.below(one_held_back_in) == 0 ? made_.held_back : made_.model.rows()).push_back(std::move(row));
  }

  void add_integer(Kind kind, int var) {
    double value = kind == Kind::cover ? number(1, 3) : number(-5, 9);
    if ((kind == Kind::penalty && var < 2) || kind == Kind::huge_costs) value += wide_ * number(1, 2);
    const bool general = kind == Kind::general_integers;
    made_.model.add(milp::Variable{general ? number(-2, 0) : 0, general ? number(0, 3) : 1, cost(value)});
  }

  void add_plain_rows(Kind kind) {
    add(milp::at_least(some(2 + random_.below(2)), 1), kind == Kind::cover ? 8 : 3);
    if (random_.below(2) == 0) add(milp::at_most(some(3), number(1, 2)), kind == Kind::cover ? 1 : 3);
  }

  void add_wide_rows(Kind kind) {
    milp::Terms terms = some(4, -3, 3);
    if (kind == Kind::big_m || kind == Kind::general_integers) {
      terms[0].factor = random_.below(2) == 0 ? wide_ : -wide_;
      const double side = number(-2, 2) + std::min(terms[0].factor, 0.0) * number(0, 1);
      add({terms, side, random_.below(4) == 0 ? side + wide_ : infinity});
    } else if (kind == Kind::knapsack) {
      for (milp::Term& term : terms) term.factor += wide_ * number(0, 2);
      const double side = wide_ * number(1, 3) + number(-3, 3);
      add({terms, random_.below(3) == 0 ? side - number(0, 4) : -infinity, side});
    } else if (kind == Kind::fixed_charge) {
      const Var flow = made_.model.add_continuous(0, infinity, cost(number(-3, 2)));
      made_.model.add(milp::at_most({{flow}, {terms[0].var, -wide_}}, 0));
      add(milp::at_most({{flow}, terms[1], {terms[2].var, -wide_ * number(0, 1)}}, number(1, 9)), 2);
      add(milp::at_least({{flow}, terms[3]}, number(-2, 1)));
    } else if (kind == Kind::makespan) {
      if (made_.model.size() == count_) made_.model.add_continuous(0, infinity, cost_sign(made_.model.sense()));
      for (milp::Term& term : terms) term.factor += wide_ * number(-1, 1);
      terms.push_back({Var{count_}});
      add(milp::at_least(terms, number(0, 9) + wide_ * number(-1, 1)), 1);
    }
  }

  Random random_;
  double wide_;
  Programme& made_;
  int count_ = 0;
};

void check_all_settings(Programme& programme, bool must_close, int seed = 0) {
  const double optimum = programme.brute_force();
  for (const Driver driver : {Driver::lazy, Driver::iterative}) {
    for (const bool presolve : {true, false}) {
      CAPTURE(driver);
      CAPTURE(presolve);
      // CBC's full search takes long to start.
      milp::Settings settings{driver == Driver::iterative && seed % 8 == 0 ? milp::Tuning::full : milp::Tuning::lazy};
      settings.presolve = presolve;
      settings.local_search = seed % 2 == 0;
      settings.solver = seed % 5 >= 3 ? milp::SolverName::own : milp::SolverName::cbc;
      settings.strong_root = seed % 3 == 0;
      programme.check_solved(driver, settings, optimum, must_close);
    }
  }
}

void check_kind(Kind kind, const std::vector<double>& widths, int seeds) {
  for (const double wide : widths) {
    for (int seed = 0; seed < seeds; ++seed) {
      CAPTURE(wide);
      CAPTURE(seed);
      Programme programme;
      Maker(seed, wide, programme).make(kind);
      // Past 1e6, a continuous variable's last digits may be lost.
      const bool is_mixed = kind == Kind::fixed_charge || kind == Kind::makespan;
      check_all_settings(programme, wide <= 1e6 || !is_mixed, seed);
    }
  }
}

const std::vector<double> all_widths{1, 1e2, 3e3, 4e4, 1e6, 1e9, 1e12};

}  // namespace

TEST_SUITE_BEGIN("masters");

TEST_CASE("big-M rows") { check_kind(Kind::big_m, all_widths, 60); }
TEST_CASE("rows of huge factors that differ by little") { check_kind(Kind::knapsack, all_widths, 60); }
TEST_CASE("penalty costs") { check_kind(Kind::penalty, all_widths, 60); }
TEST_CASE("huge costs that differ by little") { check_kind(Kind::huge_costs, all_widths, 40); }
TEST_CASE("general integers") { check_kind(Kind::general_integers, all_widths, 40); }
TEST_CASE("continuous variables behind a big M") { check_kind(Kind::fixed_charge, all_widths, 60); }
TEST_CASE("a continuous objective that only cuts bound") { check_kind(Kind::makespan, all_widths, 60); }
TEST_CASE("covers whose cuts undo dominance and join parts") { check_kind(Kind::cover, {1}, 500); }

TEST_CASE("a bound that CBC leaves a tolerance short is closed") {
  Programme programme;
  Maker(383, 4e4, programme).make(Kind::fixed_charge);
  check_all_settings(programme, true, 383);
}

TEST_CASE("a cost of 1e12 hides no optimum") {
  Programme programme;
  const auto [a, b, c, d] = std::array{Var{0}, Var{1}, Var{2}, Var{3}};
  for (const double cost : {1e12, 6.0, 0.0, -2.0}) programme.model.add_binary(cost);
  programme.model.rows() = {milp::at_least({{a}, {b}, {c}, {d}}, 1), milp::at_most({{a, -1}, {b}, {c}}, 1),
                            milp::at_most({{b, -1}, {c}, {d}}, 1), milp::at_most({{a}, {b}}, 1)};
  programme.held_back = {milp::at_most({{a}, {b}, {c}, {d}}, 3), milp::at_most({{b, -1}, {d}}, 0)};
  CHECK(programme.brute_force() == 0);
  check_all_settings(programme, true);
}

TEST_CASE("an integer variable may have fractional bounds") {
  for (const auto& [lower, upper, optimum] : {std::array{0.0, 2.5, -6.0}, std::array{0.5, 0.5, infinity}}) {
    Programme programme;
    const Var x = programme.model.add(milp::Variable{lower, upper, -3});
    const Var y = programme.model.add_binary(-1);
    programme.held_back = {milp::at_most({{x, 10}, {y}}, 20)};
    CHECK(programme.brute_force() == optimum);
    check_all_settings(programme, true);
  }
}

TEST_CASE("a tight row of decimals holds, though its sum is rounded up") {
  milp::Variables variables(3, {1, 1});
  variables.emplace_back();
  Row row = milp::at_most({{Var{0}, 22048.2}, {Var{1}, 17596.4}, {Var{2}, 10563.3}, {Var{3}, 0.001}}, 50207.9);
  const std::vector<double> point{1, 1, 1, 0};
  CHECK(milp::holds(row, point, variables));
  milp::substitute(row, {-1, -1, -1, 0}, point);
  CHECK(row.upper >= 0);
}

TEST_CASE("a wide master that only its cuts bound is solved") {
  Programme programme;
  programme.whole = true;
  programme.held_back = {milp::at_least({{programme.model.add(milp::Variable{-infinity, infinity, 1e5})}}, -5)};
  for (const Driver driver : {Driver::lazy, Driver::iterative}) programme.check_solved(driver, {}, -5e5, true);
}

TEST_CASE("masters with no variable, no row, or a row with no term") {
  for (const double constant : {0.0, 2.5}) {
    for (const int variables : {0, 1, 2}) {
      for (const Rows& rows : {Rows(), Rows{milp::at_least({}, 1)}, Rows{milp::at_most({}, 1)}}) {
        for (const bool held_back : {false, true}) {
          Programme programme;
          programme.model.add_constant(constant);
          for (int var = 0; var < variables; ++var) programme.model.add(milp::Variable{0, 1, -1.5, var == 1});
          (held_back ? programme.held_back : programme.model.rows()) = rows;
          check_all_settings(programme, true);
        }
      }
    }
  }
}

TEST_CASE("a big M shrinks to what the bounds allow") {
  const milp::Variables binaries(4);
  Row row = milp::at_least({{Var{0}, 1e9}, {Var{1}, -1}, {Var{2}, -1}, {Var{3}, -1}}, 0);
  milp::tighten(row, binaries);
  CHECK(row == milp::at_least({{Var{0}, 3}, {Var{1}, -1}, {Var{2}, -1}, {Var{3}, -1}}, 0));
}

TEST_CASE("an LP is infeasible only if it is") {
  for (const double big : {1e3, 1e9, 1e14}) {
    Model model;
    const Var open = model.add_binary(1);
    const Var flow = model.add_continuous(0, infinity);
    model.add(milp::at_least({{open, big}, {flow, -1}}, 0));
    model.add(milp::at_least({{flow}}, 1));
    CHECK(milp::Relaxation(model, Deadline()).solve() != milp::LpStatus::infeasible);
    model.add(milp::at_most({{flow}}, 0.5));
    CHECK(milp::Relaxation(model, Deadline()).solve() == milp::LpStatus::infeasible);
  }
}

TEST_CASE("the presolve splits a master, and without it CBC gets the whole") {
  for (const bool presolve : {true, false}) {
    Programme programme;
    constexpr int cycles = 3;
    for (int var = 0; var < 5 * cycles; ++var) programme.model.add_binary(1);
    for (int var = 0; var < 5 * cycles; ++var)
      programme.model.add(milp::at_least(milp::sum_of({var, var / 5 * 5 + (var + 1) % 5}), 1));
    milp::Settings settings;
    settings.presolve = presolve;
    programme.check_solved(Driver::iterative, settings, 3 * cycles, true);
    CHECK(programme.stats.values()["master_parts"] == (presolve ? cycles : 0));
  }
}

TEST_SUITE_END();

}  // namespace geocut::test::masters_suite
