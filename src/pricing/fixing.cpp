#include "pricing/fixing.hpp"

#include <array>

namespace geocut::pricing {

IntList affordable_columns(const ColumnStore& store, const Ranges& rows, IntList columns, const Prices& prices,
                           double gap) {
  struct Candidate {
    int number;
    double cost;
    const Column* column;
  };
  std::vector<Candidate> left;
  for (const int number : columns) {
    const Column& column = store.column(number);
    if (const double cost = std::max(prices.reduced_cost(column), 0.0); cost <= gap)
      left.push_back({number, cost, &column});
  }
  std::vector<std::array<double, 2>> cheapest;  // by row: with a negative and with a positive entry
  const auto too_dear = [&](const Candidate& candidate) {
    return std::any_of(candidate.column->entries.begin(), candidate.column->entries.end(), [&](Entry entry) {
      const bool balanced = rows[entry.row].lower == 0 && rows[entry.row].upper == 0;
      const double partner = cheapest[entry.row][entry.factor > 0 ? 0 : 1];
      return balanced && (partner == infinity || candidate.cost + partner > gap);
    });
  };
  do {
    cheapest.assign(rows.size(), {infinity, infinity});
    for (const Candidate& candidate : left) {
      for (const auto [row, factor] : candidate.column->entries) {
        double& cost = cheapest[row][factor > 0 ? 1 : 0];
        cost = std::min(cost, candidate.cost);
      }
    }
  } while (std::erase_if(left, too_dear) > 0);
  columns.clear();
  for (int row = 0; row < length(rows); ++row) {
    if ((rows[row].lower > 0 && cheapest[row][1] == infinity) || (rows[row].upper < 0 && cheapest[row][0] == infinity))
      return columns;
  }
  for (const Candidate& candidate : left) columns.push_back(candidate.number);
  return columns;
}

}  // namespace geocut::pricing
