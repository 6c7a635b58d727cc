#include "pricing/columns.hpp"

#include "milp/model/compensated_sum.hpp"

namespace geocut::pricing {
namespace {

/// What the rows' sides are worth at these duals, less an allowance for rounding in it and in the reduced costs.
double dual_value(const Ranges& rows, std::vector<double>& duals) {
  duals.resize(rows.size());
  milp::CompensatedSum value;
  double size = 0;
  for (int row = 0; row < length(rows); ++row) {
    const double side = duals[row] > 0 ? rows[row].lower : rows[row].upper;
    if (!std::isfinite(side) || !std::isfinite(duals[row])) duals[row] = 0;
    if (duals[row] == 0) continue;
    value.add_product(duals[row], side);
    size += std::abs(duals[row]) * (1 + std::abs(side));
  }
  return value.value() - tolerance::pricer_share * size;
}

}  // namespace

int ColumnStore::number(const Shape& shape) {
  std::unique_lock lock(book_.mutex);
  const auto [entry, is_new] = book_.numbers.try_emplace(shape, length(book_.shapes));
  if (is_new) book_.shapes.push_back(&entry->first);
  const int found = entry->second;
  lock.unlock();
  if (found >= size()) catch_up();
  return found;
}

void ColumnStore::catch_up() {
  const std::lock_guard lock(book_.mutex);
  shapes_.insert(shapes_.end(), book_.shapes.begin() + size(), book_.shapes.end());
  columns_.resize(shapes_.size());
  rows_known_.resize(shapes_.size(), -1);
}

const Column& ColumnStore::column(int number) const {
  if (rows_known_[number] != rows_) {
    columns_[number] = formulation_.column(*shapes_[number]);
    rows_known_[number] = rows_;
  }
  return columns_[number];
}

double Search::reach() const {
  const double ceiling = settings.ceiling + tolerance::cutoff_slack * settings.step;
  const std::optional<double> best = score.best();
  if (!best) return ceiling;
  const double cost = *best * settings.cost_of_objective;
  const double slack = relative_gap / 4 * std::abs(cost);
  return std::min(ceiling,
                  cost - std::max(settings.step - std::max(tolerance::cutoff_slack * settings.step, slack), slack));
}

double Search::least_cost(double bound) const {
  return settings.step == 0 ? bound : std::max(bound, rounded_up(bound, settings.step));
}

void Search::report_bound(double bound) const {
  const std::optional<double> best = score.best();
  const double known = best ? *best * settings.cost_of_objective : infinity;
  if (bound > -infinity)
    score.report_bound((bound > reach() ? known : std::min(least_cost(bound), known)) / settings.cost_of_objective);
}

void Search::load_rows(const Node& node) {
  rows = formulation.rows(node.decisions);
  store.note_rows(length(rows));
}

Round Search::price(const Node& node, Prices& prices) {
  context.deadline.check();
  const Timed timed(context.stats, "subproblem_seconds");
  context.stats.add("iterations");
  prices.threads = threads_at(node);
  const double value = dual_value(rows, prices.duals);
  std::vector<std::pair<double, int>> cheap;
  if (node.listed) {
    for (const int column : *node.listed) {
      if (const double cost = prices.reduced_cost(store.column(column)); cost < 0) cheap.emplace_back(cost, column);
    }
  } else {
    for (const Priced& priced : pricer->price(prices))
      cheap.emplace_back(priced.reduced_cost, store.number(priced.shape));
  }
  std::sort(cheap.begin(), cheap.end());
  // A solution costs at least the duals' value plus its columns' reduced costs, and has only so many columns.
  Round round{value, {}};
  const int most = formulation.most_columns(reach());
  for (const auto& [cost, column] : cheap) {
    if (length(round.columns) < most) round.bound += cost;
    round.columns.push_back(column);
  }
  if (settings.witness != nullptr && !node.is_probe) settings.witness->priced(node.decisions, prices, round.bound);
  return round;
}

Mixture Search::mixture(const Node& node) const {
  Mixture used;
  for (int at = 0; at < length(node.working); ++at) {
    if (node.values[at] > tolerance::support) used.push_back({&store.shape(node.working[at]), node.values[at]});
  }
  return used;
}

}  // namespace geocut::pricing
