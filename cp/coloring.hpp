#pragma once

#include "graph/graph.hpp"
#include "limits.hpp"

namespace geocut::cp {

/// A colour below `colors` for each vertex, different at the ends of each edge.
Answer color(const graph::Graph& graph, int colors, const Limits& limits);

/// The sorted vertices that are left when those with fewer than `colors` neighbours are removed, again and again. The
/// graph can be coloured exactly if these can.
IntList coloring_core(const graph::Graph& graph, int colors);

}  // namespace geocut::cp
