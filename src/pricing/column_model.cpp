#include "pricing/column_model.hpp"

#include "base/memory.hpp"

namespace geocut::pricing {

milp::Rows ColumnModel::rows_from(int first) const {
  const Ranges ranges = formulation_.rows(decisions_);
  milp::Rows rows;
  for (int row = first; row < length(ranges); ++row) rows.push_back({{}, ranges[row].lower, ranges[row].upper});
  for (int var = 0; var < length(shapes_); ++var) {
    for (const auto [row, factor] : formulation_.column(shapes_[var]).entries) {
      if (row >= first) rows[row - first].terms.push_back({milp::Var{var}, factor});
    }
  }
  std::erase_if(rows, [](const milp::Row& row) {
    return (row.terms.empty() && row.lower <= 0 && row.upper >= 0) || (row.lower == -infinity && row.upper == infinity);
  });
  return rows;
}

milp::Model ColumnModel::master() {
  milp::Model model;
  for (const Shape& shape : shapes_) model.add_binary(weight_ * formulation_.column(shape).cost);
  for (milp::Row& row : rows_from(0)) model.add(std::move(row));
  master_rows_ = length(formulation_.rows(decisions_));
  return model;
}

Mixture mixture_of(const Shapes& shapes, milp::Point point) {
  Mixture used;
  for (int var = 0; var < length(shapes); ++var) {
    if (point[milp::Var{var}] > tolerance::support) used.push_back({&shapes[var], point[milp::Var{var}]});
  }
  return used;
}

milp::Rows ColumnModel::check(milp::Point candidate) {
  Mixture chosen = mixture_of(shapes_, candidate);
  std::erase_if(chosen, [](const Share& share) { return share.value < 0.5; });
  formulation_.separate(chosen);
  if (length(formulation_.rows(decisions_)) > master_rows_) {
    milp::Rows cuts = rows_from(master_rows_);
    std::erase_if(cuts, [&](const milp::Row& cut) { return cut.violation(candidate) < tolerance::separation; });
    if (!cuts.empty()) return cuts;
  }
  Shapes solution;
  for (const Share& share : chosen) solution.push_back(*share.shape);
  formulation_.offer(solution);
  return {};
}

Shapes all_shapes(const Formulation& formulation, Pricer& pricer, const std::string& instead) {
  constexpr double bytes_a_column = 2000;
  const Prices none{std::vector<double>(formulation.rows({}).size())};
  pricer.decide({});
  double bytes = 0;
  pricer.list(none, infinity, [&](const Shape& /*shape*/) { return (bytes += bytes_a_column) <= 2 * memory_budget(); });
  require_memory("a model with all columns", bytes, instead);
  Shapes shapes;
  pricer.list(none, infinity, [&](const Shape& shape) {
    shapes.push_back(shape);
    return true;
  });
  return shapes;
}

}  // namespace geocut::pricing
