#include "milp/backends/coin/coin.hpp"

#include <malloc.h>

#include <array>

#include "base/lists.hpp"

namespace geocut::milp {
namespace {

/// In the order of Basis::Status.
constexpr std::array clp_statuses{ClpSimplex::basic, ClpSimplex::atLowerBound, ClpSimplex::atUpperBound,
                                  ClpSimplex::isFixed, ClpSimplex::isFree};

/// Clp frees and allocates megabytes for every LP. Handing them back to the system each time can double a search's
/// time.
void keep_freed_memory() {
  [[maybe_unused]] static const int done =
      ::mallopt(M_TRIM_THRESHOLD, 256 << 20) + ::mallopt(M_MMAP_THRESHOLD, 32 << 20);
}

}  // namespace

CostScale::CostScale(const Model& model, Width width) : factor_(cost_sign(model.sense())), constant_(model.constant()) {
  // What the largest cost becomes. Beside a huge one, the small ones must stay above the tolerances.
  constexpr double usual_size = 1e4;
  constexpr double largest_size = 1e9;
  constexpr double least_size = 100;
  constexpr double largest_unscaled = 1e6;
  double largest = 0;
  for (const Variable& variable : model.variables()) largest = std::max(largest, std::abs(variable.objective));
  integral_ = model.has_integral_objective() && largest < largest_unscaled;
  if (integral_) return;
  const double wanted = width == Width::wide
                            ? std::clamp(least_size * largest / model.least_cost(), usual_size, largest_size)
                            : usual_size;
  factor_ *= std::exp2(std::round(std::log2(wanted / largest)));
}

double CostScale::increment(double cost) const {
  if (integral_) return tolerance::almost_a_step;
  return std::max(tolerance::improvement_share * std::abs(cost + constant_ * factor_), tolerance::cbc_increment);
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
  if (!scale.is_integral()) clp.setPrimalTolerance(tolerance::lp_feasibility);
  const StopAtDeadline stop(deadline);
  clp.passInEventHandler(&stop);
}

void load_basis(ClpSimplex& clp, const Basis& basis) {
  clp.createStatus();
  int room = length(basis.rows);
  for (int row = 0; row < length(basis.rows); ++row) {
    clp.setRowStatus(row, clp_statuses[static_cast<int>(basis.rows[row])]);
    room -= basis.is_slack(row) ? 1 : 0;
  }
  // Clp fills a basis that is too small with slacks, but does not cut one down that is too large.
  for (int column = 0; column < length(basis.columns); ++column) {
    const Basis::Status status = basis.columns[column];
    const bool fits = status == Basis::Status::basic ? room-- > 0 : status == Basis::Status::at_upper;
    if (fits) clp.setColumnStatus(column, clp_statuses[static_cast<int>(status)]);
    // A huge bound mostly stands for none, and a value there would drown the others.
    const bool has_only_near_upper =
        clp.columnLower()[column] <= -tolerance::wide_value && clp.columnUpper()[column] < tolerance::wide_value;
    if (!fits && has_only_near_upper) clp.setColumnStatus(column, ClpSimplex::atUpperBound);
  }
}

Basis basis_of(const ClpSimplex& clp) {
  const auto own = [](ClpSimplex::Status status) {
    return static_cast<Basis::Status>(std::find(clp_statuses.begin(), clp_statuses.end() - 1, status) -
                                      clp_statuses.begin());
  };
  Basis basis;
  for (int column = 0; column < clp.numberColumns(); ++column)
    basis.columns.push_back(own(clp.getColumnStatus(column)));
  for (int row = 0; row < clp.numberRows(); ++row) basis.rows.push_back(own(clp.getRowStatus(row)));
  return basis;
}

bool has_uneven_rows(const Model& model) {
  constexpr double even_span = 16;
  return std::ranges::any_of(model.rows(), [](const Row& row) {
    double least = 1;
    double most = 0;
    for (const Term& term : row.terms) {
      least = std::min(least, std::abs(term.factor));
      most = std::max(most, std::abs(term.factor));
    }
    return most > even_span * least;
  });
}

ClpSolve quiet_dual_simplex() {
  ClpSolve options;
  options.setSolveType(ClpSolve::useDual);
  options.setSpecialOption(2, 1);
  return options;
}

}  // namespace geocut::milp
