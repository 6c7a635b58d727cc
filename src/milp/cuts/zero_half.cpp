#include "milp/cuts/zero_half.hpp"

#include <utility>

#include "base/parallel.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

constexpr int steps_per_seed = 40;
constexpr double most_loss = 0.94;

bool is_odd(double integer) { return std::lround(integer) % 2 != 0; }

/// A row as the search sees it: modulo 2, on the point's support.
struct ParityRow {
  int source;
  bool odd_side;
  IntList odd_columns;
  double toggle_loss;  ///< what taking it in or out adds to the loss
  bool taken = false;
  bool near = false;
  int tabu_until = 0;
};

/// A set of rows with an odd right side gives a cut that is violated by (1 - loss) / 2, where the loss is the rows'
/// slack plus the point's weight on the columns with an odd sum.
class RowSetSearch {
 public:
  RowSetSearch(const Rows& rows, Point point)
      : flip_loss_(point.values().begin(), point.values().end()), rows_at_(flip_loss_.size()) {
    for (int at = 0; at < length(rows); ++at) {
      const double slack = -rows[at].violation(point);
      if (rows[at].upper < infinity || slack > 0.6) continue;
      ParityRow row{at, is_odd(rows[at].lower), {}, std::max(slack, 0.0)};
      for (const Term& term : rows[at].terms) {
        if (point[term.var] < tolerance::integrality || !is_odd(term.factor)) continue;
        row.odd_columns.push_back(index(term.var));
        row.toggle_loss += point[term.var];
        rows_at_[index(term.var)].push_back(length(rows_));
      }
      rows_.push_back(std::move(row));
    }
  }

  [[nodiscard]] int seeds() const { return length(rows_); }

  /// The best sorted set on a walk that keeps `seed` in it, or nothing.
  IntList walk(int seed, Random& random) {
    IntList best;
    double least_loss = most_loss;
    near_ = {seed};
    rows_[seed].near = true;
    toggle(seed, steps_per_seed);
    for (int step = 0, row = 0; step < steps_per_seed && (row = best_move(step)) >= 0; ++step) {
      toggle(row, step + 3 + random.below(4));
      if (!odd_side_ || loss_ > least_loss - tolerance::separation) continue;
      least_loss = loss_;
      best = taken_rows();
    }
    for (const int row : taken_rows()) toggle(row, 0);
    for (const int row : near_) std::tie(rows_[row].near, rows_[row].tabu_until) = std::pair(false, 0);
    for (int& row : best) row = rows_[row].source;
    std::sort(best.begin(), best.end());
    return best;
  }

 private:
  [[nodiscard]] IntList taken_rows() const {
    IntList taken = near_;
    std::erase_if(taken, [&](int row) { return !rows_[row].taken; });
    return taken;
  }

  [[nodiscard]] int best_move(int step) const {
    int best = -1;
    double least = infinity;
    for (const int at : near_) {
      const ParityRow& row = rows_[at];
      const double cost = row.toggle_loss - (row.odd_side != odd_side_ ? 0.3 : 0);
      if (cost < least && row.tabu_until <= step) std::tie(least, best) = std::pair(cost, at);
    }
    return best;
  }

  void toggle(int at, int tabu_until) {
    ParityRow& row = rows_[at];
    const double change = row.toggle_loss;
    for (const int column : row.odd_columns) {
      flip_loss_[column] = -flip_loss_[column];
      for (const int other : rows_at_[column]) {
        rows_[other].toggle_loss += 2 * flip_loss_[column];
        if (!std::exchange(rows_[other].near, true)) near_.push_back(other);
      }
    }
    loss_ += change;
    odd_side_ = odd_side_ != row.odd_side;
    row.toggle_loss = -change;
    row.taken = !row.taken;
    row.tabu_until = tabu_until;
  }

  std::vector<double> flip_loss_;
  IntLists rows_at_;
  std::vector<ParityRow> rows_;
  IntList near_;
  bool odd_side_ = false;
  double loss_ = 0;
};

Row half_of_sum(const Rows& rows, const IntList& chosen) {
  Row cut = at_least({}, 0);
  for (const int row : chosen) {
    cut.terms.insert(cut.terms.end(), rows[row].terms.begin(), rows[row].terms.end());
    cut.lower += rows[row].lower;
  }
  cut.normalise();
  for (Term& term : cut.terms) term.factor = std::ceil(term.factor / 2);
  cut.lower = std::ceil(cut.lower / 2);
  cut.normalise();
  return cut;
}

}  // namespace

Rows integral_rows(const Model& model) {
  constexpr double largest_factor = 100;
  constexpr double largest_side = 1e9;
  const auto is_integral = [&](const Term& term) {
    const Variable& variable = model.variables()[index(term.var)];
    return variable.integer && variable.lower >= 0 && term.factor == std::round(term.factor) &&
           std::abs(term.factor) < largest_factor;
  };
  Rows rows;
  for (const Row& row : model.rows()) {
    const double sign = row.lower > -infinity ? 1 : -1;
    const double side = sign > 0 ? row.lower : -row.upper;
    if (std::abs(side) > largest_side || !std::ranges::all_of(row.terms, is_integral)) continue;
    for (Term& term : rows.emplace_back(at_least(row.terms, std::ceil(side - tolerance::integrality))).terms)
      term.factor *= sign;
  }
  return rows;
}

IntLists zero_half_sums(const Rows& rows, Point point, int most, Random& random, int threads) {
  constexpr int seeds_a_thread = 100;
  const RowSetSearch start(rows, point);
  threads = std::min(threads, 1 + start.seeds() / seeds_a_thread);
  IntLists found(start.seeds());
  const std::uint64_t first_state = random.next();
  for_each_in_parallel(threads, threads, [&](int thread) {
    RowSetSearch search = start;
    Random own(first_state + thread);
    for (int seed = thread; seed < search.seeds(); seed += threads) found[seed] = search.walk(seed, own);
  });
  std::erase(found, IntList());
  sort_unique(found);
  std::vector<std::tuple<double, Row, IntList>> by_depth(found.size());
  for_each_in_parallel(length(found), threads, [&](int at) {
    Row cut = half_of_sum(rows, found[at]);
    double norm = 1;
    for (const Term& term : cut.terms) norm += term.factor * term.factor;
    const double depth = cut.violation(point) / std::sqrt(norm);
    by_depth[at] = {-depth, std::move(cut), found[at]};
  });
  std::sort(by_depth.begin(), by_depth.end());
  IntLists sums;
  for (int k = 0; k < length(by_depth) && length(sums) < most; ++k) {
    if (k == 0 || std::get<Row>(by_depth[k]) != std::get<Row>(by_depth[k - 1]))
      sums.push_back(std::get<IntList>(by_depth[k]));
  }
  return sums;
}

Rows zero_half_cuts(const Rows& rows, Point point, int most, Random& random, int threads) {
  Rows cuts;
  for (const IntList& chosen : zero_half_sums(rows, point, most, random, threads))
    cuts.push_back(half_of_sum(rows, chosen));
  return cuts;
}

}  // namespace geocut::milp
