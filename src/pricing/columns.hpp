#pragma once

#include <memory>
#include <mutex>
#include <unordered_map>

#include "milp/search/frontier.hpp"
#include "pricing/branch_and_price.hpp"

namespace geocut::pricing {

/// The shapes that any thread has met, numbered.
struct ShapeBook {
  std::mutex mutex;
  std::unordered_map<Shape, int, IntListHash> numbers;
  std::vector<const Shape*> shapes;
};

/// One thread's columns for those shapes.
class ColumnStore {
 public:
  ColumnStore(const Formulation& formulation, ShapeBook& book) : formulation_(formulation), book_(book) {}

  int number(const Shape& shape);
  /// Learns the numbers that other threads have given.
  void catch_up();
  [[nodiscard]] int size() const { return length(columns_); }
  [[nodiscard]] const Shape& shape(int column) const { return *shapes_[column]; }
  /// Its entries follow the rows that the formulation had at the last `note_rows`.
  [[nodiscard]] const Column& column(int number) const;
  void note_rows(int count) { rows_ = count; }

 private:
  const Formulation& formulation_;
  ShapeBook& book_;
  std::vector<const Shape*> shapes_;
  mutable std::vector<Column> columns_;
  mutable IntList rows_known_;
  int rows_ = 0;
};

/// A subproblem, and where its LP starts from.
struct Node {
  Decisions decisions;
  double bound = -infinity;
  double estimate = -infinity;       ///< of the LP's value; the parent's until it has its own
  std::optional<double> last_value;  ///< how far the parent's point took the last decision, until its gain is noted
  bool is_probe = false;             ///< it is only tried, to see what its last decision gains
  /// All the columns left, sorted; null while only the pricer knows them.
  std::shared_ptr<const IntList> listed;

  IntList working;
  std::vector<double> values;  ///< of the working columns
  std::vector<double> duals;
};

/// One round of exact pricing.
struct Round {
  /// By weak duality: with the cost weight 1 a bound, and with 0 a proof of infeasibility if it is positive.
  double bound = -infinity;
  IntList columns;  ///< with negative reduced cost, the cheapest first
};

/// What one thread's tree and LP methods share.
struct Search {
  Formulation& formulation;
  Pricer* pricer;
  const Settings& settings;
  Scoreboard& score;
  const benders::Context& context;
  ShapeBook& book;
  const milp::Frontier<Node>& frontier;
  ColumnStore store{formulation, book};
  Ranges rows{};

  /// The highest cost that is still worth finding.
  [[nodiscard]] double reach() const;
  /// The least cost that a solution can have, given a bound.
  [[nodiscard]] double least_cost(double bound) const;
  /// Takes a bound on the solutions within reach.
  void report_bound(double bound) const;
  /// A node may use the threads that have none of their own.
  [[nodiscard]] int threads_at(const Node& node) const {
    return node.decisions.empty() || !settings.another ? context.settings.threads : 1 + frontier.idle_threads();
  }
  [[nodiscard]] bool is_hasty() const { return settings.hasty && settings.lp == LpMethod::first_order; }
  void load_rows(const Node& node);
  /// Clears the duals whose sign no bound can use.
  Round price(const Node& node, Prices& prices);
  [[nodiscard]] Mixture mixture(const Node& node) const;
};

/// What an LP method has learnt of a node.
struct Relaxed {
  enum class State { closed, open, unsettled };

  /// An `unsettled` node would gain from being solved on.
  State state = State::open;
  double bound = -infinity;
  Prices prices{};  ///< behind the bound
};

/// Solves a node's LP by column generation, and leaves its point in the node.
class NodeSolver {
 public:
  virtual ~NodeSolver() = default;
  /// `precision` starts at 1, and is lowered to ask an inexact method for more.
  virtual Relaxed relax(Node& node, double precision) = 0;
};

std::unique_ptr<NodeSolver> simplex_solver(Search& search);
std::unique_ptr<NodeSolver> first_order_solver(Search& search);

}  // namespace geocut::pricing
