#include "milp/cuts/selection.hpp"

#include "base/lists.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

constexpr double most_parallelism = 0.5;

/// Up to here, the usual slack also covers what an error in a factor does to its term.
constexpr double ordinary_reach = 100;

double norm_of(const Row& cut) {
  double squares = 0;
  for (const Term& term : cut.terms) squares += term.factor * term.factor;
  return std::sqrt(squares);
}

}  // namespace

std::optional<Row> cleaned(const Row& cut, const Variables& variables) {
  double largest = 0;
  for (const Term& term : cut.terms) largest = std::max(largest, std::abs(term.factor));
  if (largest == 0) return std::nullopt;
  const double scale = std::exp2(-std::ilogb(largest));
  Row row = at_most({}, scale * cut.upper);
  double size = 1 + std::abs(row.upper);
  for (const Term& term : cut.terms) {
    const Variable& variable = variables[index(term.var)];
    const double factor = scale * term.factor;
    if (std::abs(factor) >= tolerance::least_cut_factor) {
      const double reach = std::max(-variable.lower, variable.upper);
      if (reach > tolerance::long_range) return std::nullopt;
      row.terms.push_back({term.var, factor});
      size += std::abs(factor) * std::max(1.0, reach / ordinary_reach);
    } else if (factor != 0) {
      row.upper -= factor * (factor > 0 ? variable.lower : variable.upper);
    }
  }
  row.upper += tolerance::cut_slack_share * size;
  row.normalise();
  return std::abs(row.upper) < tolerance::wide_span ? std::optional(std::move(row)) : std::nullopt;
}

Rows most_efficacious(Rows cuts, Point point, int most, double least_efficacy) {
  std::vector<double> norms;
  std::vector<double> efficacies;
  for (const Row& cut : cuts) {
    norms.push_back(norm_of(cut));
    efficacies.push_back(cut.terms.empty() ? infinity : cut.violation(point) / norms.back());
  }
  IntList order = first_numbers(length(cuts));
  sort_by(order, [&](int at) { return -efficacies[at]; });
  Rows chosen;
  // The chosen cuts by columns, each scaled to the length 1.
  std::vector<std::vector<std::pair<int, double>>> columns(cuts.empty() ? 0 : point.values().size());
  std::vector<double> products;
  for (const int at : order) {
    if (length(chosen) == most || efficacies[at] < least_efficacy) break;
    products.assign(chosen.size(), 0);
    for (const auto [var, factor] : cuts[at].terms) {
      for (const auto& [other, its_factor] : columns[index(var)]) products[other] += factor * its_factor;
    }
    if (std::ranges::any_of(products, [&](double product) { return std::abs(product) > most_parallelism * norms[at]; }))
      continue;
    for (const auto [var, factor] : cuts[at].terms)
      columns[index(var)].emplace_back(length(chosen), factor / norms[at]);
    chosen.push_back(std::move(cuts[at]));
  }
  return chosen;
}

}  // namespace geocut::milp
