#include "cover_tree.hpp"

#include "benders/driver.hpp"
#include "cover_node.hpp"
#include "milp/zero_half.hpp"
#include "row_weighting.hpp"

namespace geocut::disk_cover {
namespace {

/// Tuned on uniform instances of 700 points; gaps are in disks.
constexpr double least_gap_for_cuts = 0.6;
constexpr double least_share_of_gap_a_pass_closes = 0.02;
constexpr int cuts_a_pass = 100;
constexpr long local_search_effort = 100;

class CoverTree {
 public:
  CoverTree(const SetCover& cover, CoverGoal goal, Run& run)
      : cover_(cover),
        goal_(std::move(goal)),
        run_(run),
        random_(run.options().integer("seed")),
        local_search_(cover, goal_.start, random_.next()) {}

  std::optional<IntList> search() {
    CoverNode root(cover_, run_.deadline());
    close(root, true);
    return best_;
  }

 private:
  /// A node whose bound reaches this holds no cover of use.
  [[nodiscard]] double cutoff() const { return goal_.useless - 1 + 1e-6; }

  /// Searches the side where some variable is 1, and goes on with the other side in the same node.
  void close(CoverNode& node, bool is_root) {
    for (; goal_.useless > goal_.least && cut(node, is_root); is_root = false) {
      const int var = branching_variable(node);
      CoverNode child(node);
      child.require(var);
      close(child, false);
      node.forbid(var);
    }
  }

  /// Solves and cuts while that pays. Says whether the node stays open.
  bool cut(CoverNode& node, bool is_root) {
    run_.stats().add("nodes");
    double last_bound = -infinity;
    for (int pass = 0;; ++pass) {
      const double bound = node.solve(cutoff());
      if (bound >= cutoff()) return false;
      if (!node.solved()) throw std::runtime_error("Clp could not solve a cover's relaxation");
      look_for_covers(node);
      if (bound >= cutoff()) return false;
      if (is_root) goal_.on_bound(std::ceil(bound - 1e-6));
      // Cuts make each LP slower, and a small gap closes sooner by branching.
      const double gap = std::min(cutoff() - bound, 2.0);
      if (is_root && pass == 0) cutting_ = gap > least_gap_for_cuts;
      node.shrink(cutoff());
      if (!cutting_ || (is_root ? bound - last_bound < least_share_of_gap_a_pass_closes * gap : pass > 0)) return true;
      last_bound = bound;
      const milp::Rows cuts = milp::zero_half_cuts(node.own_rows(), node.point(), cuts_a_pass, random_);
      if (cuts.empty()) return true;
      run_.stats().add("zero_half_cuts", length(cuts));
      node.add_cuts(cuts);
    }
  }

  void look_for_covers(const CoverNode& node) {
    if (run_.options().flag("local-search"))
      local_search_.search(static_cast<int>(goal_.least), local_search_effort * cover_.entries(), run_.deadline());
    for (const std::optional<IntList>& cover : {node.integer_cover(), local_search_.best()}) {
      if (!cover || length(*cover) >= goal_.useless) continue;
      goal_.useless = length(*cover);
      best_ = cover;
    }
  }

  /// The most fractional one. Strong branching, and branching on sets of disks, cost more time than they save.
  static int branching_variable(const CoverNode& node) {
    const std::span<const double> values = node.point().values();
    const auto nearer_half = [](double a, double b) { return std::abs(a - 0.5) < std::abs(b - 0.5); };
    return static_cast<int>(std::min_element(values.begin(), values.end(), nearer_half) - values.begin());
  }

  const SetCover& cover_;
  CoverGoal goal_;
  Run& run_;
  Random random_;
  RowWeighting local_search_;
  bool cutting_ = false;
  std::optional<IntList> best_;
};

class CoverWatcher final : public milp::Watcher {
 public:
  explicit CoverWatcher(const CoverGoal& goal) : goal_(goal) {}

  bool found(milp::Point solution) override {
    IntList& columns = cover.emplace();
    for (int column = 0; column < length(solution.values()); ++column) {
      if (solution.chosen(milp::Var{column})) columns.push_back(column);
    }
    return !at_bound();
  }
  [[nodiscard]] std::optional<double> best() const override {
    return goal_.useless < infinity ? std::optional(goal_.useless) : std::nullopt;
  }
  void prove(double bound) override { goal_.on_bound(std::ceil(bound - 1e-4)); }
  [[nodiscard]] bool at_bound() const { return cover && length(*cover) <= goal_.least; }

  std::optional<IntList> cover;

 private:
  const CoverGoal& goal_;
};

}  // namespace

double relaxation_bound(const SetCover& cover, Run& run) {
  const Timed timed(run.stats(), "master_seconds");
  return std::ceil(CoverNode(cover, run.deadline()).solve(infinity) - 1e-6);
}

std::optional<IntList> smallest_cover(const SetCover& cover, const CoverGoal& goal, Run& run) {
  const Timed timed(run.stats(), "master_seconds");
  if (run.options().flag("cover-tree")) return CoverTree(cover, goal, run).search();
  CoverWatcher watcher(goal);
  const milp::Outcome outcome = milp::search(cover.model(), benders::context_of(run).settings, run.deadline(), watcher);
  run.stats().add("nodes", static_cast<double>(outcome.nodes));
  if (!outcome.finished && !watcher.at_bound()) throw OutOfTime();
  return watcher.cover;
}

}  // namespace geocut::disk_cover
