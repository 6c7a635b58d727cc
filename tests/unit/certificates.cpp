#include <doctest/doctest.h>

#include "base/errors.hpp"
#include "base/random.hpp"
#include "benders/driver.hpp"
#include "certificate/write/programme_prover.hpp"
#include "check_cover.hpp"
#include "io/json.hpp"
#include "milp/model/model.hpp"
#include "problem/certificate.hpp"
#include "problem/record.hpp"
#include "problems.hpp"

namespace geocut {
namespace {

const std::string plain_cover = GEOCUT_CASES "/disk-cover/plain-1.csv";

/// Its keys are rows written out: the side, and a factor for each variable, all raised by 10.
class Spelt final : public proof::Programme {
 public:
  [[nodiscard]] proof::Row row(const IntList& key) const override {
    proof::Row spelt{{}, key[0] - 10};
    for (int variable = 0; variable < length(costs); ++variable)
      spelt.terms.push_back({variable, key[variable + 1] - 10});
    return spelt;
  }
};

Rational least_by_trying(const Spelt& programme, const IntLists& keys) {
  long least = 1000;
  for (unsigned set = 0; set < 1U << programme.costs.size(); ++set) {
    long cost = 0;
    for (int variable = 0; variable < length(programme.costs); ++variable)
      cost += (set >> variable & 1U) * programme.costs[variable];
    const auto holds = [&](const IntList& key) {
      long sum = 0;
      for (const auto [variable, factor] : programme.row(key).terms) sum += (set >> variable & 1U) * factor;
      return sum >= key[0] - 10;
    };
    if (std::ranges::all_of(keys, holds)) least = std::min(least, cost);
  }
  return least;
}

Rational proved_by_steps(const proof::Programme& programme, const std::string& text) {
  io::Tokens tokens(text, "text");
  return proof::least_of_programme(programme, tokens);
}

}  // namespace

TEST_SUITE_BEGIN("certificates");

TEST_CASE("a programme's proof reaches its optimum, and no change of a number gets past it") {
  const Problem problem = built_in_problems().front();
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Spelt programme;
    for (int variable = 0; variable < 9; ++variable) programme.costs.push_back(random.below(5) - seed % 2);
    proving::Strategy strategy{.reduction = static_cast<proving::Strategy::Reduction>(seed % 3)};
    strategy.separate = [](auto&&...) { return IntLists(); };
    for (int row = 0; row < 8; ++row) {
      const bool is_clause = random.below(3) > 0;
      IntList& key = strategy.keys.emplace_back(1, is_clause ? 11 : 7 + random.below(6));
      for (int variable = 0; variable < 9; ++variable)
        key.push_back(is_clause ? 10 + (random.below(3) == 0 ? 1 : 0) : 7 + random.below(6));
    }
    const Rational least = least_by_trying(programme, strategy.keys);
    Run run(problem.default_options(), Sense::minimise, true);
    const std::string text = proving::proved_programme(programme, strategy, 1000, run);
    const std::string exact = proving::proved_programme(programme, strategy, least, run);
    REQUIRE(proved_by_steps(programme, exact) == least);
    CHECK(proved_by_steps(programme, text) <= least);
    const std::size_t rows_end = exact.find('\n', exact.rfind("row "));
    for (int change = 0; change < 40 && rows_end + 1 < exact.size(); ++change) {
      std::string changed = exact;
      const std::size_t at =
          changed.find_first_of("0123456789", rows_end + random.below(static_cast<int>(exact.size() - rows_end)));
      if (at == std::string::npos) continue;
      changed[at] = static_cast<char>('0' + random.below(10));
      Rational proved = least;
      try {
        proved = proved_by_steps(programme, changed);
      } catch (const std::runtime_error&) {
        continue;
      }
      CHECK((proved <= least || least == 1000));
    }
  }
}

TEST_CASE("a cut with a false witness is refused") {
  check::Disks row_of_disks(6);
  for (int at = 0; at < 6; ++at) {
    row_of_disks[at].centre.x = Decimal(at);
    row_of_disks[at].radius = Decimal(1);
  }
  const check::CoverProgramme programme({}, row_of_disks, 3);
  using enum check::CoverProgramme::Kind;
  CHECK(programme.row({clique, 0, 1, 2}).side == -3);
  for (const IntList& key : IntLists{{clique, 0, 1, 2, 3},
                                     {clique, 0, 0, 0, 0},
                                     {uncolorable, 0, 1, 2, 3},
                                     {wheel, 2, 0, 1, 2},
                                     {wheel, 3, 0, 1, 2, 3},
                                     {covered, 0},
                                     {clique, 6},
                                     {}})
    CHECK_THROWS_AS((void)programme.row(key), WrongSolution);
}

TEST_CASE("a method with an invalid cut gets no certificate") {
  Problem problem = find_problem(built_in_problems(), "disk-cover");
  Options options = problem.default_options();
  problem.resolve(options);
  const Result honest = solve(problem, plain_cover, options).result;
  // The planted cut bars every cover of the least size.
  problem.methods[0].solve = [&, model_of = problem.method("benders").first_model](const Instance& instance, Run& run) {
    struct Planted final : benders::Decomposition {
      milp::Model master() override { return model; }
      milp::Rows check(milp::Point candidate) override {
        if (model.objective(candidate) > least) return score.improve(model.objective(candidate)), milp::Rows();
        return {milp::at_least(milp::sum_of(first_numbers(model.size())), least + 1)};
      }
      milp::Model model;
      double least = 0;
      LocalScore score{Sense::minimise};
    } planted;
    planted.model = model_of(instance, run);
    planted.least = *honest.objective;
    benders::solve(planted, planted.score, benders::context_of(run));
    run.report_bound(*planted.score.bound());
  };
  Result wrong = solve(problem, plain_cover, options).result;
  REQUIRE(wrong.bound == *honest.objective + 1);
  certify(problem, options, wrong);
  CHECK_FALSE(wrong.certificate->is_complete);
  CHECK(wrong.certificate->bound <= honest.objective);
  const Json record = make_record(problem, plain_cover, options, wrong);
  CHECK_THROWS_WITH_AS(check_certificate(problem, *wrong.instance, record, wrong.certificate->text, "proof"),
                       doctest::Contains("proves only"), WrongSolution);
}

TEST_SUITE_END();

}  // namespace geocut
