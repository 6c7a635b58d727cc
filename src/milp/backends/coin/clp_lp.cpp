// Clp as an LP solver.
#include <ClpCholeskyBase.hpp>
#include <ClpDualRowSteepest.hpp>
#include <ClpFactorization.hpp>
#include <ClpInterior.hpp>

#include "milp/backends/coin/working_rows.hpp"

namespace geocut::milp {
namespace {

/// On a copy, so that the basis stays. Empty rows and fixed columns are left out, since they make the method fail.
bool solve_by_barrier(ClpSimplex& clp) {
  IntList columns;
  IntList rows;
  const CoinPackedMatrix& matrix = *clp.matrix();
  for (int column = 0; column < clp.numberColumns(); ++column) {
    if (clp.columnUpper()[column] == 0 && clp.columnLower()[column] == 0) continue;
    columns.push_back(column);
    rows.insert(rows.end(), matrix.getIndices() + matrix.getVectorFirst(column),
                matrix.getIndices() + matrix.getVectorLast(column));
  }
  sort_unique(rows);
  if (rows.empty()) return false;
  ClpInterior barrier(&clp, length(rows), rows.data(), length(columns), columns.data());
  barrier.setLogLevel(0);
  barrier.setCholesky(new ClpCholeskyBase());
  barrier.primalDual();
  if (!barrier.primalFeasible() || !std::isfinite(barrier.objectiveValue())) return false;
  std::fill_n(clp.primalColumnSolution(), clp.numberColumns(), 0);
  std::fill_n(clp.dualRowSolution(), clp.numberRows(), 0);
  for (int at = 0; at < length(columns); ++at)
    clp.primalColumnSolution()[columns[at]] = barrier.primalColumnSolution()[at];
  for (int at = 0; at < length(rows); ++at) clp.dualRowSolution()[rows[at]] = barrier.dualRowSolution()[at];
  clp.setObjectiveValue(barrier.objectiveValue());
  return true;
}

/// From a slack basis, the dual simplex method stalls on thousands of equations. Clp's "idiot" crash, a penalty method,
/// gets there about four times as fast, unless the columns far outnumber the rows.
void crash_if_it_pays(ClpSimplex& clp) {
  constexpr int least_equations = 2000;
  constexpr int most_columns_a_row = 8;
  constexpr int passes = 100;
  if (clp.numberRows() < least_equations || clp.numberColumns() > most_columns_a_row * clp.numberRows()) return;
  int equations = 0;
  for (int row = 0; row < clp.numberRows(); ++row) equations += clp.rowLower()[row] == clp.rowUpper()[row] ? 1 : 0;
  if (equations < std::max(least_equations, clp.numberRows() / 3)) return;
  for (int column = 0; column < clp.numberColumns(); ++column) {
    if (clp.columnLower()[column] < 0 || clp.columnUpper()[column] > 1) return;
    if (clp.statusExists() && clp.getColumnStatus(column) == ClpSimplex::basic) return;
  }
  ClpSolve options = quiet_dual_simplex();
  options.setSolveType(ClpSolve::usePrimal);
  options.setPresolveType(ClpSolve::presolveOff);
  options.setSpecialOption(1, 2, passes);
  const double cutoff = clp.dualObjectiveLimit();
  clp.setDualObjectiveLimit(COIN_DBL_MAX);
  clp.initialSolve(options);
  clp.setDualObjectiveLimit(cutoff);
}

/// The bits of Clp's `startFinishOptions`.
constexpr int keep_and_reuse_work_areas = 1 | 2 | 4;

class ClpLp final : public LpSolver {
 public:
  ClpLp(const Model& model, Deadline deadline, Width width)
      : width_(width), scale_(model, width), deadline_(std::move(deadline)) {
    load(clp_, model, scale_, deadline_);
    if (!has_uneven_rows(model.rows())) clp_.scaling(0);
    clp_.setPerturbation(50);
    if (width == Width::wide) clp_.setPrimalTolerance(tolerance::lp_feasibility);
    set_iteration_limit(std::nullopt);
    // Exact steepest edges from the start take about a sixth off a cover's tree, and are cheap on few rows.
    if (constexpr int few_rows = 2000; clp_.numberRows() <= few_rows) {
      ClpDualRowSteepest exact(1);
      clp_.setDualRowPivotAlgorithm(exact);
    }
  }

  void add_rows(const Rows& rows) override {
    append_rows(clp_, rows);
    if (constexpr int automatic = 3; keeps_work_areas_ && clp_.scalingFlag() == 0 && has_uneven_rows(rows))
      clp_.scaling(automatic);
    if (!rows.empty()) forget_work_areas();
  }
  void remove_rows(const IntList& rows) override {
    clp_.deleteRows(length(rows), rows.data());
    forget_work_areas();
  }
  void add_columns(const std::vector<LpColumn>& columns) override {
    std::vector<CoinBigIndex> starts{0};
    IntList rows;
    std::vector<double> factors;
    std::vector<double> upper;
    std::vector<double> costs;
    for (const LpColumn& column : columns) {
      rows.insert(rows.end(), column.rows.begin(), column.rows.end());
      factors.insert(factors.end(), column.factors.begin(), column.factors.end());
      starts.push_back(length(rows));
      upper.push_back(coin_bound(column.upper));
      costs.push_back(column.objective * scale_.factor());
    }
    if (!columns.empty())
      clp_.addColumns(length(columns), nullptr, upper.data(), costs.data(), starts.data(), rows.data(), factors.data());
  }
  void remove_columns(const IntList& columns) override { clp_.deleteColumns(length(columns), columns.data()); }
  void set_range(int row, double lower, double upper) override {
    clp_.setRowBounds(row, coin_bound(lower), coin_bound(upper));
  }
  void set_bounds(Var var, double lower, double upper) override {
    clp_.setColumnBounds(index(var), coin_bound(lower), coin_bound(upper));
  }
  void set_bounds(const Variables& variables) override {
    for (int var = 0; var < length(variables); ++var) {
      const double lower = coin_bound(variables[var].lower);
      const double upper = coin_bound(variables[var].upper);
      if (lower != clp_.columnLower()[var] || upper != clp_.columnUpper()[var]) clp_.setColumnBounds(var, lower, upper);
    }
  }
  void set_objective(Var var, double objective) override {
    clp_.setObjectiveCoefficient(index(var), objective * scale_.factor());
  }
  void set_basis(const Basis& basis) override {
    load_basis(clp_, basis);
    clp_.setWhatsChanged(clp_.whatsChanged() & ~BASIS_SAME);
  }
  void set_cutoff(double objective) override { clp_.setDualObjectiveLimit(coin_bound(scale_.cost(objective))); }
  void set_iteration_limit(std::optional<int> iterations) override {
    // Clp can cycle on wide numbers.
    clp_.setMaximumIterations(iterations.value_or(width_ == Width::wide ? ample_iterations() : COIN_INT_MAX));
  }
  void keep_work_areas() override {
    keeps_work_areas_ = true;
    // Exact weights would be worked out anew for each solve.
    ClpDualRowSteepest usual;
    clp_.setDualRowPivotAlgorithm(usual);
  }

  LpStatus solve(Algorithm algorithm) override {
    const LpStatus status = run(algorithm);
    iterations_ += clp_.numberIterations();
    deadline_.check();
    return status;
  }

  [[nodiscard]] long iterations() const override { return iterations_; }
  [[nodiscard]] int row_count() const override { return clp_.numberRows(); }
  [[nodiscard]] double objective() const override { return scale_.objective(clp_.objectiveValue()); }
  [[nodiscard]] Point point() const override { return std::span(clp_.getColSolution(), clp_.numberColumns()); }
  [[nodiscard]] std::vector<double> duals() const override {
    std::vector<double> duals(clp_.getRowPrice(), clp_.getRowPrice() + row_count());
    for (double& dual : duals) dual /= scale_.factor();
    return duals;
  }
  [[nodiscard]] std::vector<double> ray() const override {
    const std::unique_ptr<double[]> given{clp_.infeasibilityRay()};
    return given ? std::vector(given.get(), given.get() + row_count()) : std::vector<double>();
  }
  [[nodiscard]] Basis basis() const override { return basis_of(clp_); }
  [[nodiscard]] std::vector<double> inverse_row(Var var) override {
    const bool is_factorised = (clp_.whatsChanged() & BASIS_SAME) != 0 && clp_.isProvenOptimal() &&
                               clp_.rowArray(0) != nullptr && clp_.factorization()->numberRows() == row_count() &&
                               clp_.factorization()->status() == 0;
    const std::span basic(clp_.pivotVariable(), is_factorised ? row_count() : 0);
    const auto found = std::ranges::find(basic, index(var));
    if (found == basic.end()) return {};
    std::vector<double> row(row_count());
    clp_.getBInvRow(static_cast<int>(found - basic.begin()), row.data());
    return row;
  }

 private:
  [[nodiscard]] int ample_iterations() const { return 1000 + 50 * (clp_.numberRows() + clp_.numberColumns()); }

  void forget_work_areas() { clp_.setWhatsChanged(0); }

  void approach() {
    crash_if_it_pays(clp_);
    // An LP that has kept its work areas has changed little.
    const bool is_fresh = !keeps_work_areas_ || clp_.whatsChanged() == 0;
    if (is_fresh && has_very_many_rows(clp_) && clp_.maximumIterations() == COIN_INT_MAX)
      iterations_ += approach_on_working_rows(clp_, deadline_);
  }

  LpStatus run(Algorithm algorithm) {
    switch (algorithm) {
      case Algorithm::barrier:
        return solve_by_barrier(clp_) ? LpStatus::optimal : LpStatus::stopped;
      case Algorithm::dual:
        if (width_ == Width::narrow) approach();
        clp_.dual(0, keeps_work_areas_ ? keep_and_reuse_work_areas : 0);
        // The dual method puts bounds of 1e10 on the variables, and takes an optimum beyond them for a ray.
        if (clp_.isProvenDualInfeasible()) clp_.primal();
        break;
      case Algorithm::primal:
        clp_.primal();
        break;
      case Algorithm::refine:
        refine();
        break;
    }
    if (clp_.isProvenOptimal()) return LpStatus::optimal;
    constexpr int at_cutoff = 1;
    return clp_.isProvenPrimalInfeasible() && clp_.secondaryStatus() != at_cutoff ? LpStatus::infeasible
                                                                                  : LpStatus::stopped;
  }

  void refine() {
    const double usual_tolerance = clp_.dualTolerance();
    const int usual_iterations = clp_.maximumIterations();
    clp_.setDualTolerance(tolerance::lp_refined_optimality);
    clp_.setMaximumIterations(ample_iterations());
    clp_.primal();
    clp_.setDualTolerance(usual_tolerance);
    clp_.setMaximumIterations(usual_iterations);
  }

  Width width_;
  CostScale scale_;
  Deadline deadline_;
  ClpSimplex clp_;
  bool keeps_work_areas_ = false;
  long iterations_ = 0;
};

}  // namespace

std::unique_ptr<LpSolver> make_lp_solver(const Model& model, const Deadline& deadline, Width width) {
  return std::make_unique<ClpLp>(model, deadline, width);
}

}  // namespace geocut::milp
