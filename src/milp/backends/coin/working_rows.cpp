#include "milp/backends/coin/working_rows.hpp"

#include "base/random.hpp"

namespace geocut::milp {
namespace {

constexpr int least_rows = 10'000;
constexpr int least_rows_a_column = 2;
constexpr int rows_a_round = 2000;
/// Later, slack rows stay, so that the rounds end.
constexpr int rounds_that_drop = 6;
/// Rows that are broken alike often share their columns, and one of them mends the others.
constexpr double scatter = 0.2;

/// The most broken first.
IntList broken_rows(const ClpSimplex& clp, const std::vector<bool>& is_working, Random& random) {
  std::vector<double> activities(clp.numberRows());
  clp.matrix()->times(clp.getColSolution(), activities.data());
  std::vector<std::pair<double, int>> broken;
  for (int row = 0; row < clp.numberRows(); ++row) {
    const double violation =
        std::max(clp.getRowLower()[row] - activities[row], activities[row] - clp.getRowUpper()[row]);
    if (violation > tolerance::separation && !is_working[row])
      broken.emplace_back(-violation * (1 + scatter * random.unit()), row);
  }
  std::ranges::sort(broken);
  IntList rows;
  for (const auto& [key, row] : broken) rows.push_back(row);
  return rows;
}

}  // namespace

bool has_very_many_rows(const ClpSimplex& clp) {
  return clp.numberRows() >= std::max(least_rows, least_rows_a_column * clp.numberColumns());
}

long approach_on_working_rows(ClpSimplex& clp, const Deadline& deadline) {
  if (!clp.statusExists()) clp.createStatus();
  const IntList columns = first_numbers(clp.numberColumns());
  std::vector<bool> is_working;
  for (int row = 0; row < clp.numberRows(); ++row) is_working.push_back(clp.getRowStatus(row) != ClpSimplex::basic);
  Random random(1);
  long iterations = 0;
  for (int round = 0; !deadline.passed(); ++round) {
    // Clp needs a row.
    is_working[0] = true;
    IntList rows = first_numbers(clp.numberRows());
    std::erase_if(rows, [&](int row) { return !is_working[row]; });
    ClpSimplex part(&clp, length(rows), rows.data(), length(columns), columns.data());
    const StopAtDeadline stop(deadline);
    part.passInEventHandler(&stop);
    part.setPerturbation(clp.perturbation());
    part.scaling(clp.scalingFlag());
    part.dual();
    iterations += part.numberIterations();

    for (const int column : columns) clp.setColumnStatus(column, part.getColumnStatus(column));
    std::copy_n(part.getColSolution(), columns.size(), clp.primalColumnSolution());
    for (int at = 0; at < length(rows); ++at) clp.setRowStatus(rows[at], part.getRowStatus(at));
    IntList broken = part.isProvenOptimal() ? broken_rows(clp, is_working, random) : IntList();
    if (broken.empty()) break;
    broken.resize(std::min(length(broken), rows_a_round));
    for (const int row : rows)
      is_working[row] = round >= rounds_that_drop || clp.getRowStatus(row) != ClpSimplex::basic;
    for (const int row : broken) is_working[row] = true;
  }
  return iterations;
}

}  // namespace geocut::milp
