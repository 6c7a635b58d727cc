// CoinUtils' writers take only a file name, round numbers, and end the process when a write fails.
#include <fmt/core.h>

#include <cmath>

#include "base/lists.hpp"
#include "milp/model/model.hpp"

namespace geocut::milp {
namespace {

constexpr double mps_infinity = 1e30;

std::string lp_terms(const Terms& terms) {
  std::string text;
  for (int k = 0; k < length(terms); ++k) {
    text += fmt::format("{} {} {} x{}", k % 8 == 7 ? "\n   " : "", terms[k].factor < 0 ? '-' : '+',
                        std::abs(terms[k].factor), index(terms[k].var));
  }
  return terms.empty() ? " 0 one" : text;
}

char mps_row_kind(const Row& row) {
  if (row.lower == row.upper) return 'E';
  return row.lower > -infinity ? 'G' : 'L';
}

std::string mps_columns(const Model& model) {
  std::vector<std::string> entries(model.size());
  for (int row = 0; row < length(model.rows()); ++row) {
    for (const Term& term : model.rows()[row].terms) {
      entries[index(term.var)] += fmt::format(" x{} r{} {}\n", index(term.var), row, term.factor);
    }
  }
  const double sign = cost_sign(model.sense());
  std::string text;
  bool among_integers = false;
  for (int var = 0; var < model.size(); ++var) {
    const Variable& variable = model.variables()[var];
    if (variable.integer != among_integers)
      text += among_integers ? " M 'MARKER' 'INTEND'\n" : " M 'MARKER' 'INTORG'\n";
    among_integers = variable.integer;
    text += fmt::format(" x{} cost {}\n{}", var, sign * variable.objective + 0.0, entries[var]);
  }
  if (among_integers) text += " M 'MARKER' 'INTEND'\n";
  return text + fmt::format(" one cost {}\n", sign * model.constant() + 0.0);
}

}  // namespace

std::string mps_text(const Model& model) {
  std::string kinds;
  std::string sides;
  std::string ranges;
  for (int at = 0; at < length(model.rows()); ++at) {
    const Row& row = model.rows()[at];
    const char kind = mps_row_kind(row);
    kinds += fmt::format(" {} r{}\n", kind, at);
    sides += fmt::format(" rhs r{} {}\n", at, kind == 'L' ? row.upper : row.lower);
    if (kind == 'G' && row.upper < infinity) ranges += fmt::format(" range r{} {}\n", at, row.upper - row.lower);
  }
  std::string bounds;
  for (int var = 0; var < model.size(); ++var) {
    const Variable& variable = model.variables()[var];
    if (variable.lower != 0) bounds += fmt::format(" LO bound x{} {}\n", var, std::max(variable.lower, -mps_infinity));
    bounds += fmt::format(" UP bound x{} {}\n", var, std::min(variable.upper, mps_infinity));
  }
  return fmt::format("{}NAME geocut FREE\nROWS\n N cost\n{}COLUMNS\n{}RHS\n{}{}{}BOUNDS\n{} FX bound one 1\nENDATA\n",
                     model.sense() == Sense::maximise ? "* The objective is negated: the problem maximises.\n" : "",
                     kinds, mps_columns(model), sides, ranges.empty() ? "" : "RANGES\n", ranges, bounds);
}

std::string lp_text(const Model& model) {
  Terms objective;
  std::string bounds;
  std::string integers;
  for (int var = 0; var < model.size(); ++var) {
    const Variable& variable = model.variables()[var];
    objective.push_back({Var{var}, variable.objective});
    bounds += fmt::format(" {} <= x{} <= {}\n", variable.lower, var, variable.upper);
    if (variable.integer) integers += fmt::format(" x{}\n", var);
  }
  std::string rows;
  for (int at = 0; at < length(model.rows()); ++at) {
    const Row& row = model.rows()[at];
    const std::string terms = lp_terms(row.terms);
    if (row.lower > -infinity)
      rows += fmt::format(" r{}:{} {} {}\n", at, terms, row.lower == row.upper ? "=" : ">=", row.lower);
    if (row.upper < infinity && row.upper != row.lower) rows += fmt::format(" u{}:{} <= {}\n", at, terms, row.upper);
  }
  return fmt::format("{}\n objective:{} {} {} one\nSubject To\n{} constant: one = 1\nBounds\n{}Generals\n{}End\n",
                     model.sense() == Sense::maximise ? "Maximize" : "Minimize",
                     objective.empty() ? "" : lp_terms(objective), model.constant() < 0 ? '-' : '+',
                     std::abs(model.constant()), rows, bounds, integers);
}

}  // namespace geocut::milp
