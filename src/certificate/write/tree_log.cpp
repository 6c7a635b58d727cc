#include "certificate/write/tree_log.hpp"

#include <map>
#include <mutex>

#include "certificate/write/leaves.hpp"

namespace geocut::proving {
namespace {

/// Shows the search a solution at the goal, so that it seeks only better ones.
class GoalScore final : public Scoreboard {
 public:
  explicit GoalScore(double goal) : goal_(goal) {}
  [[nodiscard]] std::optional<double> best() const override {
    return goal_ < infinity ? std::optional(goal_) : std::nullopt;
  }
  void report_bound(double /*bound*/) override {}

 private:
  double goal_;
};

/// Keeps the best duals of each node that is not split. A child starts with its parent's, which hold for it too.
class TreeLog final : public pricing::Witness {
 public:
  TreeLog(const Naming& naming, double reach) : naming_(naming), reach_(reach) {}

  void priced(const pricing::Decisions& node, const pricing::Prices& prices, double bound) override {
    if (prices.cost_weight == 0) bound = bound > tolerance::farkas ? infinity : -infinity;
    const std::lock_guard lock(mutex_);
    Entry& entry = entries_[node];
    if (bound <= entry.bound) return;
    Duals duals;
    for (int row = 0; row < length(prices.duals); ++row) {
      if (prices.duals[row] != 0) duals.emplace_back(row, prices.duals[row]);
    }
    entry = {bound, std::make_shared<const Duals>(std::move(duals))};
    // A closed node's text is far smaller than its duals.
    if (bound > reach_) entry = {bound, nullptr, {}, text_of(leaf_for(entry))};
  }

  void split(const pricing::Decisions& node, pricing::Decision decision) override {
    const std::lock_guard lock(mutex_);
    Entry& entry = entries_[node];
    for (const pricing::Decision arm : {decision, decision.opposite()}) entries_[with(node, arm)] = entry;
    entry = {infinity, nullptr, decision.yes ? decision : decision.opposite()};
  }

  void write(const pricing::Decisions& node, std::string& text) {
    const Entry entry = std::move(entries_[node]);
    if (entry.split) {
      text += "split " + io::list_text(naming_.question(*entry.split)) + "\n";
      write(with(node, *entry.split), text);
      write(with(node, entry.split->opposite()), text);
    } else {
      text += entry.duals ? text_of(leaf_for(entry)) : entry.text;
    }
  }

 private:
  struct Entry {
    double bound = -infinity;
    std::shared_ptr<const Duals> duals{};
    std::optional<pricing::Decision> split{};
    std::string text = "open\n";
  };

  static pricing::Decisions with(pricing::Decisions node, pricing::Decision arm) {
    node.push_back(arm);
    return node;
  }

  /// As few digits as its margin allows.
  [[nodiscard]] proof::Leaf leaf_for(const Entry& entry) const {
    Duals duals;
    for (const auto& [row, dual] : *entry.duals) {
      const auto [number, factor] = naming_.row(row);
      if (factor != 0) duals.emplace_back(number, std::ldexp(dual * factor, -naming_.cost_exponent));
    }
    if (entry.bound == infinity) return ray_of(std::move(duals));
    const double margin = std::clamp(entry.bound > reach_ ? entry.bound - reach_ : 0, tolerance::pricing, 1.0);
    return leaf_of(std::move(duals), std::min(40, naming_.spare_bits - std::ilogb(margin)) + naming_.cost_exponent);
  }

  const Naming& naming_;
  double reach_;
  std::mutex mutex_;
  std::map<pricing::Decisions, Entry> entries_;
};

}  // namespace

std::string proved_tree(pricing::Formulation& formulation, pricing::Pricer* pricer, const pricing::Shapes& shapes,
                        pricing::Settings settings, double goal, const Naming& naming, Run& run) {
  // A step that is finer than the relative gap is of no use.
  if (goal < infinity && goal > tolerance::wide_value * settings.step) settings.step = 0;
  if (settings.step > 0) goal = settings.step * std::ceil(goal / settings.step - tolerance::side);
  TreeLog log(naming, std::min(settings.ceiling, goal - settings.step));
  // The search allows itself a quarter of the relative gap, and the claim has used up all of it.
  GoalScore score(settings.step == 0 ? goal * (1 + relative_gap / 2) : goal);
  settings.cost_of_objective = 1;
  settings.fixing = false;
  settings.witness = &log;
  std::string text;
  try {
    pricing::branch_and_price(formulation, pricer, shapes, settings, score, benders::context_of(run));
  } catch (const OutOfTime&) {
    run.stats().add("cut_short");
  }
  log.write({}, text);
  return text;
}

}  // namespace geocut::proving
