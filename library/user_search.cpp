#include "user_search.hpp"

#include "base/parallel.hpp"
#include "benders/driver.hpp"
#include "subproblem.hpp"

namespace geocut {
namespace {

constexpr int most_guesses = 1000;

/// An undecided candidate may be a solution. So the search takes it for one, and no bound can pass its cost.
class CappedScore final : public Scoreboard {
 public:
  CappedScore(Run& run, Sense sense) : run_(run), sign_(cost_sign(sense)) {}

  void leave_undecided(double value) {
    cap_ = std::min(cap_, run_.has_integral_objective() ? std::ceil(sign_ * value - 1e-4) : sign_ * value);
  }
  [[nodiscard]] bool is_capped() const { return cap_ < infinity; }
  [[nodiscard]] std::optional<double> best() const override {
    const std::optional<double> found = run_.best();
    return is_capped() && (!found || cap_ < sign_ * *found) ? sign_ * cap_ : found;
  }
  [[nodiscard]] bool has_integral_objective() const override { return run_.has_integral_objective(); }
  void report_bound(double bound) override { run_.report_bound(sign_ * std::min(sign_ * bound, cap_)); }

 private:
  Run& run_;
  double sign_;
  double cap_ = infinity;
};

class UserDecomposition final : public benders::Decomposition {
 public:
  UserDecomposition(const UserInstance& instance, Run& run)
      : instance_(instance), hooks_(instance.hooks()), run_(run), face_(instance, run), score_(run, instance.sense) {}

  void solve() {
    benders::solve(*this, score_, benders::context_of(run_));
    if (run_.closed()) return;
    if (!score_.is_capped()) {
      return run_.warn(
          "the search ended with no proof: the master is unbounded, its numbers are too wide for doubles to settle, or "
          "a candidate was accepted with a worse solution");
    }
    guess_past_undecided();
    if (!run_.closed()) run_.warn("the search ended with no proof, since a subproblem answered unknown");
  }

  milp::Model master() override {
    rows_ = std::make_unique<UserRows>(instance_, face_);
    if (hooks_ != nullptr && subproblems_.empty()) {
      for (lbbd::Subproblem& declared : hooks_->subproblems())
        subproblems_.emplace_back(std::move(declared), *rows_,
                                  run_.options().choice<benders::Strengthen>("strengthen"));
    }
    return rows_->take_master();
  }
  void start() override {
    if (!guesses_) instance_.own().start(face_);
  }

  milp::Rows check(milp::Point point) override {
    const std::vector<double> candidate = values(point);
    const std::string origin = fmt::format("check {}", ++checks_);
    std::vector<UserSubproblem::Outcome> outcomes = outcomes_of(candidate);
    milp::Rows cuts;
    std::vector<lbbd::Answer> answers;
    for (int k = 0; k < length(outcomes); ++k) {
      if (const auto& own = outcomes[k].cuts)
        std::ranges::move(rows_->cutting(*own, source(k, outcomes[k], origin), point), std::back_inserter(cuts));
      if (outcomes[k].answer.verdict == lbbd::Verdict::feasible) answers.push_back(std::move(outcomes[k].answer));
    }
    if (answers.size() < outcomes.size()) return cuts.empty() ? undecided(point, outcomes) : cuts;
    const long offers = face_.offers();
    const std::vector<api::Row> own =
        hooks_ != nullptr ? hooks_->finish(candidate, answers, face_) : instance_.own().check(candidate, face_);
    if (!own.empty()) {
      std::ranges::move(cuts.empty() ? rows_->cutting(own, origin, point) : rows_->valid(own, origin),
                        std::back_inserter(cuts));
    }
    // Or else the search would end with no solution, and call that infeasible.
    if (cuts.empty() && face_.offers() == offers) throw WrongModel("a check returned no rows and offered no solution");
    return cuts;
  }

  [[nodiscard]] bool uses_fractional_points() const override { return hooks_ != nullptr; }
  milp::Rows separate(milp::Point point) override {
    return hooks_ != nullptr ? rows_->valid(hooks_->separate(values(point), face_), "`separate`") : milp::Rows();
  }
  void repair(milp::Point rejected) override {
    if (hooks_ != nullptr) hooks_->repair(values(rejected), face_);
  }
  void round(milp::Point point) override {
    if (hooks_ != nullptr) hooks_->round(values(point), face_);
  }

 private:
  struct EnoughGuesses : std::exception {};

  [[nodiscard]] std::vector<double> values(milp::Point point) const {
    return {point.values().begin(), point.values().begin() + length(rows_->variables())};
  }

  /// All subproblems get a quick try before any gets more, since one cut is enough.
  std::vector<UserSubproblem::Outcome> outcomes_of(const std::vector<double>& candidate) {
    std::vector<UserSubproblem::Outcome> outcomes(subproblems_.size());
    IntList open = first_numbers(length(outcomes));
    for (int effort = 0; !open.empty(); ++effort) {
      for_each_in_parallel(length(open), hooks_->is_thread_safe() ? threads_ : 1, [&](int at) {
        outcomes[open[at]] = subproblems_[open[at]].check(candidate, effort, face_);
      });
      if (std::ranges::any_of(outcomes, [](const auto& outcome) { return outcome.cuts.has_value(); })) break;
      std::erase_if(open, [&](int k) {
        return outcomes[k].answer.verdict != lbbd::Verdict::unknown || effort + 1 >= subproblems_[k].attempts();
      });
    }
    return outcomes;
  }

  [[nodiscard]] std::string source(int k, const UserSubproblem::Outcome& outcome, const std::string& origin) const {
    Words items;
    for (const int item : outcome.items) items.push_back(std::to_string(item));
    return fmt::format("the subproblem {} ({}, {} items {})", quote(subproblems_[k].name()), origin,
                       outcome.answer.verdict == lbbd::Verdict::infeasible
                           ? "infeasible for the"
                           : "value " + number_text(outcome.answer.value) + " for the",
                       join(items, " "));
  }

  milp::Rows undecided(milp::Point candidate, const std::vector<UserSubproblem::Outcome>& outcomes) {
    run_.stats().add("undecided");
    if (!guesses_) {
      score_.leave_undecided(rows_->objective(candidate));
      return {};
    }
    if (++*guesses_ > most_guesses || run_.closed()) throw EnoughGuesses();
    int k = 0;
    while (outcomes[k].answer.verdict != lbbd::Verdict::unknown) ++k;
    milp::Rows cuts = rows_->converted(subproblems_[k].cuts({outcomes[k].items}), "a guess");
    if (std::ranges::none_of(cuts, [&](const milp::Row& cut) { return cut.violation(candidate) > 1e-6; }))
      throw EnoughGuesses();
    return cuts;
  }

  /// Seeks solutions as if `unknown` meant `infeasible`, and so proves nothing.
  void guess_past_undecided() {
    guesses_ = 0;
    const Timed timed(run_.stats(), "heuristic_seconds");
    benders::Context context = benders::context_of(run_);
    context.is_heuristic = true;
    benders::BestOnly score(run_);
    try {
      benders::solve(*this, score, context);
    } catch (const EnoughGuesses&) {
      return;
    }
  }

  const UserInstance& instance_;
  const lbbd::Decomposition* hooks_;
  Run& run_;
  int threads_ = run_.options().integer("threads");
  UserRun face_;
  CappedScore score_;
  std::unique_ptr<UserRows> rows_;
  std::vector<UserSubproblem> subproblems_;
  long checks_ = 0;
  std::optional<int> guesses_;
};

}  // namespace

void solve_by_benders(const UserInstance& instance, Run& run) {
  from_user([&] { UserDecomposition(instance, run).solve(); });
}

milp::Model first_master(const UserInstance& instance, Run& run) {
  return from_user([&] { return UserDecomposition(instance, run).master(); });
}

}  // namespace geocut
