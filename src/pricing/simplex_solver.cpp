// Column generation by the simplex or the barrier method. One LP serves the whole tree; a node only switches its
// columns on and off.
#include <utility>

#include "milp/lp/lp_solver.hpp"
#include "pricing/columns.hpp"

namespace geocut::pricing {
namespace {

using milp::LpStatus;
using milp::Var;

constexpr int artificial = -1;

class SimplexSolver final : public NodeSolver {
 public:
  explicit SimplexSolver(Search& search)
      : search_(search), lp_(milp::make_lp_solver(milp::Model(), search.context.deadline)) {}

  Relaxed relax(Node& node, double /*precision*/) override {
    load(node);
    Relaxed relaxed;
    if (solve(milp::Algorithm::dual) != LpStatus::optimal) {
      set_phase(Phase::feasibility);
      const bool infeasible = generate(node).state == Relaxed::State::closed;
      set_phase(Phase::cost);
      if (infeasible) return {Relaxed::State::closed, infinity};
    }
    relaxed = generate(node);
    node.working.clear();
    node.values.clear();
    for (int var = 0; var < length(columns_); ++var) {
      if (columns_[var] == artificial || !open_[var]) continue;
      node.working.push_back(columns_[var]);
      node.values.push_back(lp_->point()[Var{var}]);
    }
    return relaxed;
  }

 private:
  /// The first minimises the rows' violation. Its duals are the Farkas certificate that pricing tries to break.
  enum class Phase { feasibility, cost };

  LpStatus solve(milp::Algorithm algorithm) {
    const Timed timed(search_.context.stats, "master_seconds");
    return lp_->solve(algorithm);
  }

  void load(const Node& node) {
    add_new_rows();
    for (int row = 0; row < length(search_.rows); ++row)
      lp_->set_range(row, search_.rows[row].lower, search_.rows[row].upper);
    for (int var = 0; var < length(columns_); ++var) {
      if (columns_[var] != artificial) set_open(var, allowed(node, columns_[var]));
    }
    add_columns(node.working, std::numeric_limits<int>::max());
  }

  [[nodiscard]] bool allowed(const Node& node, int column) const {
    if (node.listed) return sorted_contains(*node.listed, column);
    return std::all_of(node.decisions.begin(), node.decisions.end(), [&](Decision decision) {
      return search_.formulation.allows(search_.store.shape(column), decision);
    });
  }

  void set_open(int var, bool open) {
    open_[var] = open;
    lp_->set_bounds(Var{var}, 0, open ? infinity : 0);
  }

  void add_new_rows() {
    const int first = lp_->row_count();
    milp::Rows rows(search_.rows.size() - first);
    if (rows.empty()) return;
    for (int var = 0; var < length(columns_); ++var) {
      if (columns_[var] == artificial) continue;
      for (const auto [row, factor] : search_.store.column(columns_[var]).entries) {
        if (row >= first) rows[row - first].terms.push_back({Var{var}, factor});
      }
    }
    lp_->add_rows(rows);
    std::vector<milp::LpColumn> slacks;
    for (int row = first; row < length(search_.rows); ++row) {
      for (const double factor : {1, -1}) slacks.push_back({0, 0, {row}, {factor}});
    }
    lp_->add_columns(slacks);
    columns_.resize(columns_.size() + slacks.size(), artificial);
    open_.resize(columns_.size());
  }

  int add_columns(const IntList& candidates, int most) {
    in_lp_.resize(search_.store.size());
    std::vector<milp::LpColumn> added;
    for (const int number : candidates) {
      if (in_lp_[number] || length(added) == most) continue;
      const Column& column = search_.store.column(number);
      added.push_back({phase_ == Phase::cost ? column.cost : 0, infinity, {}, {}});
      for (const auto [row, factor] : column.entries) {
        added.back().rows.push_back(row);
        added.back().factors.push_back(factor);
      }
      in_lp_[number] = true;
      columns_.push_back(number);
    }
    lp_->add_columns(added);
    open_.resize(columns_.size(), true);
    search_.context.stats.add("columns", length(added));
    return length(added);
  }

  /// Drops the dearest columns once they slow the LP down. Each time it waits longer, so that pricing cannot cycle.
  void purge(const Prices& prices) {
    if (length(columns_) < room_ + search_.settings.columns_kept_a_row * lp_->row_count()) return;
    room_ += room_ / 100;
    const milp::Basis basis = lp_->basis();
    std::vector<std::pair<double, int>> idle;
    for (int var = 0; var < length(columns_); ++var) {
      if (columns_[var] == artificial || basis.is_basic(var)) continue;
      idle.emplace_back(open_[var] ? -prices.reduced_cost(search_.store.column(columns_[var])) : -infinity, var);
    }
    std::sort(idle.begin(), idle.end());
    IntList dropped;
    for (int at = 0; at < length(idle) / 2; ++at) dropped.push_back(idle[at].second);
    std::sort(dropped.begin(), dropped.end());
    lp_->remove_columns(dropped);
    IntList kept;
    for (int var = 0; var < length(columns_); ++var) {
      if (sorted_contains(dropped, var)) {
        in_lp_[columns_[var]] = false;
      } else {
        kept.push_back(var);
      }
    }
    columns_ = pick(columns_, kept);
    open_ = pick(open_, kept);
  }

  void set_phase(Phase phase) {
    phase_ = phase;
    for (int var = 0; var < length(columns_); ++var) {
      if (columns_[var] == artificial) {
        set_open(var, phase == Phase::feasibility);
        lp_->set_objective(Var{var}, phase == Phase::feasibility ? 1 : 0);
      } else {
        lp_->set_objective(Var{var}, phase == Phase::cost ? search_.store.column(columns_[var]).cost : 0);
      }
    }
  }

  [[nodiscard]] bool closes(double bound) const {
    return bound > (phase_ == Phase::cost ? search_.reach() : tolerance::farkas);
  }

  [[nodiscard]] bool can_rise(double bound) const {
    if (phase_ == Phase::feasibility) return lp_->objective() > tolerance::violation;
    return !search_.settings.stop_early || search_.least_cost(bound) < lp_->objective() - tolerance::pricing;
  }

  /// Prices between the best duals and the LP's, and returns the columns that would improve the LP.
  IntList price(const Node& node, const Prices& current, double smoothing, Relaxed& best) {
    Prices prices = current;
    for (int row = 0; row < length(best.prices.duals); ++row)
      prices.duals[row] += smoothing * (best.prices.duals[row] - prices.duals[row]);
    Round round = search_.price(node, prices);
    if (round.bound > best.bound) best = {Relaxed::State::open, round.bound, std::move(prices)};
    in_lp_.resize(search_.store.size());
    std::erase_if(round.columns, [&](int column) {
      return in_lp_[column] || current.reduced_cost(search_.store.column(column)) > -tolerance::pricing;
    });
    return round.columns;
  }

  Relaxed generate(const Node& node) {
    const Settings& settings = search_.settings;
    Relaxed best;
    bool central = settings.lp == LpMethod::barrier && phase_ == Phase::cost;
    while (true) {
      const bool solved = solve(central ? milp::Algorithm::barrier : milp::Algorithm::primal) == LpStatus::optimal;
      if (!solved && std::exchange(central, false)) continue;
      if (phase_ == Phase::feasibility && !can_rise(best.bound)) return best;
      const Prices current{lp_->duals(), phase_ == Phase::cost ? 1.0 : 0.0};
      IntList entering = price(node, current, settings.smoothing, best);
      // The smoothed duals found nothing for the LP's own; only those can show that there is nothing.
      if (entering.empty() && settings.smoothing > 0 && !closes(best.bound)) entering = price(node, current, 0, best);
      if (phase_ == Phase::feasibility) search_.context.stats.add("farkas_rounds");
      if (phase_ == Phase::cost && node.decisions.empty()) search_.report_bound(best.bound);
      if (closes(best.bound)) return {Relaxed::State::closed, best.bound};
      if (entering.empty() || !can_rise(best.bound)) {
        // Branching needs a vertex.
        if (std::exchange(central, false)) continue;
        return best;
      }
      purge(current);
      add_columns(entering, settings.columns_a_round);
    }
  }

  Search& search_;
  std::unique_ptr<milp::LpSolver> lp_;
  Phase phase_ = Phase::cost;
  IntList columns_;  ///< for each variable its number in the store
  std::vector<bool> open_;
  std::vector<bool> in_lp_;
  int room_ = 500;
};

}  // namespace

std::unique_ptr<NodeSolver> simplex_solver(Search& search) { return std::make_unique<SimplexSolver>(search); }

}  // namespace geocut::pricing
