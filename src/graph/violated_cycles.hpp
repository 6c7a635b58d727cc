#pragma once

#include <queue>

#include "base/lists.hpp"

namespace geocut::graph {

/// Separates the rows which say that not all arcs of a cycle are chosen. Arcs have values of up to 1, and such a row is
/// violated if its arcs fall short of 1 by less than 1 in all. Dijkstra's algorithm finds the most violated.
class ViolatedCycles {
 public:
  static constexpr double most_shortfall = 0.98;

  explicit ViolatedCycles(int vertices) : reached_(vertices) {}

  /// The labels of such a cycle's arcs, backwards from `start`, or nothing. `arcs(tail, visit)` must call
  /// `visit(head, label, value)` for each arc that leaves `tail`.
  template <class Arcs>
  IntList through(int start, Arcs arcs) {
    constexpr double per_arc = 1e-4;  // prefers short cycles
    for (const int vertex : std::exchange(touched_, {})) reached_[vertex] = {};
    std::priority_queue<std::pair<double, int>> open;
    for (open.emplace(0, start); !open.empty();) {
      const double shortfall = -open.top().first;
      const int tail = open.top().second;
      open.pop();
      if (tail == start && reached_[start].tail >= 0) break;
      if (shortfall > reached_[tail].shortfall) continue;
      arcs(tail, [&](int head, int label, double value) {
        const double more = shortfall + std::max(0.0, 1 - value) + per_arc;
        if (more >= reached_[head].shortfall) return;
        reached_[head] = {more, tail, label};
        touched_.push_back(head);
        open.emplace(-more, head);
      });
    }
    IntList labels;
    for (int at = start; reached_[at].tail >= 0 && (labels.empty() || at != start); at = reached_[at].tail)
      labels.push_back(reached_[at].label);
    return labels;
  }

 private:
  struct Reached {
    double shortfall = most_shortfall;
    int tail = -1;
    int label = -1;
  };

  std::vector<Reached> reached_;
  IntList touched_;
};

}  // namespace geocut::graph
