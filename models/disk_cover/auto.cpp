// Iterative Benders in which no round starts from nothing. Each master is reduced and split into parts, and a part that
// no new cut touches keeps its cover and bound. Local search proposes covers, and one is proved smallest only after
// it has been coloured.
#include <map>

#include "benders/driver.hpp"
#include "cover_master.hpp"
#include "cover_tree.hpp"
#include "heuristics.hpp"
#include "methods.hpp"
#include "row_weighting.hpp"

namespace geocut::disk_cover {
namespace {

/// Where the colours bind so hard that rounds stop raising the bound, one tree does better than many.
constexpr int most_rounds_without_gain = 25;
/// The next round's local search is the cheaper repair, and mostly enough.
constexpr int rejections_before_repair = 8;

struct Progress {
  std::optional<IntList> cover;  ///< the smallest known, as columns
  double bound = 1;
  bool visited = false;

  [[nodiscard]] double size() const { return cover ? length(*cover) : infinity; }
};

struct Part {
  const SetCover& cover;
  Progress& progress;
};

SetCover whole_master(const Coverage& coverage, const Limits& limits) {
  return {first_numbers(coverage.disk_count()), coverage.points_in, coverage.point_count(), limits};
}

class PartwiseBenders {
 public:
  PartwiseBenders(const CoverInstance& instance, Run& run)
      : coverage_(instance, run), run_(run), colors_(coverage_, run), heuristics_(coverage_, run) {}

  void solve() {
    for (int round = 0, last_gain = 0; round - last_gain < most_rounds_without_gain; ++round) {
      const std::pair before{bound_, run_.best()};
      run_.stats().add("iterations");
      play_round();
      if (run_.closed()) return;
      if (before != std::pair{bound_, run_.best()}) last_gain = round;
    }
    CoverMaster master(coverage_, run_, coverage_.useful_disks(), {}, &heuristics_, limits_);
    benders::solve(master, run_);
  }

 private:
  void play_round() {
    if (!split_master()) return run_.prove(infinity);
    prove_total();
    for (const Part& part : parts_) estimate(part);
    if (run_.closed() || (total(&Progress::size) < run_.best().value_or(infinity) && !try_cover())) return;
    for (const Part& part : parts_) {
      if (!run_.closed()) prove_smallest(part);
    }
    if (!run_.closed()) try_cover();
  }

  bool split_master() {
    const Timed timed(run_.stats(), "reduce_seconds");
    ReducedCover reduced =
        reduce(whole_master(coverage_, limits_), run_.options().flag("reduce-disks"), run_.deadline());
    sort_by(reduced.parts, [](const SetCover& part) { return part.disks.size(); });
    forced_ = reduced.forced;
    parts_.clear();
    std::map<SetCover, Progress> earlier = std::exchange(progress_, {});
    for (SetCover& part : reduced.parts) {
      run_.stats().keep_largest("master_rows", part.row_count);
      run_.stats().keep_largest("master_columns", length(part.disks));
      const Progress known = earlier.contains(part) ? earlier[part] : Progress();
      auto& [cover, progress] = *progress_.emplace(std::move(part), known).first;
      parts_.push_back({cover, progress});
    }
    run_.stats().keep_largest("parts", length(parts_));
    return !reduced.infeasible;
  }

  template <class Measure>
  [[nodiscard]] double total(Measure measure, const Part* except = nullptr) const {
    double sum = length(forced_);
    for (const Part& part : parts_) sum += &part == except ? 0 : std::invoke(measure, part.progress);
    return sum;
  }

  void raise_bound(const Part& part, double bound) {
    part.progress.bound = std::max(part.progress.bound, bound);
    prove_total();
  }

  void prove_total() {
    bound_ = std::max(bound_, total(&Progress::bound));
    run_.prove(bound_);
  }

  /// A size that the part cannot get below, given the bound of the whole and the other parts' covers.
  [[nodiscard]] double least_size(const Part& part) const {
    return std::max(part.progress.bound, bound_ - total(&Progress::size, &part));
  }

  void estimate(const Part& part) {
    if (std::exchange(part.progress.visited, true) || run_.closed() || !run_.options().flag("local-search")) return;
    IntList start;
    for (const int disk : last_cover_) {
      if (sorted_contains(part.cover.disks, disk)) start.push_back(sorted_position(part.cover.disks, disk));
    }
    RowWeighting search(part.cover, start, run_.options().integer("seed") + limits_.size());
    const auto improve = [&](long effort) {
      const Timed timed(run_.stats(), "heuristic_seconds");
      search.search(static_cast<int>(least_size(part)), effort * part.cover.entries(), run_.deadline());
      part.progress.cover = search.best();
    };
    improve(20);
    if (part.progress.size() > least_size(part)) raise_bound(part, relaxation_bound(part.cover, run_));
    if (part.progress.bound < infinity) improve(1000);
  }

  void prove_smallest(const Part& part) {
    Progress& progress = part.progress;
    // A cover of the part matters only if it could be in a better solution of the whole.
    const double useless = std::min(progress.size(), run_.best().value_or(infinity) - total(&Progress::bound, &part));
    if (least_size(part) >= useless) return raise_bound(part, least_size(part));
    const CoverGoal goal{least_size(part), useless, progress.cover.value_or(IntList()),
                         [&](double bound) { raise_bound(part, bound); }};
    const std::optional<IntList> smaller = smallest_cover(part.cover, goal, run_);
    if (smaller) progress.cover = smaller;
    raise_bound(part, smaller ? progress.size() : useless);
  }

  /// Colours the parts' covers together. Says whether that worked; if not, there are new limits.
  bool try_cover() {
    last_cover_ = forced_;
    for (const Part& part : parts_) {
      for (const int column : part.progress.cover.value_or(IntList())) last_cover_.push_back(part.cover.disks[column]);
    }
    std::sort(last_cover_.begin(), last_cover_.end());
    const Stopwatch watch;
    const ColorVerdict verdict = colors_.check(last_cover_);
    run_.stats().add("subproblem_seconds", watch.seconds());
    run_.stats().add("cuts", length(verdict.limits));
    limits_.insert(limits_.end(), verdict.limits.begin(), verdict.limits.end());
    if (verdict.limits.empty()) {
      offer(coverage_.instance, verdict.cover, run_);
    } else if (++rejected_covers_ > rejections_before_repair) {
      const Timed timed(run_.stats(), "heuristic_seconds");
      heuristics_.repair(last_cover_, verdict.involved);
    }
    return verdict.limits.empty();
  }

  Coverage coverage_;
  Run& run_;
  ColorCheck colors_;
  Heuristics heuristics_;
  Limits limits_;
  IntList forced_;
  std::map<SetCover, Progress> progress_;
  std::vector<Part> parts_;
  IntList last_cover_;
  double bound_ = 0;
  int rejected_covers_ = 0;
};

}  // namespace

void solve_automatically(const CoverInstance& instance, Run& run) {
  if (!settle_trivial(instance, run)) PartwiseBenders(instance, run).solve();
}

milp::Model reduced_model(const CoverInstance& instance, Run& run) {
  const Coverage coverage(instance, run);
  const ReducedCover reduced = reduce(whole_master(coverage, {}), run.options().flag("reduce-disks"), run.deadline());
  IntList disks;
  for (const SetCover& part : reduced.parts) disks.insert(disks.end(), part.disks.begin(), part.disks.end());
  IntList forced = reduced.forced;
  sort_unique(disks);
  sort_unique(forced);
  return CoverMaster(coverage, run, disks, forced, nullptr).master();
}

}  // namespace geocut::disk_cover
