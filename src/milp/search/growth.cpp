#include "milp/search/growth.hpp"

#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

constexpr long most_visits_a_side = 100;
constexpr int most_harms_tried = 4;

double range_of(const Variable& variable) { return variable.upper - variable.lower; }

}  // namespace

Growth::Growth(const Variables& variables) : variables_(variables) {
  if (std::ranges::none_of(variables,
                           [](const Variable& variable) { return range_of(variable) >= tolerance::wide_span; }))
    return;
  for (const Variable& variable : variables) reach_.insert(reach_.end(), 2, std::min(range_of(variable), 1.0));
  link_of_.resize(reach_.size(), -1);
  harmed_by_.resize(reach_.size());
}

void Growth::add(std::span<const Row> rows) {
  if (reach_.empty() || is_wide_) return;
  for (const Row& row : rows) {
    const auto can_grow = [&](const Term& term) { return range_of(variables_[index(term.var)]) > 1; };
    if (std::ranges::none_of(row.terms, can_grow)) continue;
    if (std::isfinite(row.lower)) add_side(row, 1);
    if (std::isfinite(row.upper)) add_side(row, -1);
  }
  for (long visits = 0; !queue_.empty() && !is_wide_; ++visits) {
    const int side = queue_.front();
    queue_.pop_front();
    is_queued_[side] = false;
    push_along(*sides_[side]);
    is_wide_ = is_wide_ || visits > most_visits_a_side * length(sides_);
  }
}

void Growth::add_side(const Row& row, double sign) {
  Side side;
  for (const auto [var, factor] : row.terms)
    side.emplace_back(2 * index(var) + (sign * factor > 0 ? 0 : 1), std::abs(factor));
  const auto [kept, is_new] = known_.insert(std::move(side));
  if (!is_new) return;
  for (const auto& [move, rate] : *kept) {
    if (range_of(variables_[move / 2]) > 1) harmed_by_[move ^ 1].push_back(length(sides_));
  }
  sides_.push_back(&*kept);
  is_queued_.push_back(false);
  enqueue(length(sides_) - 1);
}

void Growth::enqueue(int side) {
  if (is_queued_[side]) return;
  is_queued_[side] = true;
  queue_.push_back(side);
}

/// Its sorted variables, with the move's own.
IntList Growth::chain_to(Move move) const {
  IntList vars{move / 2};
  for (int link = link_of_[move]; link >= 0; link = links_[link].before) vars.push_back(links_[link].var);
  std::ranges::sort(vars);
  return vars;
}

/// Each variable may have to make up alone for the most harm that a chain without it can do. Only the worst few are
/// tried.
void Growth::push_along(const Side& side) {
  std::vector<Harm> harms;
  for (const auto& [move, rate] : side) harms.push_back({rate * reach_[move ^ 1], move ^ 1});
  const int tried = std::min(length(harms), most_harms_tried);
  std::partial_sort(harms.begin(), harms.begin() + tried, harms.end(),
                    [](Harm a, Harm b) { return std::pair(a.amount, a.move) > std::pair(b.amount, b.move); });
  for (const Harm harm : std::span(harms).first(tried)) {
    IntList chain;
    const int link = length(links_);
    for (const auto& [move, rate] : side) {
      const double needed = std::min(harm.amount / rate, range_of(variables_[move / 2]));
      if (needed <= reach_[move] * (1 + tolerance::improvement_share)) continue;
      if (chain.empty()) chain = chain_to(harm.move);
      if (sorted_contains(chain, move / 2)) continue;
      if (link == length(links_)) links_.push_back({harm.move / 2, link_of_[harm.move]});
      reach_[move] = needed;
      link_of_[move] = link;
      is_wide_ = is_wide_ || needed >= tolerance::wide_span;
      for (const int harmed : harmed_by_[move]) enqueue(harmed);
    }
  }
}

}  // namespace geocut::milp
