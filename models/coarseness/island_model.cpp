#include "island_model.hpp"

#include "base/parallel.hpp"

namespace geocut::coarseness {
namespace {

using geometry::Side;
using pricing::Decision;
using pricing::Mixture;
using pricing::Shape;

constexpr std::array both_colors{Color::red, Color::blue};

std::optional<Decision> most_fractional(const std::map<Decision, double>& values) {
  pricing::BestDecision choice;
  for (const auto& [decision, value] : values) choice.consider(decision, pricing::doubt_of(value));
  return choice.best();
}

}  // namespace

IslandModel::IslandModel(const CoarseInstance& instance, const Islands& islands, int least, Run& run)
    : instance_(instance),
      islands_(islands),
      run_(run),
      listed_(islands.flat_ones(least)),
      least_(least),
      tables_{IslandTable(islands, Color::red, least, run.deadline()),
              IslandTable(islands, Color::blue, least, run.deadline())},
      rows_(islands.points().size(), {1, 1}) {}

int IslandModel::add_row(pricing::Range range) {
  rows_.push_back(range);
  return length(rows_) - 1;
}

int IslandModel::add_side_row(Square<signed char> factors) {
  side_rows_.push_back({add_row({-infinity, 1}), std::move(factors)});
  return side_rows_.back().row;
}

pricing::Ranges IslandModel::rows(const pricing::Decisions& decisions) const {
  pricing::Ranges ranges = rows_;
  for (const Decision decision : decisions) {
    if (decision.kind >= first_own_question) continue;
    const double value = decision.yes ? 1 : 0;
    ranges[decision_rows_.at(decision.yes ? decision : decision.opposite())] = {value, value};
  }
  return ranges;
}

void IslandModel::adopt(const pricing::Decisions& decisions) {
  for (Decision decision : decisions) {
    decision.yes = true;
    if (decision.kind >= first_own_question || decision_rows_.contains(decision)) continue;
    Square<signed char> factors(decision.kind == has_side ? islands_.points().size() : 0);
    if (decision.kind == has_side) factors(decision.first, decision.second) = 1;
    decision_rows_[decision] = decision.kind == has_side ? add_side_row(std::move(factors)) : add_row({});
  }
}

pricing::Column IslandModel::column(const Shape& shape) const {
  const int excess = islands_.excess(shape);
  pricing::Column column{0, entries_by_excess(excess)};
  for (const int point : islands_.members(shape)) {
    column.entries.push_back({point});
    if (const auto row = decision_rows_.find({in_red, point}); excess > 0 && row != decision_rows_.end())
      column.entries.push_back({row->second});
  }
  for (const auto& [row, factors] : side_rows_) {
    int sum = 0;
    for (int at = 0; at < length(shape); ++at) sum += factors(shape[at], geometry::side_of(shape, at).to);
    if (sum > 0) column.entries.push_back({row});
  }
  return column;
}

/// Rows enforce the other decisions.
bool IslandModel::allows(const Shape& shape, Decision decision) const {
  if (decision.kind != has_side || decision.yes || !is_island(shape)) return true;
  return std::ranges::none_of(first_numbers(length(shape)), [&](int at) {
    return geometry::side_of(shape, at) == Side{decision.first, decision.second};
  });
}

/// And one for a column of the model's own.
int IslandModel::most_columns(double /*cost*/) const {
  return instance_.total_excess(Color::red) / least_ + instance_.total_excess(Color::blue) / least_ + 1;
}

void IslandModel::offer(const pricing::Shapes& solution) {
  IntLists islands;
  for (const Shape& shape : solution) {
    if (is_island(shape)) islands.push_back(islands_.members(shape));
  }
  instance_.offer(islands, run_);
}

int IslandModel::most_lead(Color color) const {
  int most = tables_[static_cast<int>(color)].most_lead();
  for (const Shape& shape : listed_)
    most = std::max(most, is_island(shape) ? sign_of(color) * islands_.excess(shape) : 0);
  return most;
}

IslandTable::Weights IslandModel::weights(const pricing::Prices& prices, Color color) const {
  const int count = islands_.points().size();
  std::vector<double> of_points(count);
  for (int point = 0; point < count; ++point) of_points[point] = -prices.duals[point];
  for (const auto& [decision, row] : decision_rows_) {
    if (decision.kind == in_red && color == Color::red) of_points[decision.first] -= prices.duals[row];
  }
  IslandTable::Weights weights{islands_.side_sums(of_points, prices.threads), of_points,
                               std::vector<double>(tables_[static_cast<int>(color)].most_lead() + 1)};
  for (const auto& [row, factors] : side_rows_) {
    for (int from = 0; from < count && prices.duals[row] != 0; ++from) {
      for (int to = 0; to < count; ++to) weights.sides(from, to) -= prices.duals[row] * factors(from, to);
    }
  }
  for (const Decision decision : decisions_) {
    if (decision.kind == has_side && !decision.yes) weights.sides(decision.first, decision.second) = infinity;
  }
  for (int lead = least_; lead < length(weights.leads); ++lead)
    weights.leads[lead] = prices.reduced_cost({0, entries_by_excess(sign_of(color) * lead)});
  return weights;
}

std::vector<pricing::Priced> IslandModel::price_listed(const pricing::Prices& prices) const {
  std::vector<pricing::Priced> priced;
  for (const Shape& shape : listed_) {
    if (std::ranges::all_of(decisions_, [&](Decision decision) { return allows(shape, decision); }))
      priced.push_back({prices.reduced_cost(column(shape)), shape});
  }
  return priced;
}

/// A group is the islands with one first corner, and the model's own columns are another.
std::vector<pricing::Priced> IslandModel::price(const pricing::Prices& prices) {
  std::vector<pricing::Priced> cheapest(islands_.points().size() + 1);
  for (pricing::Priced& priced : price_listed(prices)) {
    pricing::Priced& kept = is_island(priced.shape) ? cheapest[priced.shape.front()] : cheapest.back();
    if (priced.reduced_cost < kept.reduced_cost) kept = std::move(priced);
  }
  const std::array by_color{weights(prices, both_colors[0]), weights(prices, both_colors[1])};
  for_each_in_parallel(islands_.points().size(), prices.threads, [&](int first) {
    run_.deadline().check();
    Shape corners;
    for (int color = 0; color < 2; ++color) {
      const double weight = tables_[color].lightest(first, by_color[color], corners);
      if (weight < cheapest[first].reduced_cost) cheapest[first] = {weight, corners};
    }
  });
  std::erase_if(cheapest, [](const pricing::Priced& priced) { return priced.shape.empty(); });
  return cheapest;
}

bool IslandModel::list(const pricing::Prices& prices, double most, const std::function<bool(const Shape&)>& visit) {
  for (const auto& [cost, shape] : price_listed(prices)) {
    if (cost <= most && !visit(shape)) return false;
  }
  for (const Color color : both_colors) {
    const IslandTable::Weights by_color = weights(prices, color);
    for (int first = 0; first < islands_.points().size(); ++first) {
      run_.deadline().check();
      if (!tables_[static_cast<int>(color)].visit(first, by_color, most, visit)) return false;
    }
  }
  return true;
}

Mixture IslandModel::islands_in(Mixture mixture) {
  std::erase_if(mixture, [](const pricing::Share& share) { return !is_island(*share.shape); });
  return mixture;
}

/// Whole directed sides give each corner one successor, and so make the islands whole.
std::optional<Decision> IslandModel::question_of_side(const Mixture& islands) {
  std::map<Decision, double> values;
  for (const auto [corners, value] : islands) {
    for (int at = 0; at < length(*corners) && corners->size() > 1; ++at)
      values[{has_side, (*corners)[at], geometry::side_of(*corners, at).to}] += value;
  }
  const std::optional<Decision> found = most_fractional(values);
  if (found) adopt({*found});
  return found;
}

std::optional<Decision> IslandModel::question_of_color(const Mixture& islands) {
  std::map<Decision, double> values;
  for (const auto [corners, value] : islands) {
    if (islands_.excess(*corners) < 0) continue;
    for (const int point : islands_.members(*corners)) values[{in_red, point}] += value;
  }
  const std::optional<Decision> found = most_fractional(values);
  if (found) adopt({*found});
  return found;
}

}  // namespace geocut::coarseness
