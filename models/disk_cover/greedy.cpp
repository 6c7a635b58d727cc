// GreedyMinCol (Sapucaia, 2022, section 6.4.3), with the thesis's tuned parameters.
#include <queue>

#include "base/random.hpp"
#include "heuristics.hpp"
#include "methods.hpp"

namespace geocut::disk_cover {
namespace {

constexpr int best_candidates = 4;
constexpr int patience = 40;

class Attempt {
 public:
  Attempt(const Coverage& coverage, Random& random, const Deadline& deadline)
      : coverage_(coverage),
        random_(random),
        deadline_(deadline),
        times_covered_(coverage.point_count()),
        uncovered_(coverage.point_count()) {}

  void build(int choices) {
    for (int color = 0; color < coverage_.instance.colors && uncovered_ > 0; ++color) fill_color(color, choices);
    do {
      drop_redundant();
    } while (uncovered_ > 0 && swap_one());
  }
  [[nodiscard]] int uncovered() const { return uncovered_; }
  [[nodiscard]] const Cover& cover() const { return cover_; }

 private:
  [[nodiscard]] int points_covered(int disk, int times) const {
    const IntList& points = coverage_.points_in[disk];
    return static_cast<int>(
        std::count_if(points.begin(), points.end(), [&](int point) { return times_covered_[point] == times; }));
  }

  void count_cover(int disk, int change) {
    for (const int point : coverage_.points_in[disk]) {
      uncovered_ -= times_covered_[point] == 0 ? 1 : 0;
      times_covered_[point] += change;
      uncovered_ += times_covered_[point] == 0 ? 1 : 0;
    }
  }

  void add(ColoredDisk chosen) {
    cover_.push_back(chosen);
    count_cover(chosen.disk, 1);
  }

  ColoredDisk remove(int position) {
    std::swap(cover_[position], cover_.back());
    const ColoredDisk removed = cover_.back();
    cover_.pop_back();
    count_cover(removed.disk, -1);
    return removed;
  }

  void fill_color(int color, int choices) {
    // Gains only fall, so a stale entry is an upper bound and is brought up to date when it reaches the top.
    std::priority_queue<std::pair<int, int>> by_gain;
    for (int disk = 0; disk < coverage_.disk_count(); ++disk) {
      if (const int gain = points_covered(disk, 0); gain > 0) by_gain.emplace(gain, disk);
    }
    std::vector<bool> blocked(coverage_.disk_count());
    while (true) {
      deadline_.check();
      std::vector<std::pair<int, int>> best;
      while (!by_gain.empty() && length(best) < choices) {
        const auto [stale_gain, disk] = by_gain.top();
        by_gain.pop();
        const int gain = blocked[disk] ? 0 : points_covered(disk, 0);
        if (gain == stale_gain) best.emplace_back(gain, disk);
        if (gain > 0 && gain < stale_gain) by_gain.emplace(gain, disk);
      }
      if (best.empty()) return;
      const int disk = best[random_.below(length(best))].second;
      add({disk, color});
      for (const int other : coverage_.disks_meeting(disk)) blocked[other] = true;
      for (const auto& entry : best) by_gain.push(entry);
    }
  }

  void drop_redundant() {
    for (int position = length(cover_) - 1; position >= 0; --position) {
      if (points_covered(cover_[position].disk, 1) == 0) remove(position);
    }
  }

  /// Covers more points by one new disk, which replaces the only disk of some colour that it meets, or meets none.
  bool swap_one() {
    for (int point = 0; point < coverage_.point_count(); ++point) {
      if (times_covered_[point] > 0) continue;
      deadline_.check();
      const IntList& disks = coverage_.disks_over[point];
      if (std::any_of(disks.begin(), disks.end(), [&](int disk) { return try_to_place(disk); })) return true;
    }
    return false;
  }

  bool try_to_place(int disk) {
    IntLists in_the_way(std::min(coverage_.instance.colors, coverage_.disk_count()));
    for (int position = 0; position < length(cover_); ++position) {
      if (coverage_.meet(disk, cover_[position].disk)) in_the_way[cover_[position].color].push_back(position);
    }
    for (int color = 0; color < length(in_the_way); ++color) {
      if (in_the_way[color].size() > 1) continue;
      if (!in_the_way[color].empty()) {
        const int before = uncovered_;
        const int old_disk = cover_[in_the_way[color][0]].disk;
        count_cover(old_disk, -1);
        const bool gains = uncovered_ - points_covered(disk, 0) < before;
        count_cover(old_disk, 1);
        if (!gains) continue;
        remove(in_the_way[color][0]);
      }
      add({disk, color});
      return true;
    }
    return false;
  }

  const Coverage& coverage_;
  Random& random_;
  const Deadline& deadline_;
  IntList times_covered_;
  int uncovered_;
  Cover cover_;
};

}  // namespace

void run_greedy(const Coverage& coverage, Run& run) {
  Random random(run.options().integer("seed"));
  std::pair best{coverage.point_count() + 1, 0};
  for (int round = 0, last_gain = 0; round <= last_gain + patience; ++round) {
    Attempt attempt(coverage, random, run.deadline());
    attempt.build(round == 0 ? 1 : best_candidates);
    const std::pair quality{attempt.uncovered(), length(attempt.cover())};
    if (quality >= best) continue;
    best = quality;
    last_gain = round;
    if (attempt.uncovered() == 0) offer(coverage.instance, attempt.cover(), run);
  }
}

void solve_greedily(const CoverInstance& instance, Run& run) {
  if (!settle_trivial(instance, run)) run_greedy(Coverage(instance, run), run);
}

}  // namespace geocut::disk_cover
