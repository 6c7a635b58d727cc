#include "milp/cover/locality.hpp"

#include "base/random.hpp"

namespace geocut::milp {
namespace {

using Spot = Locality::Spot;

void add_to(Spot& sum, const Spot& term, float weight) {
#pragma omp simd
  for (std::size_t axis = 0; axis < sum.size(); ++axis) sum[axis] += weight * term[axis];
}

float distance_squared(Spot a, const Spot& b) {
  add_to(a, b, -1);
  return std::inner_product(a.begin(), a.end(), a.begin(), 0.0F);
}

/// Splits the items between two spots that are far apart, and starts with the half that is nearer to `before`.
void order_by_halving(const std::vector<Spot>& spots, std::span<int> items, Spot before) {
  if (items.size() < 2) return;
  const auto farthest_from = [&](const Spot& spot) {
    return spots[std::ranges::max(items, {}, [&](int item) { return distance_squared(spots[item], spot); })];
  };
  Spot first = farthest_from(spots[items.front()]);
  Spot last = farthest_from(first);
  if (distance_squared(last, before) < distance_squared(first, before)) std::swap(first, last);
  std::vector<std::pair<float, int>> ranked;
  for (const int item : items)
    ranked.emplace_back(distance_squared(spots[item], first) - distance_squared(spots[item], last), item);
  std::ranges::sort(ranked);
  std::ranges::transform(ranked, items.begin(), &std::pair<float, int>::second);
  // No tile should span the split.
  const std::size_t unit = items.size() > lane_count ? lane_count : (items.size() > 2 ? 2 : 1);
  const std::size_t half = (items.size() / unit + 1) / 2 * unit;
  order_by_halving(spots, items.first(half), before);
  order_by_halving(spots, items.subspan(half), spots[items[half - 1]]);
}

}  // namespace

Locality::Locality(const Model& model) : spots_(model.size()) {
  Random random(1);
  for (Spot& spot : spots_) std::ranges::generate(spot, [&] { return static_cast<float>(random.unit() - 0.5); });
  // Where columns have many rows, few passes reach far.
  const double entries = std::accumulate(model.rows().begin(), model.rows().end(), 1.0,
                                         [](double sum, const Row& row) { return sum + length(row.terms); });
  const double passes = std::clamp(400 * model.size() / entries, 3.0, 24.0);
  for (int pass = 0; pass < passes; ++pass) {
    std::vector<Spot> sums = spots_;
    std::vector<float> weights(spots_.size(), 1);
    for (const Row& row : model.rows()) {
      Spot sum{};
      for (const Term& term : row.terms) add_to(sum, spots_[index(term.var)], 1);
      const float share = 1 / static_cast<float>(std::max(1, length(row.terms)));
      for (const Term& term : row.terms) {
        add_to(sums[index(term.var)], sum, share);
        ++weights[index(term.var)];
      }
    }
    for (int var = 0; var < model.size(); ++var) add_to(spots_[var] = {}, sums[var], 1 / weights[var]);
  }
}

IntList Locality::column_order() const {
  IntList order = first_numbers(length(spots_));
  order_by_halving(spots_, order, {});
  return order;
}

void Locality::arrange_rows(Cover& cover, const IntList& places) const {
  std::vector<Spot> of_columns;
  for (const Cover::Column column : cover.columns()) of_columns.push_back(spots_[column.name]);
  std::vector<Spot> of_rows(cover.sides().size());
  for (const int row : places) {
    const std::span<const Entry> line = cover.lines()[row];
    Spot sum{};
    for (const Entry entry : line) add_to(sum, of_columns[entry.at], 1);
    add_to(of_rows[row], sum, 1 / static_cast<float>(std::max(1, length(line))));
  }
  IntList order = places;
  const auto cuts = std::ranges::stable_partition(order, [&](int row) { return cover.sides()[row].least == 1; });
  order_by_halving(of_rows, {order.begin(), cuts.begin()}, {});
  order_by_halving(of_rows, {cuts.begin(), cuts.end()}, {});
  cover.keep_rows(order);
}

}  // namespace geocut::milp
