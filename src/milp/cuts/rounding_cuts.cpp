#include "milp/cuts/rounding_cuts.hpp"

#include "base/lists.hpp"
#include "milp/cuts/selection.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

/// Of the side, from an integer.
constexpr double least_side_fraction = 0.02;
constexpr double least_rounding_depth = 1e-4;
constexpr double least_divisor = 1e-4;
constexpr int most_divisors = 8;
constexpr int most_complements = 20;

/// The factor in the cut, for a sum whose side has this fraction.
double rounded_factor(double factor, bool is_integer, double fraction) {
  if (!is_integer) return std::min(factor, 0.0) / (1 - fraction);
  const double whole = std::floor(factor);
  return whole + std::max(0.0, factor - whole - fraction) / (1 - fraction);
}

}  // namespace

RoundingCuts::RoundingCuts(const Rows& rows, const Variables& variables, Point point)
    : rows_(rows), variables_(variables), point_(point), factors_(variables.size()) {
  for (const Row& row : rows) {
    Source source;
    double activity = 0;
    for (const auto [var, factor] : row.terms) {
      const Variable& variable = variables[index(var)];
      const double reach = std::max(-variable.lower, variable.upper);
      activity += factor * point[var];
      source.size += reach > tolerance::long_range ? infinity : std::abs(factor) * reach;
      source.has_integer_slack = source.has_integer_slack && variable.integer && factor == std::floor(factor);
    }
    source.sign = row.upper - activity <= activity - row.lower ? 1 : -1;
    source.side = source.sign > 0 ? row.upper : row.lower;
    source.slack = std::max(0.0, source.sign * (source.side - activity));
    source.size += std::abs(source.side);
    source.has_integer_slack = source.has_integer_slack && source.side == std::floor(source.side);
    sources_.push_back(source);
  }
}

bool RoundingCuts::add_up(const Weights& weights) {
  entries_.clear();
  side_ = size_ = 0;
  for (const auto& [row, weight] : weights) size_ += std::abs(weight) * sources_[row].size;
  if (!std::isfinite(size_)) return false;
  IntList vars;
  for (const auto& [row, weight] : weights) {
    const Source& source = sources_[row];
    side_ += weight * source.side;
    if (rows_[row].lower < rows_[row].upper)
      entries_.push_back({-1, row, weight * source.sign, source.slack, infinity, source.has_integer_slack, false});
    for (const auto [var, factor] : rows_[row].terms) {
      if (factors_[index(var)] == 0) vars.push_back(index(var));
      factors_[index(var)] += weight * factor;
    }
  }
  for (const int var : vars) {
    const Variable& variable = variables_[var];
    const double factor = std::exchange(factors_[var], 0);
    const double range = variable.upper - variable.lower;
    side_ -= factor * variable.lower;
    if (std::abs(factor) * range <= tolerance::dual_noise_share * size_) {
      side_ += std::abs(factor) * range;
      continue;
    }
    entries_.push_back({var, -1, factor, point_[Var{var}] - variable.lower, range, variable.integer, false});
    if (entries_.back().value > range / 2) complement(entries_.back());
  }
  // Each number above went through fewer operations than this.
  size_ *= static_cast<double>(weights.size() + vars.size() + most_complements);
  side_ += 8 * tolerance::rounding_share * size_;
  return true;
}

void RoundingCuts::complement(Entry& entry) {
  side_ -= entry.factor * entry.range;
  entry.factor = -entry.factor;
  entry.value = entry.range - entry.value;
  entry.from_upper = !entry.from_upper;
}

double RoundingCuts::depth(double divisor) const {
  const double side = std::floor(side_ / divisor);
  const double fraction = side_ / divisor - side;
  if (std::min(fraction, 1 - fraction) < least_side_fraction) return 0;
  double violation = -side;
  double squares = 0;
  for (const Entry& entry : entries_) {
    const double factor = rounded_factor(entry.factor / divisor, entry.is_integer, fraction);
    violation += factor * entry.value;
    squares += factor * factor;
  }
  return squares > 0 ? violation / std::sqrt(squares) : 0;
}

double RoundingCuts::best_divisor() {
  std::vector<Entry*> inner;
  for (Entry& entry : entries_) {
    if (entry.is_integer && entry.value > tolerance::integrality && std::abs(entry.factor) > least_divisor)
      inner.push_back(&entry);
  }
  sort_by(inner, [](const Entry* entry) { return -entry->value / entry->range; });
  std::vector<double> divisors{1};
  for (const Entry* entry : inner) {
    if (length(divisors) <= most_divisors && std::ranges::count(divisors, std::abs(entry->factor)) == 0)
      divisors.push_back(std::abs(entry->factor));
  }
  double best = 0;
  double deepest = least_rounding_depth;
  const auto improves = [&](double divisor) {
    const double found = depth(divisor);
    if (found <= deepest * (1 + tolerance::separation)) return false;
    best = divisor;
    deepest = found;
    return true;
  };
  std::ranges::for_each(divisors, improves);
  if (best == 0) return 0;
  for (const double finer : {best / 2, best / 4, best / 8}) improves(finer);
  for (Entry* entry : std::span(inner).first(std::min(length(inner), most_complements))) {
    if (entry->var < 0) continue;
    const double side = side_;
    complement(*entry);
    if (improves(best)) continue;
    complement(*entry);
    side_ = side;
  }
  return best;
}

Row RoundingCuts::rounded(double divisor) {
  Row cut = at_most({}, std::floor(side_ / divisor));
  const double fraction = side_ / divisor - cut.upper;
  double size = size_ / divisor / (1 - fraction);
  IntList vars;
  const auto add = [&](int var, double factor) {
    if (factors_[var] == 0) vars.push_back(var);
    factors_[var] += factor;
  };
  for (const Entry& entry : entries_) {
    const double factor = rounded_factor(entry.factor / divisor, entry.is_integer, fraction);
    if (factor == 0) continue;
    if (entry.var >= 0) {
      const Variable& variable = variables_[entry.var];
      add(entry.var, entry.from_upper ? -factor : factor);
      cut.upper += entry.from_upper ? -factor * variable.upper : factor * variable.lower;
      size += length(entries_) * std::abs(factor) * std::max(-variable.lower, variable.upper);
    } else {
      const Source& source = sources_[entry.row];
      for (const Term& term : rows_[entry.row].terms) add(index(term.var), -factor * source.sign * term.factor);
      cut.upper -= factor * source.sign * source.side;
      size += length(entries_) * std::abs(factor) * source.size;
    }
  }
  for (const int var : vars) cut.terms.push_back({Var{var}, std::exchange(factors_[var], 0)});
  cut.upper += 8 * tolerance::rounding_share * size;
  return cut;
}

std::optional<Row> RoundingCuts::from(const Weights& weights) {
  const double divisor = add_up(weights) ? best_divisor() : 0;
  return divisor > 0 ? cleaned(rounded(divisor), variables_) : std::nullopt;
}

}  // namespace geocut::milp
