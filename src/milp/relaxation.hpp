#pragma once

#include <memory>

#include "base/lists.hpp"
#include "milp/model.hpp"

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

/// A model's linear relaxation on Clp, solved again from its last basis as rows and bounds change. Values, duals and
/// reduced costs are in the model's own sense.
class Relaxation {
 public:
  Relaxation(const Model& model, const Deadline& deadline);
  Relaxation(const Relaxation& other);
  ~Relaxation();

  void add_rows(const Rows& rows);
  void add_columns(const std::vector<LpColumn>& columns);
  void set_range(int row, double lower, double upper);
  void set_objective(Var var, double objective);
  void remove_rows(const IntList& rows);
  void remove_columns(const IntList& columns);
  void set_bounds(Var var, double lower, double upper);

  /// Lets `solve` stop once its objective is no better than this.
  void set_cutoff(double objective);

  /// It is `stopped` by the cutoff or by numerical trouble; throws OutOfTime.
  LpStatus solve(Algorithm algorithm = Algorithm::dual);

  [[nodiscard]] int row_count() const;
  [[nodiscard]] double objective() const;
  [[nodiscard]] Point point() const;
  [[nodiscard]] std::vector<double> duals() const;
  [[nodiscard]] bool is_slack(int row) const;
  [[nodiscard]] bool is_basic(Var var) const;

 private:
  struct Solver;
  std::unique_ptr<Solver> solver_;
};

}  // namespace geocut::milp
