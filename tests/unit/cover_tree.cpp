// The first-order method on covers: its kernels, its tree against brute force, and the cases of its certificates.
#include "benders/driver.hpp"
#include "certificate/write/programme_prover.hpp"
#include "milp/cover/locality.hpp"
#include "milp/lp/relaxation.hpp"
#include "milp/lp/tiles.hpp"
#include "problems.hpp"
#include "small_models.hpp"
#include "solving.hpp"

namespace geocut::test::cover_tree_suite {
namespace {

constexpr int columns = 14;

/// A limit, an equation, or a row with factors of both signs.
milp::Row side_row(Random& random, double unit) {
  milp::Terms terms = random_terms(random, columns, 3 + random.below(4));
  const int kind = random.below(4);
  if (kind == 0) return milp::exactly(terms, 1 + random.below(2));
  if (kind == 1) return milp::at_most(terms, 1 + random.below(3));
  for (milp::Term& term : terms)
    term.factor = unit * (random.below(2) == 0 ? -1 - random.below(3) : 1 + random.below(4));
  return milp::at_least(terms, random.below(5) - 2.5);
}

/// Equal costs, of which a few may be 0. For every third seed, the rows that are held back have real factors.
class SmallCover final : public benders::Decomposition {
 public:
  explicit SmallCover(int seed) {
    Random random(seed);
    const double cost = std::array{1.0, 0.3, 7.0}[random.below(3)];
    for (int var = 0; var < columns; ++var) model.add_binary(var > 0 && random.below(12) == 0 ? 0 : cost);
    model.add_constant(random.below(3) - 1);
    for (int row = 0; row < 12 + seed % 20; ++row)
      model.add(milp::at_least(random_terms(random, columns, 2 + random.below(3)), 1));
    for (int row = random.below(3); row > 0; --row) model.add(side_row(random, 1));
    for (int row = random.below(5); row > 0; --row) late.push_back(side_row(random, seed % 3 == 0 ? 0.7 : 1));
  }

  milp::Model master() override { return model; }
  [[nodiscard]] bool separates() const override { return false; }
  milp::Rows check(milp::Point candidate) override {
    for (const milp::Row& row : late) {
      if (!satisfies({row}, candidate)) return {row};
    }
    score.improve(model.objective(candidate));
    return {};
  }

  [[nodiscard]] double optimum() const {
    double least = infinity;
    for (unsigned bits = 0; bits < 1U << columns; ++bits) {
      const std::vector<double> point = corner_of(bits, columns);
      if (satisfies(model.rows(), point) && satisfies(late, point)) least = std::min(least, model.objective(point));
    }
    return least;
  }

  milp::Model model;
  milp::Rows late;
  LocalScore score{Sense::minimise};
};

/// A key is the number of a row.
class Listed final : public proof::Programme {
 public:
  explicit Listed(const milp::Model& model) {
    for (const milp::Variable& variable : model.variables()) costs.push_back(variable.objective > 0 ? 1 : 0);
    for (const milp::Row& row : model.rows()) {
      for (const int sign : {1, -1}) {
        const double side = sign > 0 ? row.lower : -row.upper;
        if (std::isinf(side)) continue;
        rows.push_back({{}, std::lround(std::ceil(side))});
        for (const auto [var, factor] : row.terms)
          rows.back().terms.push_back({index(var), sign * std::lround(factor)});
      }
    }
  }
  [[nodiscard]] proof::Row row(const IntList& key) const override { return rows.at(key.at(0)); }

  /// 1000 if there is no solution.
  [[nodiscard]] long optimum() const {
    long least = 1000;
    for (unsigned bits = 0; bits < 1U << columns; ++bits) {
      const auto holds = [&](const proof::Row& each) {
        long sum = 0;
        for (const auto [variable, factor] : each.terms) sum += (bits >> variable & 1U) * factor;
        return sum >= each.side;
      };
      if (std::ranges::all_of(rows, holds))
        least = std::min(
            least, std::inner_product(costs.begin(), costs.end(), corner_of(bits, columns).begin(), 0L, std::plus(),
                                      [](long cost, double value) { return value > 0 ? cost : 0; }));
    }
    return least;
  }

  std::vector<proof::Row> rows;
};

/// Nothing if the text is refused.
std::optional<Rational> proved_by(const proof::Programme& programme, const std::string& text) {
  io::Tokens tokens(text, "text");
  try {
    return proof::least_of_programme(programme, tokens);
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

/// One of the digits after `from` is changed, or one of the lines is left out.
std::string damaged(std::string text, std::size_t from, Random& random) {
  const std::size_t at = from + random.below(static_cast<int>(text.size() - from));
  if (random.below(3) == 0) {
    const std::size_t start = text.rfind('\n', at);
    return text.erase(start, text.find('\n', start + 1) - start);
  }
  if (const std::size_t digit = text.find_first_of("0123456789", at); digit != std::string::npos)
    text[digit] = static_cast<char>('0' + random.below(10));
  return text;
}

/// The points and disks of a grid, both in a random order.
milp::Model shuffled_grid(int side, Random& random) {
  IntList names = first_numbers(side * side);
  random.shuffle(names);
  milp::Model model;
  for (int cell = 0; cell < side * side; ++cell) model.add_binary(1);
  for (const int point : names) {
    IntList near;
    for (int cell = 0; cell < side * side; ++cell) {
      if (std::hypot(cell / side - point / side, cell % side - point % side) <= 4) near.push_back(names[cell]);
    }
    model.add(milp::at_least(milp::sum_of(near), 1));
  }
  return model;
}

}  // namespace

TEST_SUITE_BEGIN("cover_tree");

TEST_CASE("tiles multiply as their lines do") {
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const int rows = random.below(70);
    const int crossing = 1 + random.below(70);
    milp::Lines lines;
    std::vector<double> point(crossing);
    std::vector<double> duals(rows);
    for (std::vector<double>* values : {&point, &duals})
      std::ranges::generate(*values, [&] { return random.normal(); });
    std::vector<double> by_row(rows);
    std::vector<double> by_column(crossing);
    std::vector<double> absolute(rows);
    for (int row = 0; row < rows; ++row) {
      for (int column = 0; column < crossing; ++column) {
        if (random.below(1 + seed % 9) != 0) continue;
        const int factor = random.below(255) - 127;
        lines.add({column, static_cast<float>(factor)});
        by_row[row] += factor * point[column];
        by_column[column] += factor * duals[row];
        absolute[row] += std::abs(factor) * point[column];
      }
      lines.close_line();
    }
    const auto [along, across] = milp::Tiles::of(lines, crossing);
    along.add_product(-1, point, by_row);
    across.add_product(-1, duals, by_column);
    const std::vector<double> found = along.absolute_product(point, rows);
    for (int row = 0; row < rows; ++row)
      CHECK(std::max(std::abs(by_row[row]), std::abs(found[row] - absolute[row])) < 2e-3);
    for (const double error : by_column) CHECK(std::abs(error) < 2e-3);
  }
}

TEST_CASE("the order from the matrix alone fills the tiles") {
  Random random(1);
  const milp::Model model = shuffled_grid(40, random);
  std::vector<std::pair<int, const milp::Row*>> named;
  for (const milp::Row& row : model.rows()) named.emplace_back(length(named), &row);
  const milp::Locality locality(model);
  milp::Cover stated(model, first_numbers(model.size()));
  milp::Cover ordered(model, locality.column_order());
  stated.add_rows(named);
  ordered.add_rows(named);
  locality.arrange_rows(ordered, first_numbers(length(named)));
  const auto tiles = [](const milp::Cover& cover) { return milp::Tiles::of(cover.lines(), cover.size()).first.size(); };
  CHECK(ordered.lines().entries() == stated.lines().entries());
  CHECK(5 * tiles(ordered) < tiles(stated));
}

TEST_CASE("the tree of a cover meets brute force") {
  double nodes = 0;
  int infeasible = 0;
  for (int seed = 0; seed < 900; ++seed) {
    CAPTURE(seed);
    SmallCover cover(seed);
    milp::Settings settings{.threads = seed % 5 == 0 ? 3 : 1, .presolve = seed % 7 < 4, .local_search = seed % 11 < 5};
    settings.solver = milp::SolverName::own;
    const Deadline deadline;
    Stats stats;
    const benders::Driver driver = seed % 2 == 0 ? benders::Driver::lazy : benders::Driver::iterative;
    REQUIRE(benders::solve(cover, cover.score, {driver, settings, deadline, stats}));
    const double expected = std::min(cover.optimum(), 1e9);
    CHECK(cover.score.best().value_or(1e9) == doctest::Approx(expected).epsilon(1e-8));
    CHECK(std::min(cover.score.bound().value(), 1e9) == doctest::Approx(expected).epsilon(1e-8));
    nodes += stats.values()["nodes"];
    infeasible += expected == 1e9 ? 1 : 0;
  }
  CHECK(nodes > 300);
  CHECK(infeasible > 30);
}

TEST_CASE("the cases of a cover prove its optimum, and no damage gets past it") {
  const Problem problem = built_in_problems().front();
  std::map<std::string, int> seen;
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Listed programme(SmallCover(seed).model);
    proving::Strategy strategy;
    strategy.separate = [](auto&&...) { return IntLists(); };
    for (int row = 0; row < length(programme.rows); ++row) strategy.keys.push_back({row});
    const long least = programme.optimum();
    Run run(problem.default_options(), Sense::minimise, true);
    std::string text = proving::proved_programme(programme, strategy, least, run);
    REQUIRE(proved_by(programme, text) == least);
    const std::size_t cases = text.rfind("\ncases\n");
    if (cases == std::string::npos || least == 1000) continue;
    for (const char* word : {"force", "fix", "half", "split"})
      seen[word] += text.find(word, cases) != std::string::npos;
    // With a goal that is too high, only sound steps keep the result down.
    const std::size_t goal = text.rfind(' ', cases) + 1;
    text.replace(goal, cases - goal, std::to_string(std::stoi(text.substr(goal)) + 1));
    CHECK(proved_by(programme, text).value_or(least) <= least);
    for (int change = 0; change < 60; ++change)
      CHECK(proved_by(programme, damaged(text, goal, random)).value_or(least) <= least);
  }
  for (const char* word : {"force", "fix", "half"}) CHECK_MESSAGE(seen[word] > 0, word);
}

TEST_CASE("a case's steps end with it") {
  milp::Model triangle;
  for (int var = 0; var < 3; ++var) triangle.add_binary(1);
  for (int var = 0; var < 3; ++var) triangle.add(milp::at_least(milp::sum_of({var, (var + 1) % 3}), 1));
  const Listed programme(triangle);
  const auto with = [&](const std::string& cases) {
    return proved_by(programme, "row 1 0 row 1 1 row 1 2 part 3 0 1 2 3 cases " + cases);
  };
  CHECK(with("half 7 3 0 1 2 leaf 0 1 8 1") == 2);
  CHECK(with("split 0 leaf 0 1 2 1 force 0 force 2 leaf 0 0") == 2);
  CHECK(with("split 0 leaf 0 1 2 1 leaf 0 0") == 0);
  CHECK(with("split 0 open force 0 force 2 leaf 0 0") == 0);
  CHECK(with("split 0 split 1 leaf 0 0 force 1 leaf 0 0 split 1 leaf 0 0 ray 1 1 1") == 1);
  CHECK_FALSE(with("split 0 half 7 1 1 leaf 0 1 8 1 leaf 0 1 8 1"));
  CHECK_FALSE(with("half 2 1 0 leaf 0 0"));
  CHECK_FALSE(with("ray 1 1 1"));
  CHECK_FALSE(with("leaf 0 1 1 -1"));
  std::string deep;
  for (int level = 0; level < 20'000; ++level) deep += "split 0 ";
  CHECK_FALSE(with(deep));
}

TEST_CASE("an LP of very many rows has the optimum of its tight ones") {
  Random random(1);
  milp::Model model;
  for (int var = 0; var < 60; ++var) model.add_binary(1 + random.unit());
  for (int row = 0; row < 12'000; ++row)
    model.add(milp::at_least(random_terms(random, model.size(), 3 + random.below(6)), random.unit()));
  milp::Relaxation lp(model, Deadline());
  REQUIRE(lp.solve() == milp::LpStatus::optimal);
  CHECK(satisfies(model.rows(), lp.point()));
  CHECK(lp.dual_bound().bound == doctest::Approx(model.objective(lp.point())).epsilon(1e-9));
  model.add(milp::at_most(milp::sum_of(first_numbers(model.size())), 1));
  CHECK(milp::Relaxation(model, Deadline()).solve() == milp::LpStatus::infeasible);
}

TEST_SUITE_END();

}  // namespace geocut::test::cover_tree_suite
