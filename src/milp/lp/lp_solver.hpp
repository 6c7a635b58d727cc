#pragma once

#include <memory>

#include "milp/lp/basis.hpp"

namespace geocut::milp {

/// `stopped` stands for a limit, an unbounded LP, and numerical trouble.
enum class LpStatus { optimal, infeasible, stopped };
/// The barrier method ends in the middle of the optimal face, and leaves the basis as it was. `refine` is the primal
/// method with the finest tolerance on reduced costs.
enum class Algorithm { dual, primal, barrier, refine };
/// Wide numbers differ by so much that a solver's usual tolerances hide the small ones; see search/envelope.hpp.
enum class Width { narrow, wide };

/// A variable from 0 to `upper`, with its entries.
struct LpColumn {
  double objective;
  double upper;
  IntList rows;
  std::vector<double> factors;
};

/// An LP in a library's hands, which is solved again from its last basis as it changes. All that it says is a claim:
/// `Relaxation` turns claims into proofs. Values and duals are in the model's own sense.
class LpSolver {
 public:
  virtual ~LpSolver() = default;

  virtual void add_rows(const Rows& rows) = 0;
  virtual void add_columns(const std::vector<LpColumn>& columns) = 0;
  virtual void remove_rows(const IntList& rows) = 0;
  virtual void remove_columns(const IntList& columns) = 0;
  virtual void set_range(int row, double lower, double upper) = 0;
  virtual void set_bounds(Var var, double lower, double upper) = 0;
  virtual void set_bounds(const Variables& variables) = 0;
  virtual void set_objective(Var var, double objective) = 0;
  virtual void set_basis(const Basis& basis) = 0;
  /// Lets `solve` stop once its objective is no better than this.
  virtual void set_cutoff(double objective) = 0;
  /// The same after so many iterations.
  virtual void set_iteration_limit(std::optional<int> iterations) = 0;
  /// For an LP that is solved very often, and whose columns and costs stay as they are.
  virtual void keep_work_areas() = 0;

  /// Throws OutOfTime.
  virtual LpStatus solve(Algorithm algorithm) = 0;

  /// Of all solves so far.
  [[nodiscard]] virtual long iterations() const = 0;
  [[nodiscard]] virtual int row_count() const = 0;
  [[nodiscard]] virtual double objective() const = 0;
  [[nodiscard]] virtual Point point() const = 0;
  [[nodiscard]] virtual std::vector<double> duals() const = 0;
  /// After the status `infeasible`, a multiplier for each row that shows it, with either sign. It may be empty.
  [[nodiscard]] virtual std::vector<double> ray() const = 0;
  [[nodiscard]] virtual Basis basis() const = 0;
  /// Right after an optimal solve that kept its work areas: the row of the basis' inverse for a basic variable. It is
  /// empty for another.
  [[nodiscard]] virtual std::vector<double> inverse_row(Var var) = 0;
};

/// Loads the model's linear relaxation. A back end defines this.
std::unique_ptr<LpSolver> make_lp_solver(const Model& model, const Deadline& deadline, Width width = Width::narrow);

}  // namespace geocut::milp
