#include "milp/presolve/reduced_model.hpp"

#include "milp/model/activity.hpp"

namespace geocut::milp {

void substitute(Row& row, const IntList& position, const std::vector<double>& values) {
  Sum fixed;
  bool moves = false;
  std::size_t kept = 0;
  for (const Term term : row.terms) {
    const int var = index(term.var);
    if (position[var] >= 0) {
      row.terms[kept++] = {Var{position[var]}, term.factor};
    } else if (values[var] != 0) {
      fixed.add(-term.factor * values[var]);
      moves = true;
    }
  }
  row.terms.resize(kept);
  if (2 * kept < row.terms.capacity()) row.terms.shrink_to_fit();
  const auto moved = [&](double side, double outwards) {
    Sum sum = fixed;
    sum.add(side);
    return std::isinf(side) || !moves ? side : sum.value() + outwards * sum.full_error();
  };
  row.lower = moved(row.lower, -1);
  row.upper = moved(row.upper, 1);
}

ReducedModel::ReducedModel(Model origin, Basis start)
    : model(std::move(origin)),
      basis(std::move(start)),
      vars_(first_numbers(model.size())),
      rows_(first_numbers(length(model.rows()))),
      position_(vars_),
      values_(vars_.size()) {
  basis.resize(model);
}

std::optional<ReducedModel> ReducedModel::gathered(Model columns, int row_count,
                                                   const std::function<Row(int)>& row_at) {
  ReducedModel reduced(std::move(columns));
  if (!reduced.compact()) return std::nullopt;
  for (int at = 0; at < row_count; ++at) {
    Row row = row_at(at);
    substitute(row, reduced.position_, reduced.values_);
    if (is_implied(row, reduced.model.variables())) continue;
    reduced.model.rows().push_back(std::move(row));
    reduced.rows_.push_back(at);
  }
  reduced.basis.resize(reduced.model);
  return reduced;
}

bool ReducedModel::compact() {
  IntList kept;
  IntList position(model.size(), -1);
  std::vector<double> values(model.size());
  for (int var = 0; var < model.size(); ++var) {
    const Variable& variable = model.variables()[var];
    if (variable.lower > variable.upper) return false;
    if (variable.lower < variable.upper || (keeps_basis && basis.is_basic(var))) {
      position[var] = length(kept);
      kept.push_back(var);
    } else {
      values_[vars_[var]] = values[var] = variable.lower;
      model.add_constant(variable.objective * variable.lower);
    }
    position_[vars_[var]] = position[var];
  }
  if (length(kept) < model.size()) {
    for (Row& row : model.rows()) substitute(row, position, values);
    model.variables() = pick(model.variables(), kept);
    vars_ = pick(vars_, kept);
    basis.columns = pick(basis.columns, kept);
  }
  IntList implied;
  for (int at = 0; at < length(model.rows()); ++at) {
    const Row& row = model.rows()[at];
    if (row.terms.empty() && (row.lower > tolerance::side || row.upper < -tolerance::side)) return false;
    if (row.terms.empty() || is_implied(row, model.variables())) implied.push_back(at);
  }
  drop_rows(implied);
  return true;
}

void ReducedModel::drop_rows(IntList dropped) {
  if (keeps_basis)
    std::erase_if(dropped, [&](int row) { return !basis.is_slack(row) && !model.rows()[row].terms.empty(); });
  const auto drop_from = [&](auto& items) {
    int kept = 0;
    auto next = dropped.begin();
    for (int at = 0; at < length(items); ++at) {
      if (next != dropped.end() && *next == at) {
        ++next;
      } else {
        std::swap(items[kept++], items[at]);
      }
    }
    items.resize(kept);
  };
  drop_from(model.rows());
  drop_from(basis.rows);
  drop_from(rows_);
}

void ReducedModel::add_cut(Row cut) {
  model.add(std::move(cut));
  basis.resize(model);
}

Row ReducedModel::restricted(const Row& row) const {
  Row result = row;
  substitute(result, position_, values_);
  return result;
}

Row ReducedModel::in_origin(Row row) const {
  for (Term& term : row.terms) term.var = Var{vars_[index(term.var)]};
  return row;
}

std::vector<double> ReducedModel::expanded(Point point) const {
  std::vector<double> values = values_;
  for (int var = 0; var < length(vars_); ++var) values[vars_[var]] = point[Var{var}];
  return values;
}

}  // namespace geocut::milp
