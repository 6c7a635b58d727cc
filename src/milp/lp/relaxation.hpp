#pragma once

#include "milp/lp/lp_solver.hpp"
#include "milp/lp/safe_bound.hpp"

namespace geocut::milp {

/// A model's linear relaxation, with every claim of its LP solver checked against the model itself.
class Relaxation {
 public:
  /// The model must outlive it, and is copied only once the relaxation changes.
  Relaxation(const Model& model, const Deadline& deadline, Width width = Width::narrow);
  Relaxation(Model&& model, const Deadline& deadline, Width width = Width::narrow);
  Relaxation(const Relaxation&) = delete;

  void add_rows(const Rows& rows);
  void set_bounds(Var var, double lower, double upper);
  void set_basis(const Basis& basis) { solver_->set_basis(basis); }
  /// Lets `solve` stop once its objective is no better than this.
  void set_cutoff(double objective) { solver_->set_cutoff(objective); }

  /// For the model's owner, who may change it if the solver gets the same changes.
  [[nodiscard]] LpSolver& solver() { return *solver_; }

  /// It is `infeasible` only by a checked ray. Throws OutOfTime.
  LpStatus solve();
  /// The bound that the last duals prove. If an optimal LP's prove none, it is solved on with finer tolerances.
  DualBound dual_bound();

  /// The solver's own value, which proves nothing.
  [[nodiscard]] double objective() const { return solver_->objective(); }
  [[nodiscard]] long iterations() const { return solver_->iterations(); }
  [[nodiscard]] Point point() const { return solver_->point(); }
  [[nodiscard]] std::vector<double> duals() const { return solver_->duals(); }
  /// After the status `infeasible`.
  [[nodiscard]] const std::vector<double>& ray() const { return ray_; }
  [[nodiscard]] Basis basis() const { return solver_->basis(); }

 private:
  Model& own_model();
  bool find_ray();

  std::optional<Model> own_;
  const Model* model_;
  Deadline deadline_;
  Width width_;
  std::unique_ptr<LpSolver> solver_;
  LpStatus status_ = LpStatus::stopped;
  std::vector<double> ray_;
};

/// A direction in which a minimised model's rows and bounds let its cost fall without end, or nothing if none is found.
/// Its largest entry is about 1.
std::vector<double> improving_ray(const Model& model, const Deadline& deadline);
/// Whether going far enough in this direction violates the row.
bool ends_ray(const Row& row, Point ray);

}  // namespace geocut::milp
