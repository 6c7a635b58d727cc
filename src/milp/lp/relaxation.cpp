#include "milp/lp/relaxation.hpp"

#include <ClpCholeskyBase.hpp>
#include <ClpDualRowSteepest.hpp>
#include <ClpInterior.hpp>

#include "milp/backends/coin/coin.hpp"
#include "milp/lp/duality.hpp"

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

}  // namespace

struct Relaxation::Solver {
  Solver(const Model& model, Deadline limit, Width numbers)
      : width(numbers), scale(model, width), deadline(std::move(limit)) {
    load(clp, model, scale, deadline);
    if (!has_uneven_rows(model)) clp.scaling(0);
    clp.setPerturbation(50);
    if (width == Width::wide) {
      clp.setPrimalTolerance(1e-9);
      // Clp can cycle on such numbers.
      clp.setMaximumIterations(1000 + 50 * (clp.numberRows() + clp.numberColumns()));
    }
    // Exact steepest edges from the start take about a sixth off a cover's tree, and are cheap on few rows.
    if (constexpr int few_rows = 2000; clp.numberRows() <= few_rows) {
      ClpDualRowSteepest exact(1);
      clp.setDualRowPivotAlgorithm(exact);
    }
  }

  Width width;
  CostScale scale;
  Deadline deadline;
  ClpSimplex clp;
  std::optional<std::vector<double>> ray;
};

Relaxation::Relaxation(const Model& model, const Deadline& deadline, Width width)
    : solver_(std::make_unique<Solver>(model, deadline, width)) {}

Relaxation::~Relaxation() = default;

void Relaxation::add_rows(const Rows& rows) { append_rows(solver_->clp, rows); }

void Relaxation::set_basis(const Basis& basis) { load_basis(solver_->clp, basis); }

void Relaxation::remove_columns(const IntList& columns) { solver_->clp.deleteColumns(length(columns), columns.data()); }

void Relaxation::set_cutoff(double objective) {
  solver_->clp.setDualObjectiveLimit(coin_bound(solver_->scale.cost(objective)));
}

void Relaxation::set_bounds(Var var, double lower, double upper) {
  solver_->clp.setColumnBounds(index(var), coin_bound(lower), coin_bound(upper));
}

void Relaxation::add_columns(const std::vector<LpColumn>& columns) {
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
    costs.push_back(column.objective * solver_->scale.factor());
  }
  if (!columns.empty())
    solver_->clp.addColumns(length(columns), nullptr, upper.data(), costs.data(), starts.data(), rows.data(),
                            factors.data());
}

void Relaxation::set_range(int row, double lower, double upper) {
  solver_->clp.setRowBounds(row, coin_bound(lower), coin_bound(upper));
}

void Relaxation::set_objective(Var var, double objective) {
  solver_->clp.setObjectiveCoefficient(index(var), objective * solver_->scale.factor());
}

LpStatus Relaxation::solve(Algorithm algorithm) {
  ClpSimplex& clp = solver_->clp;
  if (algorithm == Algorithm::barrier) {
    const bool solved = solve_by_barrier(clp);
    solver_->deadline.check();
    return solved ? LpStatus::optimal : LpStatus::stopped;
  }
  if (algorithm == Algorithm::primal) {
    clp.primal();
  } else {
    if (solver_->width == Width::narrow) crash_if_it_pays(clp);
    clp.dual();
  }
  solver_->deadline.check();
  if (clp.isProvenOptimal()) return LpStatus::optimal;
  solver_->ray = clp.isProvenPrimalInfeasible() && clp.secondaryStatus() != 1 ? farkas_ray(clp) : std::nullopt;
  solver_->deadline.check();
  return solver_->ray ? LpStatus::infeasible : LpStatus::stopped;
}

int Relaxation::row_count() const { return solver_->clp.numberRows(); }

double Relaxation::objective() const { return solver_->scale.objective(solver_->clp.objectiveValue()); }

Point Relaxation::point() const { return std::span(solver_->clp.getColSolution(), solver_->clp.numberColumns()); }

std::vector<double> Relaxation::duals() const {
  std::vector<double> duals(solver_->clp.getRowPrice(), solver_->clp.getRowPrice() + row_count());
  for (double& dual : duals) dual /= solver_->scale.factor();
  return duals;
}

const std::vector<double>& Relaxation::ray() const { return solver_->ray.value(); }

DualBound Relaxation::dual_bound() const {
  DualBound found = weak_duality(solver_->clp, solver_->clp.getRowPrice(), 1);
  found.bound = solver_->scale.objective(found.bound);
  for (double& reduced : found.reduced_costs) reduced /= solver_->scale.factor();
  return found;
}

Basis Relaxation::basis() const {
  const ClpSimplex& clp = solver_->clp;
  Basis basis;
  for (int column = 0; column < clp.numberColumns(); ++column) basis.columns.push_back(clp.getColumnStatus(column));
  for (int row = 0; row < clp.numberRows(); ++row) basis.rows.push_back(clp.getRowStatus(row));
  return basis;
}

bool Relaxation::is_basic(Var var) const { return solver_->clp.getColumnStatus(index(var)) == ClpSimplex::basic; }

}  // namespace geocut::milp
