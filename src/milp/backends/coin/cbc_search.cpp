// CBC has no lazy rows, and a cut generator alone does not stop it from accepting a point. So a rejected point counts
// as fractional: a branching object adds the violated row on one arm and closes the other.
#include "milp/backends/coin/cbc_search.hpp"

#include <CbcBranchCut.hpp>
#include <CbcCutGenerator.hpp>
#include <CbcHeuristic.hpp>
#include <CglCutGenerator.hpp>
#include <OsiCuts.hpp>
#include <set>

#include "base/lists.hpp"
#include "milp/backends/coin/cbc_run.hpp"
#include "milp/search/row_weighting.hpp"

namespace geocut::milp {
namespace {

constexpr double least_violation = 1e-8;

OsiRowCut as_cut(const Row& row) {
  IntList columns;
  std::vector<double> factors;
  for (const Term& term : row.terms) {
    columns.push_back(index(term.var));
    factors.push_back(term.factor);
  }
  OsiRowCut cut;
  cut.setRow(length(columns), columns.data(), factors.data(), false);
  cut.setLb(coin_bound(row.lower));
  cut.setUb(coin_bound(row.upper));
  return cut;
}

/// The rows found so far, and the points already accepted: CBC asks about one point many times.
class Pool {
 public:
  Pool(Callbacks& source, int variables) : source_(source), variables_(variables) {}

  /// The row that an integer point violates most, or null if the point is accepted.
  const Row* objection(const std::vector<double>& point) {
    if (point == last_accepted_) return nullptr;
    if (const Row* known = most_violated(point)) return known;
    const Rows found = source_.check(point);
    if (found.empty()) last_accepted_ = point;
    rows_.insert(found.begin(), found.end());
    return found.empty() ? nullptr : most_violated(point);
  }

  void add_cuts(const double* values, bool separate, OsiCuts& cuts) {
    const Point point(std::span(values, variables_));
    if (separate) {
      for (Row& row : source_.separate(point)) rows_.insert(std::move(row));
    }
    for (const Row& row : rows_) {
      if (row.violation(point) > 1e-6 && !row.terms.empty()) cuts.insert(as_cut(row));
    }
  }

  void round(const double* values) { source_.round(Point(std::span(values, variables_))); }
  [[nodiscard]] int variables() const { return variables_; }

 private:
  [[nodiscard]] const Row* most_violated(Point point) const {
    const Row* worst = nullptr;
    double most = least_violation;
    for (const Row& row : rows_) {
      if (const double violation = row.violation(point); violation > most)
        std::tie(worst, most) = std::pair(&row, violation);
    }
    return worst;
  }

  Callbacks& source_;
  int variables_;
  std::set<Row> rows_;
  std::optional<std::vector<double>> last_accepted_;
};

/// A row that only the rounded point violates would not move the LP. CBC then branches on the tiny fractions instead.
const Row* objection_to(const double* values, const OsiSolverInterface& solver, CbcRun& run, Pool& pool) {
  const Row* row = nullptr;
  if (const auto point = run.integer_point(values)) run.guarded([&] { row = pool.objection(*point); });
  double tolerance = 0;
  solver.getDblParam(OsiPrimalTolerance, tolerance);
  return row != nullptr && row->violation(std::span(values, pool.variables())) > 4 * tolerance ? row : nullptr;
}

class RejectedPoint final : public CbcBranchCut {
 public:
  RejectedPoint(CbcRun& run, Pool& pool) : CbcBranchCut(&run.cbc()), run_(&run), pool_(&pool) { setPriority(1); }
  [[nodiscard]] CbcObject* clone() const override { return new RejectedPoint(*this); }

  using CbcBranchCut::infeasibility;
  double infeasibility(const OsiBranchingInformation* /*info*/, int& preferred_way) const override {
    preferred_way = -1;
    return objection_to(model_->testSolution(), *model_->solver(), *run_, *pool_) != nullptr ? 0.5 : 0;
  }

  CbcBranchingObject* createCbcBranch(OsiSolverInterface* /*solver*/, const OsiBranchingInformation* /*info*/,
                                      int /*way*/) override {
    const Row impossible = at_least({{Var{pool_->variables()}}}, 2);  // on a binary of the padding
    const Row* row = objection_to(model_->testSolution(), *model_->solver(), *run_, *pool_);
    if (row == nullptr) run_->stop();
    OsiRowCut enforced = as_cut(row != nullptr && !row->terms.empty() ? *row : impossible);
    OsiRowCut closed = as_cut(impossible);
    return new CbcCutBranchingObject(model_, enforced, closed, false);
  }

 private:
  CbcRun* run_;
  Pool* pool_;
};

class PoolCuts final : public CglCutGenerator {
 public:
  PoolCuts(CbcRun& run, Pool& pool) : run_(&run), pool_(&pool) {}
  [[nodiscard]] CglCutGenerator* clone() const override { return new PoolCuts(*this); }

  void generateCuts(const OsiSolverInterface& solver, OsiCuts& cuts, const CglTreeInfo info) override {
    objection_to(solver.getColSolution(), solver, *run_, *pool_);
    const bool fractional = !run_->integer_point(solver.getColSolution());
    run_->guarded(
        [&] { pool_->add_cuts(solver.getColSolution(), fractional && (!info.inTree || info.pass == 0), cuts); });
  }

 private:
  CbcRun* run_;
  Pool* pool_;
};

/// Hands CBC no point, only a lower cutoff, at the place where its own heuristics would lower it.
class Rounding final : public CbcHeuristic {
 public:
  Rounding(CbcRun& run, Pool& pool) : CbcHeuristic(run.cbc()), run_(&run), pool_(&pool) {}
  [[nodiscard]] CbcHeuristic* clone() const override { return new Rounding(*this); }
  void resetModel(CbcModel* /*model*/) override {}

  using CbcHeuristic::solution;
  int solution(double& /*cost*/, double* /*point*/) override {
    run_->guarded([&] {
      if (std::exchange(last_node_, model_->getNodeCount()) != model_->getNodeCount() &&
          model_->solver()->isProvenOptimal())
        pool_->round(model_->solver()->getColSolution());
      run_->tighten_cutoff(*model_);
    });
    return 0;
  }

 private:
  CbcRun* run_;
  Pool* pool_;
  int last_node_ = -1;
};

/// On covers, CBC's cuts and strong branching cost more than they save for much longer.
constexpr int lean_nodes = 200;
constexpr int lean_nodes_of_a_cover = 20'000;

/// A `lean` search only branches.
enum class Effort { lean, tuned };

Outcome search_once(const Model& model, const Basis& basis, const Settings& settings, const Deadline& deadline,
                    Callbacks& callbacks, Effort effort) {
  Pool pool(callbacks, model.size());
  CbcRun run(model, basis, settings, deadline, callbacks);
  const auto accepts = [&](Point point) {
    return pool.objection({point.values().begin(), point.values().end()}) == nullptr;
  };
  if (effort == Effort::tuned && settings.tuning == Tuning::full && !callbacks.is_lazy())
    return run.run_command(accepts);
  CbcModel& cbc = run.cbc();
  PoolCuts pool_cuts(run, pool);
  if (callbacks.is_lazy()) cbc.addCutGenerator(&pool_cuts, 1, "lazy rows");
  if (effort == Effort::tuned) run.add_safe_cuts();
  if (effort == Effort::lean) cbc.setNumberStrong(0);
  // Pseudo-cost branching crashes or hangs on a branching object that is no variable.
  cbc.setNumberBeforeTrust(0);
  Rounding rounding(run, pool);
  cbc.addHeuristic(&rounding);
  RejectedPoint rejected(run, pool);
  std::array<CbcObject*, 1> objects{&rejected};
  cbc.findIntegers(false);
  if (callbacks.is_lazy()) cbc.addObjects(1, objects.data());
  return run.branch_and_bound(accepts);
}

}  // namespace

void search_on_cbc(const Model& model, const Basis& basis, const Settings& settings, const Deadline& deadline,
                   Callbacks& callbacks, Outcome& outcome) {
  Settings limited = settings;
  for (const Effort effort : {Effort::lean, Effort::tuned}) {
    if (effort == Effort::lean && !settings.presolve) continue;
    limited.node_limit = static_cast<int>(settings.node_limit - outcome.nodes);
    if (effort == Effort::lean)
      limited.node_limit =
          std::min(limited.node_limit, RowWeighting::suits(model) ? lean_nodes_of_a_cover : lean_nodes);
    outcome.escalated = effort == Effort::tuned && settings.presolve;
    const Outcome last = search_once(model, basis, limited, deadline, callbacks, effort);
    outcome.nodes += last.nodes;
    outcome.finished = last.finished;
    if (last.finished || last.nodes < limited.node_limit || outcome.nodes >= settings.node_limit) return;
  }
}

}  // namespace geocut::milp
