// Column generation over a first-order method. Partition LPs are so degenerate that the simplex method crawls on them,
// while a rough dual point is enough for a bound.
#include "milp/lp/pdhg.hpp"
#include "pricing/columns.hpp"

namespace geocut::pricing {
namespace {

constexpr int steps_a_round = 64;
constexpr int rounds_a_call = 12;
/// A low primal weight favours the duals, and so the bound. It tends to run away, and starts afresh at each node.
constexpr double first_weight = 0.6;
constexpr double least_weight = 0.05;
constexpr double most_weight = 1;
/// For each column that the point uses, so many are kept that it does not.
constexpr double idle_share = 0.3;
/// Idle columns are dropped once there are so many times as many columns as after the last drop.
constexpr double most_growth = 1.2;

/// A hasty search trusts its estimate after so many rounds, if no row is further off than this.
constexpr int rounds_to_estimate = 3;
constexpr double rough_violation = 0.15;
/// In steps. It hurries a node that is within the first of the reach, and closes one that is past it by the second.
constexpr double near_reach = 2.5;
constexpr double closable_margin = 0.05;

/// The LP over a node's working columns, which come and go, and over the rows that matter to them.
class WorkingLp {
 public:
  WorkingLp(const Search& search, const Node& node) : store_(search.store), rows_(search.rows), duals_(node.duals) {
    duals_.resize(rows_.size());
    lp_.primal_weight = first_weight;
    rebuild(node.working, node.values);
    lp_.restart();
  }

  [[nodiscard]] const std::vector<double>& duals() const { return duals_; }

  void run_round(int threads, const Deadline& deadline) {
    error_ = lp_.advance(steps_a_round, threads, deadline);
    for (int row = 0; row < length(live_rows_); ++row) duals_[live_rows_[row]] = lp_.rows.values[row];
  }

  /// Adds at most so many of the columns, and restarts if that is due.
  void revise(const IntList& columns, int most) {
    const bool restarts = lp_.restart_is_due(error_);
    if (restarts) {
      lp_.rebalance();
      lp_.primal_weight = std::clamp(lp_.primal_weight, least_weight, most_weight);
      if (length(columns_) > most_growth * first_count_) {
        Node kept;
        save(kept);
        rebuild(kept.working, kept.values);
      }
    }
    present_.resize(store_.size());
    for (const int column : columns) {
      if (!present_[column] && most-- > 0) append(column, 0);
    }
    restarts ? lp_.restart() : lp_.load();
  }
  void centre(Pricer& pricer) {
    std::vector<bool> in_use(rows_.size());
    for (const int row : live_rows_) in_use[row] = true;
    pricer.centre(duals_, in_use);
  }

  /// Leaves out the columns that are at 0 and far from entering.
  void save(Node& node) const {
    const std::vector<double> reduced = lp_.reduced_costs(lp_.rows.values);
    std::vector<std::pair<double, int>> idle;
    node.working.clear();
    node.values.clear();
    for (int at = 0; at < length(columns_); ++at) {
      if (lp_.columns.values[at] == 0 && lp_.columns.anchor[at] == 0) {
        idle.emplace_back(reduced[at], columns_[at]);
      } else {
        node.working.push_back(columns_[at]);
        node.values.push_back(lp_.columns.values[at]);
      }
    }
    const auto kept = std::min<std::ptrdiff_t>(length(idle), std::lround(idle_share * length(node.working)) + 100);
    std::nth_element(idle.begin(), idle.begin() + kept, idle.end());
    for (int at = 0; at < kept; ++at) node.working.push_back(idle[at].second);
    node.values.resize(node.working.size());
    node.duals = duals_;
  }

  struct Estimate {
    double cost = 0;       ///< the Lagrangian, whose error is of second order
    double violation = 0;  ///< the largest of a row
  };
  [[nodiscard]] Estimate estimate() const {
    const std::vector<double>& point = lp_.columns.values;
    Estimate found{std::inner_product(point.begin(), point.end(), lp_.costs.begin(), 0.0)};
    const std::vector<double> activities = lp_.activities(point);
    for (int row = 0; row < length(live_rows_); ++row) {
      const auto [lower, upper] = rows_[live_rows_[row]];
      if (const double dual = lp_.rows.values[row]; dual != 0)
        found.cost += dual * ((dual > 0 ? lower : upper) - activities[row]);
      found.violation = std::max({found.violation, lower - activities[row], activities[row] - upper});
    }
    return found;
  }

 private:
  int place_of(int row) {
    if (places_[row] < 0) {
      places_[row] = length(live_rows_);
      live_rows_.push_back(row);
      lp_.rows.add(rows_[row].lower, rows_[row].upper, duals_[row]);
    }
    return places_[row];
  }

  void append(int number, double value) {
    const Column& column = store_.column(number);
    for (const auto [row, factor] : column.entries) lp_.lines.add({place_of(row), factor});
    lp_.lines.close_line();
    lp_.costs.push_back(column.cost);
    lp_.columns.add(0, infinity, value);
    columns_.push_back(number);
    present_[number] = true;
  }

  void rebuild(const IntList& columns, const std::vector<double>& values) {
    lp_.clear();
    first_count_ = length(columns);
    columns_.clear();
    live_rows_.clear();
    places_.assign(rows_.size(), -1);
    present_.assign(store_.size(), false);
    // The dual of an empty row moves only if 0 does not meet the row, or does so with slack.
    for (int row = 0; row < length(rows_); ++row) {
      if (rows_[row].lower != 0 || rows_[row].upper != 0) place_of(row);
    }
    for (int at = 0; at < length(columns); ++at) append(columns[at], values[at]);
  }

  const ColumnStore& store_;
  const Ranges& rows_;
  milp::Pdhg lp_{milp::Pdhg::Stored::by_columns};
  IntList columns_;
  std::vector<bool> present_;
  IntList live_rows_;
  IntList places_;  ///< of each row among those, or -1
  std::vector<double> duals_;
  int first_count_ = 0;  ///< of the columns, after the last were dropped
  double error_ = 0;
};

class FirstOrderSolver final : public NodeSolver {
 public:
  explicit FirstOrderSolver(Search& search) : search_(search) {}

  Relaxed relax(Node& node, double precision) override {
    WorkingLp lp(search_, node);
    Relaxed best{Relaxed::State::unsettled};
    for (int round = 0; round < rounds_a_call; ++round) {
      {
        const Timed timed(search_.context.stats, "master_seconds");
        lp.run_round(search_.threads_at(node), search_.context.deadline);
      }
      Prices prices{lp.duals()};
      const Round priced = search_.price(node, prices);
      if (priced.bound > best.bound) best = {best.state, priced.bound, std::move(prices)};
      const WorkingLp::Estimate estimate = lp.estimate();
      node.estimate = estimate.cost;
      if (best.bound > search_.reach()) return {Relaxed::State::closed, best.bound};
      const bool may_hurry = search_.is_hasty() && !node.decisions.empty() && precision == 1;
      // While rows are off, the estimate is too low as well. The root's bound is the one that a time limit reports.
      const double most_violation = (node.decisions.empty() ? 0.01 : 0.05) * precision;
      if ((estimate.violation < most_violation && is_settled(estimate, best.bound, precision)) ||
          (may_hurry && round + 1 >= rounds_to_estimate && (node.is_probe || is_worth_splitting(estimate)))) {
        best.state = Relaxed::State::open;
        break;
      }
      if (!node.listed) lp.centre(*search_.pricer);
      lp.revise(priced.columns, search_.settings.columns_a_round);
    }
    lp.save(node);
    return best;
  }

 private:
  /// Solving on is of no use once it is plain that the bound will stay under the reach.
  [[nodiscard]] bool is_settled(WorkingLp::Estimate estimate, double bound, double precision) const {
    const double room = std::min(search_.reach() - estimate.cost,
                                 (search_.is_hasty() ? 0 : 0.02 * std::abs(estimate.cost)) + search_.settings.step);
    return std::abs(estimate.cost - bound) < 0.3 * precision * room;
  }

  /// A bound that would only just pass the reach takes longer than the bounds of two children.
  [[nodiscard]] bool is_worth_splitting(WorkingLp::Estimate estimate) const {
    const double steps_left = (search_.reach() - estimate.cost) / search_.settings.step;
    return estimate.violation < rough_violation && steps_left > -closable_margin && steps_left < near_reach;
  }

  Search& search_;
};

}  // namespace

std::unique_ptr<NodeSolver> first_order_solver(Search& search) { return std::make_unique<FirstOrderSolver>(search); }

}  // namespace geocut::pricing
