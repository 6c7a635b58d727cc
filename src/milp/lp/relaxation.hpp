#pragma once

#include <memory>

#include "milp/model/width.hpp"
#include "milp/presolve/reduced_model.hpp"

namespace geocut::milp {

enum class LpStatus { optimal, infeasible, stopped };
/// The barrier method ends in the middle of the optimal face, and leaves the basis as it was.
enum class Algorithm { dual, primal, barrier };

/// A variable from 0 to `upper`, with its entries.
struct LpColumn {
  double objective;
  double upper;
  IntList rows;
  std::vector<double> factors;
};

/// What some duals prove of a minimised LP, whatever Clp's tolerances did to them.
struct DualBound {
  double bound = -infinity;
  /// Each step of a variable away from its cheaper bound adds this much, in absolute value, to the bound.
  std::vector<double> reduced_costs;
};

/// A model's linear relaxation on Clp, solved again from its last basis as rows and bounds change. Values, duals and
/// reduced costs are in the model's own sense.
class Relaxation {
 public:
  Relaxation(const Model& model, const Deadline& deadline, Width width = Width::narrow);
  Relaxation(const Relaxation&) = delete;
  ~Relaxation();

  void add_rows(const Rows& rows);
  void add_columns(const std::vector<LpColumn>& columns);
  void set_range(int row, double lower, double upper);
  void set_objective(Var var, double objective);
  void set_basis(const Basis& basis);
  void remove_columns(const IntList& columns);
  void set_bounds(Var var, double lower, double upper);

  /// Lets `solve` stop once its objective is no better than this.
  void set_cutoff(double objective);

  /// It is `infeasible` only by a checked Farkas ray, and `stopped` by the cutoff or by numerical trouble. Throws
  /// OutOfTime.
  LpStatus solve(Algorithm algorithm = Algorithm::dual);

  [[nodiscard]] int row_count() const;
  [[nodiscard]] double objective() const;
  [[nodiscard]] Point point() const;
  [[nodiscard]] std::vector<double> duals() const;
  /// After the status `infeasible`.
  [[nodiscard]] const std::vector<double>& ray() const;
  [[nodiscard]] DualBound dual_bound() const;
  [[nodiscard]] Basis basis() const;
  [[nodiscard]] bool is_basic(Var var) const;

 private:
  struct Solver;
  std::unique_ptr<Solver> solver_;
};

}  // namespace geocut::milp
