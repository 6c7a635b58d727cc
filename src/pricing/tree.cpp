// The tree of branch-and-price: best bound first, with a dive from each node that it takes up.
#include "base/parallel.hpp"
#include "pricing/branching.hpp"
#include "pricing/column_model.hpp"
#include "pricing/fixing.hpp"

namespace geocut::pricing {
namespace {

/// Listing pays only while scanning the list is about as fast as pricing.
constexpr std::size_t worth_listing = 60'000;
constexpr std::size_t most_for_cbc = 2'000'000;
/// How often an inexact LP is taken up again before its node is split all the same.
constexpr int root_patience = 100;
constexpr int node_patience = 3;
constexpr int scouting_calls = 2;

using Frontier = milp::Frontier<Node>;

/// Lets CBC look only for solutions within reach, and keeps its bounds, which hold for one node, off the scoreboard.
class NodeScore final : public Scoreboard {
 public:
  explicit NodeScore(const Search& search) : search_(search) {}
  [[nodiscard]] std::optional<double> best() const override {
    if (search_.reach() == infinity) return std::nullopt;
    return search_.reach() + search_.settings.step / 2;
  }
  void report_bound(double /*bound*/) override {}

 private:
  const Search& search_;
};

/// One thread's share of the tree.
class Tree {
 public:
  Tree(Search& search, Frontier& frontier, Gains& gains, Outcome& outcome)
      : search_(search),
        settings_(search.settings),
        solver_(settings_.lp == LpMethod::first_order ? first_order_solver(search) : simplex_solver(search)),
        frontier_(frontier),
        gains_(gains),
        outcome_(outcome) {}

  void explore(int thread, std::optional<Node> node) {
    for (; node; node = frontier_.take(thread)) {
      search_.store.catch_up();
      while (node) {
        frontier_.hold(thread, node->bound);
        search_.report_bound(frontier_.bound());
        node = process(std::move(*node));
      }
    }
  }

  Node root(const Shapes& shapes) {
    Node node;
    node.duals = settings_.first_duals;
    for (const Shape& shape : shapes) node.working.push_back(search_.store.number(shape));
    sort_unique(node.working);
    if (search_.pricer == nullptr) {
      node.listed = std::make_shared<IntList>(node.working);
      if (settings_.lp == LpMethod::first_order) node.working.clear();
    }
    node.values.resize(node.working.size());
    return node;
  }

 private:
  /// Returns the child to dive into, if there is one.
  std::optional<Node> process(Node node) {
    if (node.bound > search_.reach()) return {};
    if (!frontier_.count_node()) {
      frontier_.abandon(node.bound);
      return {};
    }
    count(node);
    if (!enter_and_scout(node)) return {};
    const bool inexact = settings_.lp == LpMethod::first_order;
    double precision = 1;
    for (int patience = node.decisions.empty() ? root_patience : node_patience;;) {
      const Relaxed relaxed = relax(node, precision);
      note_bound(node, relaxed.bound);
      if (relaxed.state == Relaxed::State::closed) return {};
      const double reach = search_.reach();
      if (cut_or_round(node, relaxed)) continue;
      if (node.bound > search_.reach() || (settings_.fixing && !fix(node, relaxed, worth_listing))) return {};
      if (node.listed && length(*node.listed) <= settings_.finish_columns && settings_.witness == nullptr) break;
      if (inexact && --patience > 0 && (relaxed.state == Relaxed::State::unsettled || search_.reach() < reach))
        continue;
      if (const std::optional<Question> question = next_question(node)) return branch(std::move(node), *question);
      precision /= 10;
      if (inexact && settings_.branching && precision > tolerance::finest_precision) continue;
      if (settings_.witness != nullptr) return finish_by_duals(std::move(node));
      if (!fix(node, relaxed, most_for_cbc)) return {};
      break;
    }
    finish_on_cbc(node);
    return {};
  }

  /// Says whether the node stays open. The simplex method then starts from the columns that were found.
  bool enter_and_scout(Node& node) {
    if (!enter(node)) return false;
    if (!settings_.scouts || !node.decisions.empty()) return true;
    const std::unique_ptr<NodeSolver> rough = first_order_solver(search_);
    for (int call = 0; call < scouting_calls; ++call) {
      if (call > 0) separate(node, search_.mixture(node));
      const Relaxed relaxed = rough->relax(node, 1);
      note_bound(node, relaxed.bound);
      if (relaxed.state == Relaxed::State::closed) return false;
    }
    return true;
  }

  void count(const Node& node) const {
    Run* const run = search_.context.run;
    if (run == nullptr || node.decisions.empty()) return search_.context.stats.add("nodes");
    run->require_nodes();
    run->count_nodes(1);
    run->log_search(frontier_.open_count());
  }

  Relaxed relax(Node& node, double precision) {
    const double before = node.estimate;
    Relaxed relaxed = solver_->relax(node, precision);
    if (const std::optional<double> value = std::exchange(node.last_value, {}); value && search_.is_hasty())
      gains_.note({node.decisions.back(), *value}, (node.estimate - before) / settings_.step);
    return relaxed;
  }

  std::optional<Question> next_question(const Node& node) {
    if (const std::optional<Question> best = best_alternative(node)) return best;
    const std::optional<Decision> decision = open_question(node);
    return decision ? std::optional(Question{*decision}) : std::nullopt;
  }

  /// Probes leave the pricer and the rows as a child had them. Then there is always a question, so the node is split.
  std::optional<Question> best_alternative(const Node& node) {
    if (!search_.is_hasty()) return std::nullopt;
    std::vector<Question> questions = search_.formulation.alternatives(search_.mixture(node));
    std::erase_if(questions, [&](Question question) { return is_decided(node, question.decision); });
    const auto probe = [&](Question arm) {
      Node child = child_of(node, arm);
      child.is_probe = true;
      search_.context.stats.add("probes");
      if (enter(child)) relax(child, 1);
    };
    return gains_.best_of(questions, (search_.reach() - node.estimate) / settings_.step, probe);
  }

  /// An inexact point may seem to leave open what is settled.
  static bool is_decided(const Node& node, Decision decision) {
    return std::ranges::any_of(node.decisions,
                               [&](Decision taken) { return taken == decision || taken.opposite() == decision; });
  }

  /// Applies the node's last decision, and says whether any columns are left.
  bool enter(Node& node) {
    search_.formulation.adopt(node.decisions);
    search_.load_rows(node);
    if (!node.listed) search_.pricer->decide(node.decisions);
    const auto barred = [&](int column) {
      return !node.decisions.empty() && !search_.formulation.allows(search_.store.shape(column), node.decisions.back());
    };
    if (!node.listed) {
      drop_working(node, barred);
      return true;
    }
    IntList columns = *node.listed;
    std::erase_if(columns, barred);
    if (settings_.witness != nullptr) {
      node.listed = std::make_shared<IntList>(std::move(columns));
      drop_working(node, barred);
      return true;
    }
    return narrow(node, std::move(columns), {std::vector<double>(search_.rows.size()), 0}, infinity);
  }

  void note_bound(Node& node, double bound) {
    node.bound = std::max(node.bound, bound);
    if (!node.decisions.empty()) return;
    search_.report_bound(node.bound);
    outcome_.root_bound = node.bound;
    outcome_.columns.clear();
    for (const int column : node.working) outcome_.columns.push_back(search_.store.shape(column));
  }

  /// Adds cuts and says so, or else looks for solutions near the point.
  bool cut_or_round(const Node& node, const Relaxed& relaxed) {
    const Mixture mixture = search_.mixture(node);
    if (separate(node, mixture)) return true;
    Mixture rounded;
    Shapes shapes;
    std::vector<double> activity(search_.rows.size());
    for (int at = 0; at < length(node.working); ++at) {
      if (node.values[at] <= 0.5) continue;
      shapes.push_back(search_.store.shape(node.working[at]));
      rounded.push_back({&search_.store.shape(node.working[at]), 1});
      for (const auto [row, factor] : search_.store.column(node.working[at]).entries) activity[row] += factor;
    }
    const auto meets = [](double value, Range range) { return value >= range.lower && value <= range.upper; };
    if (std::equal(activity.begin(), activity.end(), search_.rows.begin(), meets)) {
      if (separate(node, rounded)) return true;
      search_.formulation.offer(shapes);
    } else if (relaxed.state == Relaxed::State::open || search_.is_hasty()) {
      const Timed timed(search_.context.stats, "heuristic_seconds");
      search_.formulation.round(mixture);
    }
    return false;
  }

  bool separate(const Node& node, const Mixture& mixture) {
    if (!search_.formulation.separate(mixture)) return false;
    const int before = length(search_.rows);
    search_.load_rows(node);
    search_.context.stats.add("cuts", length(search_.rows) - before);
    return true;
  }

  /// Reduced-cost fixing. It lists the node's columns if at most `most` are left, and says whether any are.
  bool fix(Node& node, const Relaxed& relaxed, std::size_t most) {
    const Timed timed(search_.context.stats, "fixing_seconds");
    if (relaxed.bound == -infinity) return true;
    Prices prices = relaxed.prices;
    prices.duals.resize(search_.rows.size());
    const double gap = search_.reach() - relaxed.bound;
    if (node.listed) return narrow(node, *node.listed, prices, gap);
    std::size_t count = 0;
    if (!search_.pricer->list(prices, gap, [&](const Shape&) { return ++count <= most; })) return true;
    IntList columns;
    search_.pricer->list(prices, gap, [&](const Shape& shape) {
      columns.push_back(search_.store.number(shape));
      return true;
    });
    sort_unique(columns);
    return narrow(node, std::move(columns), prices, gap);
  }

  bool narrow(Node& node, IntList columns, const Prices& prices, double gap) {
    node.listed =
        std::make_shared<IntList>(affordable_columns(search_.store, search_.rows, std::move(columns), prices, gap));
    drop_working(node, [&](int column) { return !sorted_contains(*node.listed, column); });
    return !node.listed->empty();
  }

  static void drop_working(Node& node, const std::function<bool(int)>& dropped) {
    IntList kept = first_numbers(length(node.working));
    std::erase_if(kept, [&](int at) { return dropped(node.working[at]); });
    node.working = pick(node.working, kept);
    node.values = pick(node.values, kept);
  }

  std::optional<Decision> open_question(const Node& node) {
    if (!settings_.branching) return std::nullopt;
    const std::optional<Decision> decision = search_.formulation.question(search_.mixture(node));
    search_.load_rows(node);
    return decision && is_decided(node, *decision) ? std::nullopt : decision;
  }

  Node branch(Node node, Question question) {
    if (settings_.witness != nullptr) settings_.witness->split(node.decisions, question.decision);
    // The one LP of the simplex method remembers the columns, but that of another thread would have to price them anew.
    const bool may_move = settings_.another && search_.context.settings.threads > 1;
    if (settings_.lp != LpMethod::first_order && !may_move) drop_working(node, [](int) { return true; });
    frontier_.add(node.bound, child_of(node, question.opposite()));
    return child_of(std::move(node), question);
  }

  static Node child_of(Node node, Question arm) {
    node.decisions.push_back(arm.decision);
    node.last_value = arm.value;
    return node;
  }

  /// The point seems integral, and the bound is a hair short. The first-order method gets longer, and then the simplex
  /// method gives the exact duals.
  std::optional<Node> finish_by_duals(Node node) {
    constexpr int most_calls = 100;
    for (int call = 0; call <= most_calls; ++call) {
      if (call == most_calls && !exact_solver_) exact_solver_ = simplex_solver(search_);
      note_bound(node, (call < most_calls ? solver_ : exact_solver_)->relax(node, tolerance::finest_precision).bound);
      if (node.bound > search_.reach()) return {};
      if (const std::optional<Decision> decision = open_question(node)) return branch(std::move(node), {*decision});
    }
    frontier_.abandon(node.bound);
    return {};
  }

  void finish_on_cbc(const Node& node) {
    bool finished = false;
    if (node.listed) {
      Shapes shapes;
      for (const int column : *node.listed) shapes.push_back(search_.store.shape(column));
      search_.context.stats.add("cbc_columns", length(shapes));
      ColumnModel model(search_.formulation, std::move(shapes), node.decisions);
      NodeScore score(search_);
      benders::Context context = search_.context;
      if (settings_.another) context.settings.threads = 1;
      finished = benders::solve(model, score, context);
    }
    if (!finished) frontier_.abandon(node.bound);
  }

  Search& search_;
  const Settings& settings_;
  std::unique_ptr<NodeSolver> solver_;
  std::unique_ptr<NodeSolver> exact_solver_;
  Frontier& frontier_;
  Gains& gains_;
  Outcome& outcome_;  ///< only the root writes to it
};

}  // namespace

Outcome branch_and_price(Formulation& formulation, Pricer* pricer, const Shapes& shapes, const Settings& settings,
                         Scoreboard& score, const benders::Context& context) {
  const int threads = settings.another ? context.settings.threads : 1;
  ShapeBook book;
  const auto bytes_of = [](const Node& node) { return length(node.duals) * sizeof(double); };
  Frontier frontier(threads, bytes_of, settings.node_limit);
  Gains gains;
  Outcome outcome;
  Search first{formulation, pricer, settings, score, context, book, frontier};
  frontier.hold(0, -infinity);
  const auto work = [&](int thread) {
    if (thread == 0) {
      Tree tree(first, frontier, gains, outcome);
      return tree.explore(0, tree.root(shapes));
    }
    // A search that ends at its root needs no second formulation.
    std::optional<Node> node = frontier.take(thread);
    if (!node) return;
    const std::shared_ptr<Formulation> own = settings.another();
    Search search{
        *own, pricer != nullptr ? dynamic_cast<Pricer*>(own.get()) : nullptr, settings, score, context, book, frontier};
    Tree(search, frontier, gains, outcome).explore(thread, std::move(node));
  };
  for_each_in_parallel(threads, threads, [&](int thread) {
    try {
      work(thread);
    } catch (...) {
      frontier.stop();
      throw;
    }
  });
  first.report_bound(frontier.bound());
  outcome.finished = frontier.bound() == infinity || frontier.bound() > first.reach();
  return outcome;
}

Outcome solve(Formulation& formulation, Pricer* pricer, const Shapes& shapes, const Settings& settings, Run& run) {
  Outcome outcome = branch_and_price(formulation, pricer, shapes, settings, run, benders::context_of(run));
  if (std::isfinite(outcome.root_bound))
    run.stats().measure("root_bound", outcome.root_bound / settings.cost_of_objective);
  return outcome;
}

}  // namespace geocut::pricing
