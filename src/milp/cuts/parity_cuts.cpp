#include "milp/cuts/parity_cuts.hpp"

#include "base/bitset.hpp"
#include "base/lists.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

constexpr double most_parity_loss = 0.9;
constexpr int most_parity_rows = 2000;
constexpr double largest_parity_factor = 100;
constexpr double largest_parity_number = 1e6;

bool is_small_integer(double value, double limit) { return std::abs(value) <= limit && value == std::floor(value); }
bool has_odd_value(double integer) { return static_cast<long>(integer) % 2 != 0; }

/// Half the sum of some rows `a x <= b`, rounded down, is violated by (1 - loss) / 2 if the side is odd. The loss is
/// the rows' slack, plus the distance from its bound of each variable with an odd factor.
class Elimination {
 public:
  Elimination(const Rows& rows, const Variables& variables, Point point) : variables_(variables), point_(point) {
    for (const Row& row : rows) add_source(row);
    sort_by(sources_, [](const Source& source) { return std::pair(source.slack, source.row->terms.size()); });
    sources_.resize(std::min(length(sources_), most_parity_rows));
    IntList inner = first_numbers(length(variables));
    std::erase_if(inner, [&](int var) { return !variables[var].integer || distance(var) < tolerance::integrality; });
    sort_by(inner, [&](int var) { return -distance(var); });
    IntList column_of(variables.size(), -1);
    for (const int var : inner) {
      column_of[var] = length(distances_);
      distances_.push_back(distance(var));
    }
    for (int at = 0; at < length(sources_); ++at) sums_.push_back(sum_of_one(at, column_of));
  }

  /// It takes out one column after the other, the farthest from its bound first, and notes each good sum on the way.
  Rows cuts(int most) {
    std::vector<bool> is_pivot(sums_.size());
    for (const ParitySum& sum : sums_) note(sum);
    for (int column = 0; column < length(distances_); ++column) {
      IntList holders = first_numbers(length(sums_));
      std::erase_if(holders, [&](int at) { return !sums_[at].odd_columns.test(column); });
      // The sums are sorted by slack.
      const auto pivot = std::ranges::find_if(holders, [&](int at) { return !is_pivot[at]; });
      if (pivot == holders.end() || sources_[*pivot].slack >= distances_[column]) continue;
      is_pivot[*pivot] = true;
      for (const int at : holders) {
        if (at == *pivot) continue;
        sums_[at].add(sums_[*pivot]);
        note(sums_[at]);
      }
    }
    sort_unique(found_);
    Rows cuts;
    for (int at = 0; at < std::min(length(found_), most); ++at) cuts.push_back(halved(std::get<IntList>(found_[at])));
    return cuts;
  }

 private:
  /// `sign` times the row is at most `side`.
  struct Source {
    const Row* row = nullptr;
    double sign = 1;
    double side = 0;
    double slack = 0;
  };

  struct ParitySum {
    void add(const ParitySum& other) {
      sources ^= other.sources;
      odd_columns ^= other.odd_columns;
      has_odd_side = has_odd_side != other.has_odd_side;
    }

    Bitset sources;
    Bitset odd_columns;
    bool has_odd_side;
  };

  [[nodiscard]] double nearer_bound(int var) const {
    const Variable& variable = variables_[var];
    return point_[Var{var}] - variable.lower <= variable.upper - point_[Var{var}] ? variable.lower : variable.upper;
  }
  [[nodiscard]] double distance(int var) const { return std::abs(point_[Var{var}] - nearer_bound(var)); }

  void add_source(const Row& row) {
    double activity = 0;
    for (const auto [var, factor] : row.terms) {
      if (!variables_[index(var)].integer || !is_small_integer(factor, largest_parity_factor) ||
          !is_small_integer(nearer_bound(index(var)), largest_parity_number))
        return;
      activity += factor * point_[var];
    }
    const double sign = row.lower == row.upper || row.upper - activity <= activity - row.lower ? 1 : -1;
    const double side = sign > 0 ? row.upper : -row.lower;
    const double slack = side - sign * activity;
    if (is_small_integer(side, largest_parity_number) && slack < most_parity_loss)
      sources_.push_back({&row, sign, side, slack < tolerance::integrality ? 0 : slack});
  }

  [[nodiscard]] ParitySum sum_of_one(int source, const IntList& column_of) const {
    ParitySum sum{Bitset(length(sources_)), Bitset(length(distances_)), has_odd_value(sources_[source].side)};
    sum.sources.set(source);
    for (const auto [var, factor] : sources_[source].row->terms) {
      if (!has_odd_value(factor)) continue;
      if (column_of[index(var)] >= 0) sum.odd_columns.set(column_of[index(var)]);
      if (has_odd_value(nearer_bound(index(var)))) sum.has_odd_side = !sum.has_odd_side;
    }
    return sum;
  }

  void note(const ParitySum& sum) {
    if (!sum.has_odd_side) return;
    double loss = 0;
    for (int at = sum.odd_columns.next(); at >= 0 && loss < most_parity_loss; at = sum.odd_columns.next(at + 1))
      loss += distances_[at];
    IntList sources;
    for (int at = sum.sources.next(); at >= 0 && loss < most_parity_loss; at = sum.sources.next(at + 1)) {
      loss += sources_[at].slack;
      sources.push_back(at);
    }
    if (loss < most_parity_loss) found_.emplace_back(loss, length(sources), std::move(sources));
  }

  /// A bound of each variable with an odd factor makes that even.
  [[nodiscard]] Row halved(const IntList& chosen) const {
    std::vector<double> factors(variables_.size());
    double side = 0;
    for (const Source& source : pick(sources_, chosen)) {
      side += source.side;
      for (const auto [var, factor] : source.row->terms) factors[index(var)] += source.sign * factor;
    }
    Terms terms;
    for (int var = 0; var < length(factors); ++var) {
      if (has_odd_value(factors[var])) {
        const double step = nearer_bound(var) == variables_[var].lower ? -1 : 1;
        factors[var] += step;
        side += step * nearer_bound(var);
      }
      if (factors[var] != 0) terms.push_back({Var{var}, factors[var] / 2});
    }
    return at_most(std::move(terms), std::floor(side / 2));
  }

  const Variables& variables_;
  Point point_;
  std::vector<Source> sources_;
  std::vector<double> distances_;  ///< of each column
  std::vector<ParitySum> sums_;
  std::vector<std::tuple<double, int, IntList>> found_;  ///< loss, and how many and which sources
};

}  // namespace

Rows parity_cuts(const Rows& rows, const Variables& variables, Point point, int most) {
  return Elimination(rows, variables, point).cuts(most);
}

}  // namespace geocut::milp
