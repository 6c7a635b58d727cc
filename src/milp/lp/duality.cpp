#include "milp/lp/duality.hpp"

namespace geocut::milp {
namespace {

/// Clp takes a bound past this for infinite.
constexpr double unbounded = 1e27;
/// Over such a range, even the last digits of a reduced cost would spoil the bound.
constexpr double long_range = 1e5;
/// A reduced cost below this share of its terms is what the duals' own rounding left of 0.
constexpr double noise = 1e-12;

bool refutes(const ClpSimplex& clp, const double* ray) { return weak_duality(clp, ray, 0).bound > 0; }

/// The duals of the least total violation of the rows.
std::vector<double> elastic_duals(const ClpSimplex& clp) {
  ClpSimplex elastic(clp);
  for (int column = 0; column < clp.numberColumns(); ++column) elastic.setObjectiveCoefficient(column, 0);
  const int count = 2 * clp.numberRows();
  IntList rows;
  std::vector<double> factors;
  for (int slack = 0; slack < count; ++slack) {
    rows.push_back(slack / 2);
    factors.push_back(slack % 2 == 0 ? 1 : -1);
  }
  elastic.addColumns(count, nullptr, nullptr, std::vector<double>(count, 1).data(), first_numbers(count + 1).data(),
                     rows.data(), factors.data());
  elastic.setDualObjectiveLimit(COIN_DBL_MAX);
  elastic.primal();
  return {elastic.getRowPrice(), elastic.getRowPrice() + clp.numberRows()};
}

}  // namespace

DualBound weak_duality(const ClpSimplex& clp, const double* duals, double weight) {
  long double bound = 0;
  double size = 0;
  std::vector<double> used(clp.numberRows());
  for (int row = 0; row < clp.numberRows(); ++row) {
    const double side = duals[row] > 0 ? clp.getRowLower()[row] : clp.getRowUpper()[row];
    if (std::abs(side) >= unbounded || !std::isfinite(duals[row])) continue;
    used[row] = duals[row];
    bound += static_cast<long double>(used[row]) * side;
    size += std::abs(used[row] * side);
  }
  const CoinPackedMatrix& matrix = *clp.matrix();
  DualBound found{0, std::vector<double>(clp.numberColumns())};
  for (int column = 0; column < clp.numberColumns(); ++column) {
    long double reduced = weight * clp.getObjCoefficients()[column];
    double terms = std::abs(weight * clp.getObjCoefficients()[column]);
    for (CoinBigIndex at = matrix.getVectorFirst(column), end = matrix.getVectorLast(column); at < end; ++at) {
      const double dual = used[matrix.getIndices()[at]];
      reduced -= static_cast<long double>(dual) * matrix.getElements()[at];
      terms += std::abs(dual * matrix.getElements()[at]);
    }
    const double lower = clp.getColLower()[column];
    const double upper = clp.getColUpper()[column];
    double value = reduced > 0 ? lower : upper;
    if (upper - lower > long_range && std::abs(reduced) <= noise * terms) {
      value = std::clamp(clp.getColSolution()[column], lower, upper);
      size += 100 * terms * std::abs(value) * (1 - weight);
    } else if (std::abs(value) >= unbounded) {
      return {-infinity, std::vector<double>(clp.numberColumns())};
    } else {
      found.reduced_costs[column] = static_cast<double>(reduced);
    }
    bound += reduced * value;
    size += terms * std::abs(value);
  }
  // A ray must also clear the rounding of the rows' own numbers.
  found.bound = static_cast<double>(bound - (weight == 0 ? 1e-15 : 1e-17) * size);
  return found;
}

std::optional<std::vector<double>> farkas_ray(const ClpSimplex& clp) {
  if (const std::unique_ptr<double[]> given{clp.infeasibilityRay()}) {
    std::vector<double> ray(given.get(), given.get() + clp.numberRows());
    // Its sign depends on where Clp stopped.
    if (refutes(clp, ray.data())) return ray;
    std::ranges::transform(ray, ray.begin(), std::negate());
    if (refutes(clp, ray.data())) return ray;
  }
  const std::vector<double> ray = elastic_duals(clp);
  return refutes(clp, ray.data()) ? std::optional(ray) : std::nullopt;
}

}  // namespace geocut::milp
