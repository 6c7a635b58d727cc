#include "milp/search/row_weighting.hpp"

#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

/// In place of 0, so that a score can be divided by it.
constexpr double cost_of_a_free_column = 0x1p-300;

bool is_limit(const Row& row) {
  return row.lower <= 0 && row.upper >= 1 && row.upper < length(row.terms) &&
         std::ranges::all_of(row.terms, [](const Term& term) { return term.factor == 1; });
}

IntList columns_in(const Row& row) {
  IntList columns;
  for (const Term& term : row.terms) columns.push_back(index(term.var));
  return columns;
}

}  // namespace

bool RowWeighting::suits(const Model& model) {
  const auto is_plain = [](const Variable& variable) { return is_binary(variable) && variable.objective >= 0; };
  if (!std::ranges::all_of(model.variables(), is_plain)) return false;
  int covering = 0;
  int others = 0;
  for (const Row& row : model.rows()) {
    if (row.terms.empty()) return false;
    if (!is_limit(row)) ++(is_covering(row, model.variables()) ? covering : others);
  }
  return covering > others;
}

RowWeighting::RowWeighting(const Model& model, const std::vector<double>& start, std::uint64_t seed,
                           const IntList& core)
    : random_(seed), last_moved_(model.size(), -100), is_chosen_(model.size()), objective_(model.constant()) {
  std::vector<bool> in_core(model.size());
  for (const int column : core) in_core[column] = true;
  IntLists limited;
  for (const Row& row : model.rows()) {
    if (is_limit(row)) limits_.push_back({limited.emplace_back(columns_in(row)), static_cast<int>(row.upper)});
    if (!is_covering(row, model.variables())) continue;
    IntList& columns = columns_of_.emplace_back(columns_in(row));
    entries_ += length(columns);
    const auto is_outside = [&](int column) { return !in_core[column]; };
    if (!std::ranges::all_of(columns, is_outside)) std::erase_if(columns, is_outside);
  }
  rows_of_ = transpose(columns_of_, model.size());
  limits_of_ = transpose(limited, model.size());
  for (int column = 0; column < model.size(); ++column) {
    cost_.push_back(model.variables()[column].objective);
    per_cost_.push_back(1 / std::max(cost_.back(), cost_of_a_free_column));
    least_cost_ = std::min(least_cost_, cost_.back());
    score_.push_back(length(rows_of_[column]));
  }
  weight_.assign(columns_of_.size(), 1);
  times_covered_.resize(columns_of_.size());
  covering_xor_.resize(columns_of_.size());
  limit_load_.resize(limits_.size());
  uncovered_position_ = uncovered_ = first_numbers(length(columns_of_));
  for (int column = 0; column < length(start); ++column) {
    if (start[column] > 0.5) add(column);
  }
}

void RowWeighting::add(int column) {
  const long gain = score_[column];
  for (const int row : rows_of_[column]) {
    if (times_covered_[row] == 0) {
      for (const int other : columns_of_[row]) score_[other] -= weight_[row];
      work_ += length(columns_of_[row]);
      uncovered_position_[uncovered_.back()] = uncovered_position_[row];
      uncovered_[uncovered_position_[row]] = uncovered_.back();
      uncovered_.pop_back();
    } else if (times_covered_[row] == 1) {
      score_[covering_xor_[row]] += weight_[row];
    }
    ++times_covered_[row];
    covering_xor_[row] ^= column;
  }
  score_[column] = -gain;
  objective_ += cost_[column];
  is_chosen_[column] = 1;
  last_moved_[column] = steps_;
  chosen_.push_back(column);
  for (const int limit : limits_of_[column]) ++limit_load_[limit];
  for (const int limit : limits_of_[column]) {
    if (limit_load_[limit] > limits_[limit].most) remove(cheapest_to_remove(limits_[limit].columns, column));
  }
}

void RowWeighting::remove(int column) {
  score_[column] = 0;
  for (const int row : rows_of_[column]) {
    --times_covered_[row];
    covering_xor_[row] ^= column;
    if (times_covered_[row] == 0) {
      for (const int other : columns_of_[row]) score_[other] += weight_[row];
      work_ += length(columns_of_[row]);
      uncovered_position_[row] = length(uncovered_);
      uncovered_.push_back(row);
    } else if (times_covered_[row] == 1) {
      score_[covering_xor_[row]] -= weight_[row];
    }
  }
  objective_ -= cost_[column];
  is_chosen_[column] = 0;
  last_moved_[column] = steps_;
  std::erase(chosen_, column);
  for (const int limit : limits_of_[column]) --limit_load_[limit];
}

inline bool RowWeighting::better(int column, int rival) const {
  if (rival < 0) return true;
  const double own = static_cast<double>(score_[column]) * per_cost_[column];
  const double other = static_cast<double>(score_[rival]) * per_cost_[rival];
  return own != other ? own > other : last_moved_[column] < last_moved_[rival];
}

int RowWeighting::cheapest_to_remove(const IntList& columns, int spared) const {
  // This is `better` in two passes. Scores often tie, so in one the processor would keep guessing wrong.
  const auto value_of = [&](int column) { return static_cast<double>(score_[column]) * per_cost_[column]; };
  const auto may_go = [&](int column) { return is_chosen_[column] != 0 && column != spared; };
  double most = -infinity;
  for (const int column : columns) {
    if (may_go(column)) most = std::max(most, value_of(column));
  }
  int cheapest = spared;
  long oldest = std::numeric_limits<long>::max();
  for (const int column : columns) {
    const long moved = value_of(column) == most ? last_moved_[column] : oldest;
    if (moved < oldest && may_go(column)) std::tie(cheapest, oldest) = std::pair(column, moved);
  }
  return cheapest;
}

int RowWeighting::best_to_add(int row) const {
  const auto is_full = [&](int limit) { return limit_load_[limit] >= limits_[limit].most; };
  // Now and then a column may push another out of a full limit.
  const bool keep_limits = steps_ % 8 != 0;
  int best = -1;
  for (const int column : columns_of_[row]) {
    if (!better(column, best) || last_moved_[column] + 2 > steps_) continue;
    if (!keep_limits || std::none_of(limits_of_[column].begin(), limits_of_[column].end(), is_full)) best = column;
  }
  return best >= 0 ? best : columns_of_[row][steps_ % length(columns_of_[row])];
}

/// Swaps one column, and makes the rows that stay uncovered weigh more.
void RowWeighting::step() {
  ++steps_;
  if (objective_ + least_cost_ >= to_beat_ && !chosen_.empty()) remove(cheapest_to_remove(chosen_, last_added_));
  last_added_ = best_to_add(uncovered_[random_.below(length(uncovered_))]);
  add(last_added_);
  while (objective_ >= to_beat_ && !chosen_.empty()) remove(cheapest_to_remove(chosen_, last_added_));
  work_ += 2 * length(chosen_) + 20;
  for (const int row : uncovered_) {
    ++weight_[row];
    for (const int column : columns_of_[row]) ++score_[column];
    work_ += length(columns_of_[row]);
  }
}

std::optional<std::vector<double>> RowWeighting::search(double target, long effort, const Deadline& deadline) {
  std::optional<std::vector<double>> best;
  for (long end = work_ + effort * entries_; work_ < end && to_beat_ > target;) {
    if (!uncovered_.empty()) {
      if (steps_ % 64 == 0) deadline.check();
      step();
      continue;
    }
    best.emplace(is_chosen_.begin(), is_chosen_.end());
    to_beat_ = objective_ - tolerance::improvement_share * std::abs(objective_);
    end = work_ + effort * entries_;
    while (uncovered_.empty() && objective_ >= to_beat_) remove(cheapest_to_remove(chosen_, -1));
  }
  return best;
}

}  // namespace geocut::milp
