#include "milp/relaxation.hpp"

#include "milp/coin.hpp"

namespace geocut::milp {

struct Relaxation::Solver {
  Solver(const Model& model, Deadline limit) : scale(model), deadline(std::move(limit)) {
    load(clp, model, scale, deadline);
    clp.scaling(0);
    clp.setPerturbation(50);
  }

  CostScale scale;
  Deadline deadline;
  ClpSimplex clp;
};

Relaxation::Relaxation(const Model& model, const Deadline& deadline)
    : solver_(std::make_unique<Solver>(model, deadline)) {}

Relaxation::Relaxation(const Relaxation& other) : solver_(std::make_unique<Solver>(*other.solver_)) {}

Relaxation::~Relaxation() = default;

void Relaxation::add_rows(const Rows& rows) { append_rows(solver_->clp, rows); }

void Relaxation::remove_rows(const IntList& rows) { solver_->clp.deleteRows(length(rows), rows.data()); }

void Relaxation::remove_columns(const IntList& columns) { solver_->clp.deleteColumns(length(columns), columns.data()); }

void Relaxation::set_cutoff(double objective) {
  solver_->clp.setDualObjectiveLimit(coin_bound(solver_->scale.cost(objective)));
}

void Relaxation::set_bounds(Var var, double lower, double upper) {
  solver_->clp.setColumnBounds(index(var), coin_bound(lower), coin_bound(upper));
}

LpStatus Relaxation::solve() {
  ClpSimplex& clp = solver_->clp;
  clp.dual();
  solver_->deadline.check();
  if (clp.isProvenOptimal()) return LpStatus::optimal;
  return clp.isProvenPrimalInfeasible() && clp.secondaryStatus() != 1 ? LpStatus::infeasible : LpStatus::stopped;
}

int Relaxation::row_count() const { return solver_->clp.numberRows(); }

double Relaxation::objective() const { return solver_->scale.objective(solver_->clp.objectiveValue()); }

Point Relaxation::point() const { return std::span(solver_->clp.getColSolution(), solver_->clp.numberColumns()); }

std::vector<double> Relaxation::duals() const {
  std::vector<double> duals(solver_->clp.getRowPrice(), solver_->clp.getRowPrice() + row_count());
  for (double& dual : duals) dual /= solver_->scale.factor();
  return duals;
}

bool Relaxation::is_slack(int row) const { return solver_->clp.getRowStatus(row) == ClpSimplex::basic; }

bool Relaxation::is_basic(Var var) const { return solver_->clp.getColumnStatus(index(var)) == ClpSimplex::basic; }

}  // namespace geocut::milp
