#include "graph/graph.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/strong_components.hpp>

namespace geocut::graph {
namespace {

using EdgeIndex = boost::property<boost::edge_index_t, int>;
using Undirected = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, EdgeIndex>;
using Directed = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

Undirected to_boost(const Graph& graph) {
  Undirected result(graph.size());
  int edges = 0;
  for (int a = 0; a < length(graph); ++a) {
    for (const int b : graph[a]) {
      if (a < b) boost::add_edge(a, b, edges++, result);
    }
  }
  return result;
}

IntLists group_by_label(const IntList& label, std::size_t count) {
  IntLists groups(count);
  for (int vertex = 0; vertex < length(label); ++vertex) groups[label[vertex]].push_back(vertex);
  return groups;
}

/// Breadth-first over the block-cut tree.
IntLists in_tree_order(const IntLists& blocks, int vertices) {
  IntLists blocks_at = transpose(blocks, vertices);
  std::vector<bool> queued(blocks.size());
  IntList order;
  int head = 0;
  for (int root = 0; root < length(blocks); ++root) {
    if (queued[root]) continue;
    queued[root] = true;
    order.push_back(root);
    for (; head < length(order); ++head) {
      for (const int vertex : blocks[order[head]]) {
        for (const int next : std::exchange(blocks_at[vertex], {})) {
          if (!queued[next]) order.push_back(next);
          queued[next] = true;
        }
      }
    }
  }
  return pick(blocks, order);
}

/// The cycle that an edge between two vertices of one depth closes in a search tree.
IntList close_cycle(const IntList& parent, int a, int b) {
  IntList cycle;
  IntList other_side;
  for (; a != b; a = parent[a], b = parent[b]) {
    cycle.push_back(a);
    other_side.push_back(b);
  }
  cycle.push_back(a);
  cycle.insert(cycle.end(), other_side.rbegin(), other_side.rend());
  return cycle;
}

}  // namespace

Graph induced(const Graph& graph, const IntList& vertices) {
  Graph result(vertices.size());
  for (int at = 0; at < length(vertices); ++at) {
    for (const int other : graph[vertices[at]]) {
      if (sorted_contains(vertices, other)) result[at].push_back(sorted_position(vertices, other));
    }
  }
  return result;
}

IntLists components(const Graph& graph) {
  IntList label(graph.size());
  const std::size_t count = graph.empty() ? 0 : boost::connected_components(to_boost(graph), label.data());
  return group_by_label(label, count);
}

IntLists blocks(const Graph& graph) {
  const Undirected converted = to_boost(graph);
  IntList label(boost::num_edges(converted));
  const auto block_of = boost::make_iterator_property_map(label.begin(), boost::get(boost::edge_index, converted));
  IntLists found(label.empty() ? 0 : boost::biconnected_components(converted, block_of));
  for (const auto edge : boost::make_iterator_range(boost::edges(converted))) {
    found[block_of[edge]].push_back(static_cast<int>(boost::source(edge, converted)));
    found[block_of[edge]].push_back(static_cast<int>(boost::target(edge, converted)));
  }
  for (IntList& block : found) sort_unique(block);
  for (int vertex = 0; vertex < length(graph); ++vertex) {
    if (graph[vertex].empty()) found.push_back({vertex});
  }
  return in_tree_order(found, length(graph));
}

IntLists strong_components(const Graph& digraph) {
  if (digraph.empty()) return {};
  Directed converted(digraph.size());
  for (int tail = 0; tail < length(digraph); ++tail) {
    for (const int head : digraph[tail]) boost::add_edge(tail, head, converted);
  }
  IntList label(digraph.size());
  const std::size_t count = boost::strong_components(
      converted, boost::make_iterator_property_map(label.begin(), boost::get(boost::vertex_index, converted)));
  return group_by_label(label, count);
}

std::optional<IntList> topological_order(const Graph& digraph) {
  IntList waiting(digraph.size());
  for (const IntList& heads : digraph) {
    for (const int head : heads) ++waiting[head];
  }
  IntList order;
  for (int vertex = 0; vertex < length(digraph); ++vertex) {
    if (waiting[vertex] == 0) order.push_back(vertex);
  }
  for (int at = 0; at < length(order); ++at) {
    for (const int head : digraph[order[at]]) {
      if (--waiting[head] == 0) order.push_back(head);
    }
  }
  return order.size() == digraph.size() ? std::optional(order) : std::nullopt;
}

IntList odd_cycle(const Graph& graph) {
  IntList parent(graph.size(), -1);
  IntList depth(graph.size(), -1);
  for (int root = 0; root < length(graph); ++root) {
    if (depth[root] >= 0) continue;
    depth[root] = 0;
    IntList queue{root};
    for (int at = 0; at < length(queue); ++at) {
      const int a = queue[at];
      for (const int b : graph[a]) {
        if (depth[b] == depth[a]) return close_cycle(parent, a, b);
        if (depth[b] >= 0) continue;
        depth[b] = depth[a] + 1;
        parent[b] = a;
        queue.push_back(b);
      }
    }
  }
  return {};
}

}  // namespace geocut::graph
