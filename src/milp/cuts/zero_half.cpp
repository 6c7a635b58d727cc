#include "milp/cuts/zero_half.hpp"

#include <array>
#include <utility>

#include "base/parallel.hpp"
#include "base/vectors.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

/// Short walks find the sparse cuts, which are worth most. Every so many walks, one is long.
constexpr int short_walk = 12;
constexpr int long_walk = 80;
constexpr int walks_a_long_one = 10;
constexpr double least_violation = 0.02;

/// Losses are 16-bit multiples of this part of 1, so that a vector unit updates many rows at once.
using Loss = std::int16_t;
constexpr int loss_of_one = 256;
constexpr int most_loss = 94 * loss_of_one / 100;
constexpr int most_slack = 20 * loss_of_one / 100;
constexpr int reward_for_odd_side = 30 * loss_of_one / 100;
constexpr Loss barred = std::numeric_limits<Loss>::max();
constexpr int most_toggle_loss = barred - 2 * loss_of_one;

constexpr int rows_a_chunk = 32;
/// A number for each row of a chunk. As a mask, it is -1 for the rows meant and 0 for the others.
struct alignas(64) ChunkValues : std::array<Loss, rows_a_chunk> {};

bool is_odd(double integer) { return (static_cast<long>(integer) & 1) != 0; }

/// The nearly tight rows modulo 2, on the point's support. A set of them with an odd right side gives a cut that is
/// violated by (1 - loss) / 2, where the loss is the rows' slack plus the point's weight on the columns with an odd
/// sum.
struct ParityRows {
  struct Column {
    Loss weight = 0;
    IntList chunks;  ///< that have rows with an odd factor
    std::vector<ChunkValues> masks;
  };

  ParityRows(const Rows& rows, Point point) : columns(point.values().size()) {
    for (int var = 0; var < length(columns); ++var)
      columns[var].weight = static_cast<Loss>(std::lround(loss_of_one * std::clamp(point[Var{var}], 0.0, 2.0)));
    for (int at = 0; at < length(rows); ++at) {
      const double slack = -loss_of_one * rows[at].violation(point);
      if (rows[at].upper == infinity && slack <= most_slack) add(rows[at], at, static_cast<int>(std::max(slack, 0.0)));
    }
  }

  void add(const Row& row, int source, int loss) {
    IntList odd;
    for (const auto [var, factor] : row.terms) {
      if (columns[index(var)].weight == 0 || !is_odd(factor)) continue;
      odd.push_back(index(var));
      loss += columns[index(var)].weight;
    }
    if (loss > most_toggle_loss) return;
    const int chunk = length(sources) / rows_a_chunk;
    const int place = length(sources) % rows_a_chunk;
    losses.resize(chunk + 1);
    odd_sides.resize(chunk + 1);
    losses[chunk][place] = static_cast<Loss>(loss);
    odd_sides[chunk][place] = is_odd(row.lower) ? -1 : 0;
    for (const int var : odd) {
      Column& column = columns[var];
      if (column.chunks.empty() || column.chunks.back() != chunk) {
        column.chunks.push_back(chunk);
        column.masks.emplace_back();
      }
      column.masks.back()[place] = -1;
    }
    sources.push_back(source);
    odd_columns.push_back(std::move(odd));
  }

  IntList sources;
  IntLists odd_columns;
  std::vector<ChunkValues> losses;  ///< of each row by itself
  std::vector<ChunkValues> odd_sides;
  std::vector<Column> columns;
};

/// A tabu search over sets of those rows. A step takes a row in or out that shares a column with one seen before.
class RowSetSearch {
 public:
  explicit RowSetSearch(const ParityRows& rows)
      : rows_(rows), chunks_(rows.losses.size()), parities_(rows.columns.size(), Parity::unseen) {}

  /// The best sorted set on a walk that keeps `seed` in it, or nothing.
  IntList walk(int seed, int steps, Random& random) {
    IntList path{seed};
    std::size_t best_length = 0;
    int least_loss = most_loss;
    toggle(seed, steps);
    for (int step = 0, row = 0; step < steps && (row = best_move(static_cast<Loss>(step))) >= 0; ++step) {
      toggle(row, step + 2 + random.below(4));
      path.push_back(row);
      if (has_odd_side_ && loss_ < least_loss) std::tie(least_loss, best_length) = std::pair(loss_, path.size());
    }
    forget(path);
    path.resize(best_length);
    std::ranges::sort(path);
    IntList best;
    for (const int source : pick(rows_.sources, path)) {
      if (!best.empty() && best.back() == source) {
        best.pop_back();
      } else {
        best.push_back(source);
      }
    }
    return best;
  }

 private:
  enum class Parity : char { unseen, even, odd };
  struct Chunk {
    ChunkValues toggle_losses;  ///< what taking a row in or out adds to the loss
    ChunkValues is_near;
    ChunkValues tabu_until;
    bool is_seen = false;
  };

  Chunk& seen_chunk(int number) {
    Chunk& chunk = chunks_[number];
    if (!chunk.is_seen) {
      chunk = {rows_.losses[number], {}, {}, true};
      seen_.push_back(number);
    }
    return chunk;
  }

  void forget(const IntList& path) {
    for (const int row : path) {
      for (const int column : rows_.odd_columns[row]) parities_[column] = Parity::unseen;
    }
    for (const int chunk : seen_) chunks_[chunk].is_seen = false;
    seen_.clear();
    has_odd_side_ = false;
    loss_ = 0;
  }

  int best_move(Loss step) {
    const Loss own_side = has_odd_side_ ? -1 : 0;
    ChunkValues least;
    least.fill(barred);
    ChunkValues where{};
    for (int at = 0; at < std::min<int>(length(seen_), barred); ++at) {
      const Chunk& chunk = chunks_[seen_[at]];
      const ChunkValues& odd_sides = rows_.odd_sides[seen_[at]];
#pragma omp simd
      for (int place = 0; place < rows_a_chunk; ++place) {
        const auto reward = static_cast<Loss>((odd_sides[place] ^ own_side) & reward_for_odd_side);
        const auto cost = static_cast<Loss>(chunk.toggle_losses[place] - reward);
        const Loss if_near = chunk.is_near[place] != 0 ? cost : barred;
        const Loss if_allowed = chunk.tabu_until[place] <= step ? if_near : barred;
        const Loss before = least[place];
        const Loss where_before = where[place];
        where[place] = if_allowed < before ? static_cast<Loss>(at) : where_before;
        least[place] = if_allowed < before ? if_allowed : before;
      }
    }
    const auto place = static_cast<int>(std::ranges::min_element(least) - least.begin());
    return least[place] == barred ? -1 : seen_[where[place]] * rows_a_chunk + place;
  }

  void flip(int var) {
    const ParityRows::Column& column = rows_.columns[var];
    for (int at = 0; at < length(column.chunks) && parities_[var] == Parity::unseen; ++at) {
      ChunkValues& is_near = seen_chunk(column.chunks[at]).is_near;
      const ChunkValues& mask = column.masks[at];
#pragma omp simd
      for (int place = 0; place < rows_a_chunk; ++place)
        is_near[place] = static_cast<Loss>(is_near[place] | mask[place]);
    }
    parities_[var] = parities_[var] == Parity::odd ? Parity::even : Parity::odd;
    const auto change = static_cast<Loss>((parities_[var] == Parity::odd ? -2 : 2) * column.weight);
    const ChunkValues* mask = column.masks.data();
    Chunk* const chunks = chunks_.data();
    for (const int number : column.chunks) {
      ChunkValues& losses = chunks[number].toggle_losses;
#pragma omp simd
      for (int place = 0; place < rows_a_chunk; ++place)
        losses[place] = static_cast<Loss>(losses[place] + ((*mask)[place] & change));
      ++mask;
    }
  }

  void toggle(int row, int tabu_until) {
    const int place = row % rows_a_chunk;
    Chunk& chunk = seen_chunk(row / rows_a_chunk);
    const Loss change = chunk.toggle_losses[place];
    for (const int column : rows_.odd_columns[row]) flip(column);
    loss_ += change;
    has_odd_side_ = has_odd_side_ != (rows_.odd_sides[row / rows_a_chunk][place] != 0);
    chunk.toggle_losses[place] = static_cast<Loss>(-change);
    chunk.tabu_until[place] = static_cast<Loss>(tabu_until);
  }

  const ParityRows& rows_;
  std::vector<Chunk> chunks_;
  IntList seen_;
  std::vector<Parity> parities_;
  bool has_odd_side_ = false;
  int loss_ = 0;
};

/// `sums` is all zeros, before and after.
Row half_of_sum(const Rows& rows, const IntList& chosen, std::vector<double>& sums) {
  Row cut = at_least({}, 0);
  int first = length(sums);
  int last = -1;
  for (const int row : chosen) {
    cut.lower += rows[row].lower;
    for (const auto [var, factor] : rows[row].terms) {
      sums[index(var)] += factor;
      first = std::min(first, index(var));
      last = std::max(last, index(var));
    }
  }
  const auto half_up = [](double sum) { return static_cast<double>((static_cast<long>(sum) + 1) >> 1); };
  cut.lower = half_up(cut.lower);
  for (int var = first; var <= last; ++var) {
    if (sums[var] == 0) continue;
    if (const double factor = half_up(std::exchange(sums[var], 0)); factor != 0)
      cut.terms.push_back({Var{var}, factor});
  }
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

std::vector<HalfSum> zero_half_cuts(const Rows& rows, Point point, HalfEffort effort, Random& random) {
  constexpr int seeds_a_thread = 30;
  const ParityRows parity_rows(rows, point);
  IntList seeds = first_numbers(length(parity_rows.sources));
  random.shuffle(seeds);
  seeds.resize(std::min(length(seeds), effort.seeds));
  const int threads = std::min(effort.threads, 1 + length(seeds) / seeds_a_thread);
  std::vector<std::vector<HalfSum>> found(threads);
  const std::uint64_t first_state = random.next();
  for_each_in_parallel(threads, threads, [&](int thread) {
    RowSetSearch search(parity_rows);
    IntLists sets;
    for (int at = thread; at < length(seeds); at += threads) {
      Random own(first_state + at);
      const int steps = own.below(walks_a_long_one) == 0 ? long_walk : short_walk;
      sets.push_back(vectorised([&] { return search.walk(seeds[at], steps, own); }));
    }
    sort_unique(sets);
    std::vector<double> sums(point.values().size());
    for (IntList& set : sets) {
      Row cut = half_of_sum(rows, set, sums);
      double norm = 1;
      for (const Term& term : cut.terms) norm += term.factor * term.factor;
      if (const double violation = cut.violation(point); violation > least_violation)
        found[thread].push_back({std::move(cut), std::move(set), violation / std::sqrt(norm)});
    }
  });
  std::vector<HalfSum> halves = flattened(std::move(found));
  std::ranges::sort(halves, [](const HalfSum& a, const HalfSum& b) {
    return std::tie(b.depth, a.cut, a.rows) < std::tie(a.depth, b.cut, b.rows);
  });
  halves.erase(std::ranges::unique(halves, {}, &HalfSum::cut).begin(), halves.end());
  halves.resize(std::min(length(halves), effort.cuts));
  return halves;
}

}  // namespace geocut::milp
