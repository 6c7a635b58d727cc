#pragma once

#include <optional>

#include "base/lists.hpp"

namespace geocut::graph {

/// Neighbour lists. An undirected graph lists each edge at both ends, in sorted lists; a digraph lists arcs at their
/// tails.
using Graph = IntLists;

/// The graph on the sorted `vertices`, which are renumbered by position.
Graph induced(const Graph& graph, const IntList& vertices);

/// Each of these returns sorted vertex lists.
IntLists components(const Graph& graph);
/// The biconnected components, each sharing at most one vertex with all before it. A lone vertex is a block.
IntLists blocks(const Graph& graph);
/// In reverse topological order: no arc leads to a later component.
IntLists strong_components(const Graph& digraph);

/// An order in which every arc leads forward, or none if there is a cycle.
std::optional<IntList> topological_order(const Graph& digraph);
/// An odd cycle, or nothing if the graph is bipartite.
IntList odd_cycle(const Graph& graph);

}  // namespace geocut::graph
