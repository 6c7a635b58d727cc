#include "milp/cover/cover_branching.hpp"

namespace geocut::milp {
namespace {

constexpr int most_candidates = 10;
constexpr int steps_a_probe = 40;
/// The mean of all columns counts as this share of one look at a column.
constexpr double weight_of_prior = 0.3;
/// Nearer to a bound, a chance gain would look huge.
constexpr double least_move_to_learn = 0.1;
/// So that one side with no gain does not hide the other.
constexpr double least_probed_gain = 1e-3;

double move_to(int side, double value) { return side == 0 ? value : 1 - value; }

}  // namespace

IntList CoverBranching::candidates(const Cover& cover) {
  const std::lock_guard lock(mutex_);
  std::vector<std::pair<double, int>> ranked;
  for (int column = 0; column < cover.size(); ++column) {
    double score = 1;
    for (const int side : {0, 1}) {
      const Mean own = gains_[cover.columns()[column].name][side];
      const double move = move_to(side, cover.iterate.point[column]);
      score *=
          move * move * (own.sum + weight_of_prior * all_[side].sum / all_[side].count) / (own.count + weight_of_prior);
    }
    ranked.emplace_back(-score, column);
  }
  const auto end = ranked.begin() + std::min(length(ranked), most_candidates);
  std::partial_sort(ranked.begin(), end, ranked.end());
  IntList columns;
  for (const auto& [score, column] : std::span(ranked.begin(), end)) {
    if (score < 0 || columns.empty()) columns.push_back(column);
  }
  return columns;
}

void CoverBranching::note(int name, int side, double move, double gain) {
  if (std::min(move, 1 - move) < least_move_to_learn) return;
  const std::lock_guard lock(mutex_);
  for (Mean* mean : {&gains_[name][side], &all_[side]}) {
    mean->sum += gain / (move * move);
    ++mean->count;
  }
}

CoverSplit CoverBranching::choose(const Cover& cover, CoverLp& lp, double estimate, int budget) {
  CoverSplit best{};
  double best_score = -1;
  for (const int column : candidates(cover)) {
    CoverSplit split{column, {}};
    double score = 1;
    for (const int side : {0, 1}) {
      split.children[side] = lp.probe(column, static_cast<Fixing>(side), budget, steps_a_probe);
      const double gain = std::max(least_probed_gain, split.children[side].estimate - estimate);
      note(cover.columns()[column].name, side, move_to(side, cover.iterate.point[column]), gain);
      score *= gain;
    }
    if (split.children[0].closing || split.children[1].closing) return split;
    if (score > best_score) {
      best = std::move(split);
      best_score = score;
    }
  }
  return best;
}

}  // namespace geocut::milp
