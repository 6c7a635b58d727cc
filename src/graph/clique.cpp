#include "graph/clique.hpp"

#include <set>

#include "base/bitset.hpp"

namespace geocut::graph {
namespace {

class CliqueSearch {
 public:
  CliqueSearch(std::vector<Bitset> neighbours, int budget) : neighbours_(std::move(neighbours)), budget_(budget) {}

  IntList run() {
    Bitset all(length(neighbours_));
    for (int vertex = 0; vertex < length(neighbours_); ++vertex) all.set(vertex);
    for (Bitset open = all; !open.empty(); open &= neighbours_[best_.back()]) best_.push_back(open.next());
    expand(all);
    return best_;
  }

 private:
  void expand(Bitset open) {
    if (current_.size() > best_.size()) best_ = current_;
    if (--budget_ < 0) return;
    std::vector<std::pair<int, int>> coloured;
    Bitset uncoloured = open;
    for (int colour = 1; !uncoloured.empty(); ++colour) {
      Bitset free = uncoloured;
      for (int vertex = free.next(); vertex >= 0; vertex = free.next(vertex + 1)) {
        free -= neighbours_[vertex];
        uncoloured.reset(vertex);
        coloured.emplace_back(vertex, colour);
      }
    }
    for (; !coloured.empty() && budget_ >= 0; coloured.pop_back()) {
      const auto [vertex, colour] = coloured.back();
      if (length(current_) + colour <= length(best_)) return;
      Bitset next = open;
      next &= neighbours_[vertex];
      current_.push_back(vertex);
      expand(next);
      current_.pop_back();
      open.reset(vertex);
    }
  }

  std::vector<Bitset> neighbours_;
  int budget_;
  IntList current_;
  IntList best_;
};

}  // namespace

IntLists cliques_over_edges(const Graph& graph, const Deadline& deadline) {
  std::set<std::pair<int, int>> covered;
  IntLists cliques;
  for (int a = 0; a < length(graph); ++a) {
    deadline.check();
    for (const int b : graph[a]) {
      if (b < a || covered.contains({a, b})) continue;
      IntList clique{a, b};
      for (const int next : graph[a]) {
        const auto adjacent = [&](int member) { return sorted_contains(graph[member], next); };
        if (std::all_of(clique.begin(), clique.end(), adjacent)) clique.push_back(next);
      }
      for (const int first : clique) {
        for (const int second : clique) covered.emplace(first, second);
      }
      cliques.push_back(std::move(clique));
    }
  }
  return cliques;
}

IntList large_clique(const IntList& candidates, const std::function<bool(int, int)>& adjacent, int node_budget) {
  const int count = length(candidates);
  std::vector<Bitset> neighbours(count, Bitset(count));
  for (int a = 0; a < count; ++a) {
    for (int b = 0; b < a; ++b) {
      if (!adjacent(candidates[a], candidates[b])) continue;
      neighbours[a].set(b);
      neighbours[b].set(a);
    }
  }
  return pick(candidates, CliqueSearch(std::move(neighbours), node_budget).run());
}

}  // namespace geocut::graph
