#include "milp/backends/coin/coin.hpp"

#include <malloc.h>

#include "base/lists.hpp"

namespace geocut::milp {
namespace {

/// Clp frees and allocates megabytes for every LP. Handing them back to the system each time can double a search's
/// time.
void keep_freed_memory() {
  [[maybe_unused]] static const int done =
      ::mallopt(M_TRIM_THRESHOLD, 256 << 20) + ::mallopt(M_MMAP_THRESHOLD, 32 << 20);
}

}  // namespace

CostScale::CostScale(const Model& model, Width width) : factor_(cost_sign(model.sense())), constant_(model.constant()) {
  double largest = 0;
  double least = infinity;
  for (const Variable& variable : model.variables()) {
    largest = std::max(largest, std::abs(variable.objective));
    if (variable.objective != 0) least = std::min(least, std::abs(variable.objective));
  }
  integral_ = model.has_integral_objective() && largest < 1e6;
  // Beside a huge cost, the small ones must stay above the tolerances.
  const double wanted = width == Width::wide ? std::clamp(100 * largest / least, 1e4, 1e9) : 1e4;
  if (!integral_) factor_ *= std::exp2(std::round(std::log2(wanted / largest)));
}

double CostScale::increment(double cost) const {
  // Just under 1 leaves room for the error of an LP's value.
  return integral_ ? 0.999 : std::max(1e-9 * std::abs(cost + constant_ * factor_), 1e-9);
}

void append_rows(ClpSimplex& clp, const Rows& rows) {
  std::vector<CoinBigIndex> starts{0};
  IntList columns;
  std::vector<double> factors;
  std::vector<double> lower;
  std::vector<double> upper;
  for (const Row& row : rows) {
    for (const Term& term : row.terms) {
      columns.push_back(index(term.var));
      factors.push_back(term.factor);
    }
    starts.push_back(length(columns));
    lower.push_back(coin_bound(row.lower));
    upper.push_back(coin_bound(row.upper));
  }
  if (!rows.empty())
    clp.addRows(length(rows), lower.data(), upper.data(), starts.data(), columns.data(), factors.data());
}

void load(ClpSimplex& clp, const Model& model, const CostScale& scale, const Deadline& deadline) {
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> costs;
  for (const Variable& variable : model.variables()) {
    lower.push_back(coin_bound(variable.lower));
    upper.push_back(coin_bound(variable.upper));
    costs.push_back(variable.objective * scale.factor());
  }
  const std::vector<CoinBigIndex> no_entries(model.size() + 1);
  keep_freed_memory();
  clp.setLogLevel(0);
  clp.loadProblem(model.size(), 0, no_entries.data(), nullptr, nullptr, lower.data(), upper.data(), costs.data(),
                  nullptr, nullptr);
  append_rows(clp, model.rows());
  if (!scale.is_integral()) clp.setPrimalTolerance(1e-9);
  const StopAtDeadline stop(deadline);
  clp.passInEventHandler(&stop);
}

void load_basis(ClpSimplex& clp, const Basis& basis) {
  clp.createStatus();
  int room = length(basis.rows);
  for (int row = 0; row < length(basis.rows); ++row) {
    clp.setRowStatus(row, static_cast<ClpSimplex::Status>(basis.rows[row]));
    room -= basis.rows[row] == ClpSimplex::basic ? 1 : 0;
  }
  // Clp fills a basis that is too small with slacks, but does not cut one down that is too large.
  for (int column = 0; column < length(basis.columns); ++column) {
    const auto status = static_cast<ClpSimplex::Status>(basis.columns[column]);
    const bool fits = status == ClpSimplex::basic ? room-- > 0 : status == ClpSimplex::atUpperBound;
    if (fits) clp.setColumnStatus(column, status);
  }
}

ClpSolve quiet_dual_simplex() {
  ClpSolve options;
  options.setSolveType(ClpSolve::useDual);
  options.setSpecialOption(2, 1);
  return options;
}

}  // namespace geocut::milp
