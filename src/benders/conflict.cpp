#include "benders/conflict.hpp"

#include <span>

namespace geocut::benders {
namespace {

/// Holds a set that is proved infeasible at all times, whatever the oracle fails to decide.
class Shrinker {
 public:
  Shrinker(IntList conflict, const Oracle& oracle, int budget)
      : kept_(std::move(conflict)), oracle_(oracle), budget_(budget) {
    std::sort(kept_.begin(), kept_.end());
  }

  bool try_to_drop(std::span<const int> items) {
    if (budget_-- <= 0) return false;
    IntList dropped(items.begin(), items.end());
    std::sort(dropped.begin(), dropped.end());
    IntList rest = kept_;
    std::erase_if(rest, [&](int item) { return sorted_contains(dropped, item); });
    if (oracle_(rest) != Feasibility::infeasible) return false;
    kept_ = std::move(rest);
    return true;
  }

  /// Returns whether all of `items` went. `some_needed` says that they are known not to go together.
  bool bisect(std::span<const int> items, bool some_needed) {
    if (items.empty() || (!some_needed && try_to_drop(items))) return true;
    if (items.size() == 1) return false;
    const bool first_half_gone = bisect(items.first(items.size() / 2), false);
    bisect(items.subspan(items.size() / 2), first_half_gone);
    return false;
  }

  [[nodiscard]] const IntList& kept() const { return kept_; }

 private:
  IntList kept_;
  const Oracle& oracle_;
  int budget_;
};

}  // namespace

IntList shrink(const IntList& conflict, const Oracle& oracle, Strengthen strengthen, int budget) {
  Shrinker shrinker(conflict, oracle, budget);
  if (strengthen == Strengthen::bisection) {
    shrinker.bisect(conflict, true);
  } else if (strengthen != Strengthen::none) {
    for (const int& item : conflict) {
      if (!shrinker.try_to_drop({&item, 1}) && strengthen == Strengthen::greedy) break;
    }
  }
  return shrinker.kept();
}

}  // namespace geocut::benders
