#include "coloring.hpp"

#include "gecode_search.hpp"
#include "graph/clique.hpp"

namespace geocut::cp {
namespace {

using graph::Graph;

/// In a disk graph, the cliques stand for the faces of model 6.9 (Sapucaia, 2022).
class Coloring final : public Gecode::Space {
 public:
  Coloring(int vertices, const IntLists& cliques, int colors) : color_(*this, vertices, 0, colors - 1) {
    for (const IntList& clique : cliques) {
      Gecode::IntVarArgs members;
      for (const int vertex : clique) members << color_[vertex];
      Gecode::distinct(*this, members, length(clique) > 2 ? Gecode::IPL_DOM : Gecode::IPL_VAL);
    }
    // Colours are interchangeable, so those of one clique can be chosen freely.
    const IntList& largest = *std::max_element(cliques.begin(), cliques.end(),
                                               [](const IntList& a, const IntList& b) { return a.size() < b.size(); });
    for (int k = 0; k < length(largest); ++k) Gecode::rel(*this, color_[largest[k]], Gecode::IRT_EQ, k);
    Gecode::branch(*this, color_, Gecode::INT_VAR_AFC_SIZE_MAX(0.99), Gecode::INT_VAL_MIN());
  }
  Coloring(Coloring& other) : Gecode::Space(other) { color_.update(*this, other.color_); }
  Gecode::Space* copy() override { return new Coloring(*this); }

  [[nodiscard]] IntList colors() const { return values_of(color_); }

 private:
  Gecode::IntVarArray color_;
};

/// The vertices outside the core, in the order of their removal.
IntList peel(const Graph& graph, int colors) {
  IntList degree;
  IntList removed;
  for (int vertex = 0; vertex < length(graph); ++vertex) {
    degree.push_back(length(graph[vertex]));
    if (degree[vertex] < colors) removed.push_back(vertex);
  }
  for (int at = 0; at < length(removed); ++at) {
    for (const int other : graph[removed[at]]) {
      if (degree[other]-- == colors) removed.push_back(other);
    }
  }
  return removed;
}

int least_free_color(const IntList& neighbours, const IntList& color_of) {
  IntList taken = pick(color_of, neighbours);
  sort_unique(taken);
  int free = 0;
  while (sorted_contains(taken, free)) ++free;
  return free;
}

}  // namespace

IntList coloring_core(const Graph& graph, int colors) {
  IntList core = first_numbers(length(graph));
  for (const int vertex : peel(graph, colors)) core[vertex] = -1;
  std::erase(core, -1);
  return core;
}

Answer color(const Graph& graph, int colors, const Limits& limits) {
  IntList color_of(graph.size(), -1);
  const IntList core = coloring_core(graph, colors);
  const Graph core_graph = graph::induced(graph, core);
  for (const IntList& part : graph::components(core_graph)) {
    Coloring root(length(part), graph::cliques_over_edges(graph::induced(core_graph, part), limits.run.deadline()),
                  colors);
    Answer answer = first_solution(root, limits, [](const Coloring& solution) { return solution.colors(); });
    if (!answer.found()) return answer;
    for (int k = 0; k < length(part); ++k) color_of[core[part[k]]] = answer.values[k];
  }
  const IntList removed = peel(graph, colors);
  for (auto vertex = removed.rbegin(); vertex != removed.rend(); ++vertex) {
    color_of[*vertex] = least_free_color(graph[*vertex], color_of);
  }
  return {Feasibility::feasible, color_of};
}

}  // namespace geocut::cp
