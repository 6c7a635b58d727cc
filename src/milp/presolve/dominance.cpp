#include "milp/presolve/dominance.hpp"

#include "base/subsets.hpp"
#include "milp/model/activity.hpp"
#include "milp/presolve/tightening.hpp"

namespace geocut::milp {
namespace {

/// How much a rising variable uses up of a row, or -1 if the row may need it to rise.
double harm_of(double factor, const Row& row) {
  if (factor == 0) return 0;
  return std::isinf(factor > 0 ? row.lower : row.upper) ? std::abs(factor) : -1;
}

struct Column {
  IntList covered;
  std::vector<std::pair<int, double>> harms;  ///< by row
  bool only_covers = true;

  [[nodiscard]] bool harms_no_more_than(const Column& other) const {
    auto theirs = other.harms.begin();
    return std::ranges::all_of(harms, [&](const std::pair<int, double>& harm) {
      while (theirs != other.harms.end() && theirs->first < harm.first) ++theirs;
      return theirs != other.harms.end() && theirs->first == harm.first && theirs->second >= harm.second;
    });
  }
};

std::vector<Column> columns_of(const Model& model, int own_rows) {
  std::vector<Column> columns;
  columns.reserve(model.size());
  for (const Variable& variable : model.variables())
    columns.push_back({{}, {}, is_binary(variable) && variable.objective >= 0});
  for (int at = 0; at < own_rows; ++at) {
    const Row& row = model.rows()[at];
    const bool covering = is_covering(row, model.variables());
    if (!covering && is_implied(row, model.variables())) continue;
    for (const Term& term : row.terms) {
      Column& column = columns[index(term.var)];
      if (covering) {
        column.covered.push_back(at);
      } else if (const double harm = harm_of(term.factor, row); harm >= 0) {
        column.harms.emplace_back(at, harm);
      } else {
        column.only_covers = false;
      }
    }
  }
  return columns;
}

void drop_implied_rows(ReducedModel& reduced, const Deadline& deadline) {
  IntList covering;
  IntLists sets;
  for (int at = 0; at < length(reduced.rows()); ++at) {
    const Row& row = reduced.model.rows()[at];
    if (!is_covering(row, reduced.model.variables())) continue;
    covering.push_back(at);
    IntList& set = sets.emplace_back();
    for (const Term& term : row.terms) set.push_back(index(term.var));
  }
  if (sets.empty()) return;
  for (const int kept : minimal_sets(sets, reduced.model.size(), deadline)) covering[kept] = -1;
  std::erase(covering, -1);
  reduced.drop_rows(covering);
}

}  // namespace

bool is_covering(const Row& row, const Variables& variables) {
  return row.lower > tolerance::integrality && std::isinf(row.upper) &&
         std::ranges::all_of(row.terms, [&](const Term& term) {
           const Variable& variable = variables[index(term.var)];
           return term.factor >= row.lower && variable.integer && variable.lower == 0 && variable.upper <= 1;
         });
}

ReducedModel Dominance::first_reduction(const Model& model, const Deadline& deadline) {
  const IntList dominated = dominated_columns(model, length(model.rows()), first_numbers(model.size()), deadline);
  Model columns;
  columns.variables() = model.variables();
  columns.add_constant(model.constant());
  for (const int var : dominated) columns.variables()[var].upper = 0;
  std::optional<ReducedModel> reduced =
      ReducedModel::gathered(std::move(columns), length(model.rows()), [&](int at) { return model.rows()[at]; });
  return reduced ? *std::move(reduced) : ReducedModel(model);
}

bool Dominance::reduce(ReducedModel& reduced, bool of_columns, const Deadline& deadline) {
  while (tighten(reduced, deadline)) {
    drop_implied_rows(reduced, deadline);
    const IntList dominated =
        of_columns ? dominated_columns(reduced.model, length(reduced.rows()), reduced.vars(), deadline) : IntList();
    if (dominated.empty()) return true;
    for (const int var : dominated) reduced.model.variables()[var].upper = 0;
  }
  return false;
}

IntList Dominance::dominated_columns(const Model& model, int own_rows, const IntList& names, const Deadline& deadline) {
  const Variables& variables = model.variables();
  if (std::ranges::none_of(model.rows(), [&](const Row& row) { return is_covering(row, variables); })) return {};
  std::vector<Column> columns = columns_of(model, own_rows);
  IntList order = first_numbers(model.size());
  std::erase_if(order, [&](int var) { return !columns[var].only_covers; });
  // Of columns with the same rows the first stays.
  sort_by(order, [&](int var) { return std::pair(variables[var].objective, columns[var].harms.size()); });
  IntLists sets;
  sets.reserve(order.size());
  for (const int var : order) sets.push_back(std::move(columns[var].covered));
  IntList rival_of(order.size(), -1);
  const IntList kept = maximal_sets(sets, own_rows, deadline, [&](int old, int rival) {
    const bool may = variables[order[rival]].objective <= variables[order[old]].objective &&
                     columns[order[rival]].harms_no_more_than(columns[order[old]]);
    if (may) rival_of[old] = names[order[rival]];
    return may;
  });
  IntList dominated;
  for (int at = 0; at < length(order); ++at) {
    if (sorted_contains(kept, at)) continue;
    dominated.push_back(order[at]);
    Role& dropped = role(names[order[at]]);
    dropped.is_dropped = true;
    dropped.rival = rival_of[at];
    if (rival_of[at] >= 0) ++role(rival_of[at]).replaces;
  }
  std::ranges::sort(dominated);
  return dominated;
}

Dominance::Role& Dominance::role(int var) {
  if (var >= length(roles_)) roles_.resize(var + 1);
  return roles_[var];
}

bool Dominance::survives(const Row& cut, const Variables& variables) const {
  const auto factor_of = [&](int var) {
    const auto term = std::ranges::lower_bound(cut.terms, Var{var}, {}, &Term::var);
    return term != cut.terms.end() && index(term->var) == var ? term->factor : 0;
  };
  const bool covering = is_covering(cut, variables);
  // A rival that the cut harms may stand only for columns that it harms too.
  int unmatched = 0;
  for (const auto [var, own] : cut.terms) {
    if (index(var) >= length(roles_)) break;
    const Role& known = roles_[index(var)];
    if (known.is_settled) return false;
    unmatched += known.replaces;
    if (!known.is_dropped) continue;
    const double rivals = factor_of(known.rival);
    const bool stays_replaced =
        covering ? rivals > 0 : harm_of(rivals, cut) >= 0 && harm_of(own, cut) >= harm_of(rivals, cut);
    if (!stays_replaced) return false;
    unmatched -= rivals != 0 ? 1 : 0;
  }
  return covering || unmatched == 0;
}

}  // namespace geocut::milp
