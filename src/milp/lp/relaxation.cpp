#include "milp/lp/relaxation.hpp"

#include "milp/model/compensated_sum.hpp"

namespace geocut::milp {
namespace {

/// The least total violation of the rows. Its duals are a ray if that is above 0.
Model elastic_model(const Model& model) {
  Model elastic;
  for (const Variable& variable : model.variables()) elastic.add_continuous(variable.lower, variable.upper);
  for (Row row : model.rows()) {
    for (const double factor : {1, -1}) row.terms.push_back({elastic.add_continuous(0, infinity, 1), factor});
    elastic.rows().push_back(std::move(row));
  }
  return elastic;
}

/// The directions that no row or bound ends, within a box.
Model recession_cone(const Model& model) {
  Model cone;
  for (const Variable& variable : model.variables()) {
    const bool is_boxed = std::isfinite(variable.upper - variable.lower);
    cone.add_continuous(std::isinf(variable.lower) ? -1 : 0, std::isinf(variable.upper) ? 1 : 0,
                        is_boxed ? 0 : variable.objective);
  }
  for (const Row& row : model.rows()) {
    Row through_zero{{}, std::isinf(row.lower) ? -infinity : 0, std::isinf(row.upper) ? infinity : 0};
    std::ranges::copy_if(row.terms, std::back_inserter(through_zero.terms), [&](const Term& term) {
      return cone.variables()[index(term.var)].lower < cone.variables()[index(term.var)].upper;
    });
    if (!through_zero.terms.empty()) cone.rows().push_back(std::move(through_zero));
  }
  return cone;
}

}  // namespace

Relaxation::Relaxation(const Model& model, const Deadline& deadline, Width width)
    : model_(&model), deadline_(deadline), width_(width), solver_(make_lp_solver(model, deadline, width)) {}

Relaxation::Relaxation(Model&& model, const Deadline& deadline, Width width)
    : own_(std::move(model)),
      model_(&*own_),
      deadline_(deadline),
      width_(width),
      solver_(make_lp_solver(*own_, deadline, width)) {}

Model& Relaxation::own_model() {
  if (!own_) model_ = &own_.emplace(*model_);
  return *own_;
}

void Relaxation::add_rows(const Rows& rows) {
  Rows& all = own_model().rows();
  all.insert(all.end(), rows.begin(), rows.end());
  solver_->add_rows(rows);
}

void Relaxation::set_bounds(Var var, double lower, double upper) {
  Variable& variable = own_model().variable(var);
  variable.lower = lower;
  variable.upper = upper;
  solver_->set_bounds(var, lower, upper);
}

LpStatus Relaxation::solve() {
  status_ = solver_->solve(Algorithm::dual);
  if (status_ == LpStatus::infeasible && !find_ray()) status_ = LpStatus::stopped;
  return status_;
}

bool Relaxation::find_ray() {
  ray_ = solver_->ray();
  if (refutes(*model_, ray_, point())) return true;
  std::ranges::transform(ray_, ray_.begin(), std::negate());
  if (refutes(*model_, ray_, point())) return true;
  const std::unique_ptr<LpSolver> elastic = make_lp_solver(elastic_model(*model_), deadline_, width_);
  elastic->set_basis(basis());
  elastic->solve(Algorithm::primal);
  ray_ = elastic->duals();
  return refutes(*model_, ray_, point());
}

DualBound Relaxation::dual_bound() {
  DualBound found = safe_bound(*model_, duals(), point());
  if (std::isfinite(found.bound) || status_ != LpStatus::optimal) return found;
  const Basis before = basis();
  if (solver_->solve(Algorithm::refine) == LpStatus::optimal) return safe_bound(*model_, duals(), point());
  // The caller was told that the point is optimal, and so takes it for feasible.
  set_basis(before);
  solver_->solve(Algorithm::dual);
  return found;
}

std::vector<double> improving_ray(const Model& model, const Deadline& deadline) {
  const Model cone = recession_cone(model);
  if (cone.least_cost() == 0) return {};
  const std::unique_ptr<LpSolver> lp = make_lp_solver(cone, deadline, Width::wide);
  if (lp->solve(Algorithm::dual) != LpStatus::optimal) return {};
  std::vector<double> ray;
  CompensatedSum cost;
  for (const Variable& variable : cone.variables()) {
    const double entry = std::clamp(lp->point()[Var{length(ray)}], variable.lower, variable.upper);
    ray.push_back(std::abs(entry) < tolerance::dual_noise_share ? 0 : entry);
    cost.add_product(variable.objective, ray.back());
  }
  const bool gains = cost.value() < -tolerance::ray_share * cost.size();
  return gains && std::ranges::none_of(cone.rows(), [&](const Row& row) { return ends_ray(row, ray); })
             ? ray
             : std::vector<double>();
}

bool ends_ray(const Row& row, Point ray) {
  CompensatedSum slope;
  for (const auto [var, factor] : row.terms) slope.add_product(ray[var], factor);
  return std::abs(slope.value()) > tolerance::ray_share * slope.size() &&
         std::isfinite(slope.value() > 0 ? row.upper : row.lower);
}

}  // namespace geocut::milp
