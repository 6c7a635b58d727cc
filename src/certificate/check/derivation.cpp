#include "certificate/check/derivation.hpp"

#include <map>

#include "certificate/check/inner_steps.hpp"

namespace geocut::proof {
namespace {

constexpr std::int64_t largest_factor = 1 << 30;
constexpr long most_entries = 20'000'000;

/// Reads one part: its variables, its goal, its fixings and its tree.
Integer least_of_part(const Derivation& derivation, io::Tokens& tokens, Values& values, IntList& places) {
  const IntList part = tokens.list();
  Integer known = 0;
  for (int at = 0; at < length(part); ++at) {
    const int variable = item(part, at, length(places));
    require(places[variable] < 0 && values[variable] == Value::open, "a variable is fixed, or in two parts");
    places[variable] = at;
    known += std::min<long>(0, derivation.programme().costs[variable]);
  }
  const long goal = tokens.number(-(1L << 62U), 1L << 62U);
  if (tokens.take("cases")) return least_of_cases(derivation, {part, places, goal}, values, tokens);
  while (tokens.take("fix")) derivation.fix(part, values, Leaf::read(tokens, false), goal);
  std::vector<Wide> reduced;
  const Rational least = least_of_tree(tokens, goal, known, [&](const Decisions& path, const Leaf& leaf) {
    std::vector<std::pair<int, Value>> before;
    for (const auto& [question, yes] : path) {
      const int variable = item(question, 0, length(values));
      before.emplace_back(variable, std::exchange(values[variable], yes ? Value::one : Value::zero));
    }
    const Wide found = derivation.value(part, values, leaf, reduced);
    for (; !before.empty(); before.pop_back()) values[before.back().first] = before.back().second;
    return found;
  });
  for (const int variable : part) values[variable] = Value::open;
  return ceiling_of(least);
}

bool take_step(Derivation& derivation, io::Tokens& tokens) {
  const auto variable = [&] { return static_cast<int>(tokens.number(0, length(derivation.values()) - 1)); };
  if (tokens.take("row")) {
    derivation.add_row(tokens.list());
  } else if (tokens.take("half")) {
    derivation.add_half(tokens.list());
  } else if (tokens.take("drop")) {
    derivation.drop(static_cast<int>(tokens.number(0, length(derivation.rows()) - 1)));
  } else if (tokens.take("refute")) {
    const int subject = variable();
    require(derivation.refute(subject, static_cast<Value>(tokens.number(0, 1))), "propagation breaks no row");
  } else if (tokens.take("dominate")) {
    const int subject = variable();
    require(derivation.dominate(subject, variable()), "the rival cannot take the variable's place");
  } else {
    return false;
  }
  return true;
}

}  // namespace

Derivation::Derivation(const Programme& programme)
    : programme_(programme),
      columns_(programme.costs.size()),
      values_(columns_.size(), Value::open),
      sums_(columns_.size()) {}

void Derivation::append(Row row) {
  std::map<int, std::int64_t> factors;
  for (const auto [variable, factor] : row.terms) factors[variable] += factor;
  row.terms.clear();
  bool is_clause = row.side == 1 && !row.is_equation;
  for (const auto& [variable, factor] : factors) {
    require(std::abs(factor) <= largest_factor, "a factor is too large");
    if (factor == 0) continue;
    row.terms.push_back({variable, factor});
    columns_[variable].push_back({length(rows_), static_cast<std::int32_t>(factor)});
    is_clause = is_clause && factor == 1;
  }
  entries_ += length(row.terms) + 3;
  require(entries_ <= most_entries && std::abs(row.side) <= largest_factor, "the rows are too many or too large");
  rows_.push_back(std::move(row));
  dropped_.push_back(false);
  is_clause_.push_back(is_clause);
}

const Row& Derivation::live_row(int row) const {
  require(row >= 0 && row < length(rows_) && !dropped_[row], "a row is unknown or dropped");
  return rows_[row];
}

void Derivation::add_row(const IntList& key) {
  // What is left after a dominance may hold no solution of the problem, only one of the rows so far.
  require(!has_dominated_, "a row comes after a dominance");
  append(programme_.row(key));
}

void Derivation::add_half(const IntList& rows) {
  require(std::ranges::adjacent_find(rows, std::greater_equal()) == rows.end(), "the rows of a sum must rise");
  std::map<int, std::int64_t> factors;
  Row half;
  for (const int row : rows) {
    half.side += live_row(row).side;
    for (const auto [variable, factor] : rows_[row].terms) {
      if (values_[variable] == Value::open) factors[variable] += factor;
      if (values_[variable] == Value::one) half.side -= factor;
    }
  }
  for (const auto& [variable, factor] : factors) half.terms.push_back({variable, (factor + 1) >> 1});
  half.side = (half.side + 1) >> 1;
  append(std::move(half));
}

/// Sets what one direction of a row forces, and says whether it can still hold.
bool Derivation::propagate(const Row& row, int sign, IntList& trail) {
  std::int64_t slack = -sign * row.side;
  for (const auto [variable, factor] : row.terms) {
    if (values_[variable] == Value::one || (values_[variable] == Value::open && sign * factor > 0))
      slack += sign * factor;
  }
  if (slack < 0) return false;
  for (const auto [variable, factor] : row.terms) {
    if (values_[variable] != Value::open || std::abs(factor) <= slack) continue;
    values_[variable] = sign * factor > 0 ? Value::one : Value::zero;
    trail.push_back(variable);
  }
  return true;
}

bool Derivation::refute(int variable, Value value) {
  if (values_[variable] != Value::open) return false;
  values_[variable] = value;
  IntList trail{variable};
  bool holds = true;
  for (int next = 0; next < length(trail) && holds; ++next) {
    for (const auto [row, factor] : columns_[trail[next]]) {
      // Only the direction that this value makes harder can force something new.
      const int sign = (factor > 0) == (values_[trail[next]] == Value::zero) ? 1 : -1;
      if (holds && !dropped_[row] && (sign > 0 || rows_[row].is_equation)) holds = propagate(rows_[row], sign, trail);
    }
  }
  for (const int each : trail) values_[each] = Value::open;
  if (!holds) values_[variable] = value == Value::one ? Value::zero : Value::one;
  return !holds;
}

void Derivation::drop(int row) { dropped_[row] = true; }

bool Derivation::dominate(int variable, int rival) {
  const std::vector<std::int64_t>& costs = programme_.costs;
  if (values_[variable] != Value::open || values_[rival] != Value::open ||
      costs[variable] < std::max<long>(0, costs[rival]))
    return false;
  const auto factor_of = [&](int column, int row) {
    const auto entry = std::ranges::lower_bound(columns_[column], row, {}, &Entry::row);
    return entry != columns_[column].end() && entry->row == row ? entry->factor : 0;
  };
  for (const int column : {variable, rival}) {
    for (const Entry entry : columns_[column]) {
      if (dropped_[entry.row]) continue;
      const int own = factor_of(variable, entry.row);
      const int theirs = rival == variable ? 0 : factor_of(rival, entry.row);
      if (rows_[entry.row].is_equation || theirs < own || (own > 0 && !is_clause_[entry.row])) return false;
    }
  }
  values_[variable] = Value::zero;
  return has_dominated_ = true;
}

Wide Derivation::value(const IntList& part, const Values& values, const Leaf& leaf, std::vector<Wide>& reduced) const {
  Wide bound = 0;
  for (const auto& [number, dual] : leaf.duals) {
    const Row& row = live_row(number);
    require(dual >= 0 || row.is_equation, "a dual has the wrong sign");
    bound += Wide{dual} * row.side;
    for (const auto [variable, factor] : row.terms) sums_[variable] -= Wide{dual} * factor;
  }
  reduced.clear();
  for (const int variable : part) reduced.push_back(sums_[variable] += leaf.weighed(programme_.costs[variable]));
  const auto settle = [&](int variable) {
    const Wide cost = std::exchange(sums_[variable], 0);
    if (values[variable] == Value::one || (values[variable] == Value::open && cost < 0)) bound += cost;
  };
  for (const int variable : part) settle(variable);
  for (const auto& used : leaf.duals) {
    for (const Term& term : rows_[used.first].terms) settle(term.variable);
  }
  return bound;
}

void Derivation::fix(const IntList& part, Values& values, const Leaf& leaf, std::int64_t goal) const {
  std::vector<Wide> reduced;
  const Wide room = floor_of(Integer(goal - 1) * leaf.weight()) - value(part, values, leaf, reduced);
  for (int at = 0; at < length(part); ++at) {
    if (values[part[at]] == Value::open && std::max(reduced[at], -reduced[at]) > room)
      values[part[at]] = reduced[at] > 0 ? Value::zero : Value::one;
  }
}

Rational least_of_programme(const Programme& programme, io::Tokens& tokens) {
  Derivation derivation(programme);
  while (take_step(derivation, tokens)) continue;
  Values values = derivation.values();
  IntList places(values.size(), -1);
  Integer least = programme.constant;
  while (tokens.take("part")) least += least_of_part(derivation, tokens, values, places);
  for (int variable = 0; variable < length(values); ++variable) {
    const long cost = programme.costs[variable];
    if (places[variable] < 0 && (values[variable] == Value::one || (values[variable] == Value::open && cost < 0)))
      least += cost;
  }
  return least * programme.unit;
}

}  // namespace geocut::proof
