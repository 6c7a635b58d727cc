// Cgl's generators for our own tree. Its knapsack covers can remove the optimum, and its probing uses the objective.
#include <CglFlowCover.hpp>
#include <CglGomory.hpp>
#include <CglMixedIntegerRounding2.hpp>
#include <OsiClpSolverInterface.hpp>
#include <OsiCuts.hpp>

#include "milp/backends/coin/coin.hpp"
#include "milp/cuts/library_cuts.hpp"
#include "milp/cuts/selection.hpp"

namespace geocut::milp {
namespace {

/// As `a x <= b`.
Row row_of(const OsiRowCut& cut) {
  const double sign = cut.ub() < tolerance::outside_infinity ? 1 : -1;
  Row row = at_most({}, sign > 0 ? cut.ub() : -cut.lb());
  for (int at = 0; at < cut.row().getNumElements(); ++at)
    row.terms.push_back({Var{cut.row().getIndices()[at]}, sign * cut.row().getElements()[at]});
  return row;
}

/// Rounding gets one row at a time: where it adds rows up, it can put a variable into a sum twice.
OsiCuts generated(const OsiSolverInterface& solver) {
  constexpr int longest_gomory_cut = 500;
  CglTreeInfo root;
  root.level = 0;
  root.pass = 1;
  root.formulation_rows = solver.getNumRows();
  CglGomory gomory;
  gomory.setLimitAtRoot(longest_gomory_cut);
  OsiCuts found;
  try {
    gomory.generateCuts(solver, found, root);
    CglMixedIntegerRounding2(1, true, 1).generateCuts(solver, found, root);
    CglFlowCover().generateCuts(solver, found, root);
  } catch (const CoinError&) {
    return {};
  }
  return found;
}

}  // namespace

Rows library_cuts(const Model& model, const Basis& basis, const Deadline& deadline) {
  OsiClpSolverInterface solver;
  solver.messageHandler()->setLogLevel(0);
  load(*solver.getModelPtr(), model, CostScale(model), deadline);
  for (int var = 0; var < model.size(); ++var) {
    if (model.variables()[var].integer) solver.setInteger(var);
  }
  load_basis(*solver.getModelPtr(), basis);
  solver.setWarmStart(nullptr);
  solver.resolve();
  deadline.check();
  if (!solver.isProvenOptimal()) return {};

  const OsiCuts found = generated(solver);
  Rows cuts;
  for (int at = 0; at < found.sizeRowCuts(); ++at) {
    if (std::optional<Row> cut = cleaned(row_of(found.rowCut(at)), model.variables())) cuts.push_back(std::move(*cut));
  }
  return cuts;
}

}  // namespace geocut::milp
