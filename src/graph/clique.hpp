#pragma once

#include <functional>

#include "base/deadline.hpp"
#include "graph/graph.hpp"

namespace geocut::graph {

/// Maximal cliques that hold every edge between them.
IntLists cliques_over_edges(const Graph& graph, const Deadline& deadline);

/// A largest clique among `candidates`, by branch and bound with colour bounds (Tomita and Seki, 2003). After
/// `node_budget` nodes it returns the largest found. Earlier candidates are tried first.
IntList large_clique(const IntList& candidates, const std::function<bool(int, int)>& adjacent, int node_budget);

}  // namespace geocut::graph
