// Column generation over a first-order method. Partition LPs are so degenerate that the simplex method crawls on them,
// while a rough dual point is enough for a bound.
#include <span>
#include <utility>

#include "milp/halpern.hpp"
#include "pricing/columns.hpp"

namespace geocut::pricing {
namespace {

constexpr int steps_a_round = 32;
constexpr int rounds_a_call = 24;

/// The method of milp::FirstOrderLp, stored by columns, which come and go and are mostly at 0.
class WorkingLp {
 public:
  WorkingLp(const Search& search, const Node& node) : store_(search.store), rows_(search.rows), y_(node.duals) {
    y_.resize(rows_.size());
    y_anchor_ = y_shown_ = y_;
    activity_.resize(rows_.size());
    rebuild(node.working, node.values);
  }

  [[nodiscard]] const std::vector<double>& duals() const { return y_shown_; }

  void add(const IntList& columns, int most) {
    present_.resize(store_.size());
    for (const int column : columns) {
      if (!present_[column] && most-- > 0) append(column, 0);
    }
  }

  void run_round() {
    for (int k = 1; k < steps_a_round; ++k) step<false>();
    error_ = step<true>();
  }

  void restart_if_due() {
    if (!restarts_.due(error_)) return;
    double primal_move = 0;
    double dual_move = 0;
    for (const Variable& variable : variables_) primal_move += square(variable.shown - variable.anchor) / variable.step;
    for (int row = 0; row < length(rows_); ++row) dual_move += square(y_shown_[row] - y_anchor_[row]) * row_sums_[row];
    primal_weight_ =
        std::clamp(milp::rebalanced(primal_weight_, std::sqrt(primal_move), std::sqrt(dual_move)), 0.05, 100.0);
    Node kept;
    save(kept);
    y_ = y_anchor_ = y_shown_;
    rebuild(kept.working, kept.values);
  }

  /// Leaves out the columns that are at 0 and far from entering.
  void save(Node& node) const {
    std::vector<std::pair<double, int>> idle;
    node.working.clear();
    node.values.clear();
    for (const Variable& variable : variables_) {
      if (variable.shown == 0 && variable.anchor == 0) {
        idle.emplace_back(variable.reduced, variable.column);
      } else {
        node.working.push_back(variable.column);
        node.values.push_back(variable.shown);
      }
    }
    const auto kept = std::min<std::ptrdiff_t>(length(idle), length(node.working) + 100);
    std::nth_element(idle.begin(), idle.begin() + kept, idle.end());
    for (int at = 0; at < kept; ++at) node.working.push_back(idle[at].second);
    node.values.resize(node.working.size());
    node.duals = y_shown_;
  }

  struct Estimate {
    double cost = 0;       ///< the Lagrangian, whose error is of second order
    double violation = 0;  ///< the largest of a row
  };
  [[nodiscard]] Estimate estimate() const {
    Estimate found;
    std::vector<double> activity(rows_.size());
    for (const Variable& variable : variables_) {
      if (variable.shown == 0) continue;
      found.cost += variable.cost * variable.shown;
      for (const auto [row, factor] : entries(variable)) activity[row] += factor * variable.shown;
    }
    for (const int row : live_rows_) {
      const auto [lower, upper] = rows_[row];
      if (y_shown_[row] != 0) found.cost += y_shown_[row] * ((y_shown_[row] > 0 ? lower : upper) - activity[row]);
      found.violation = std::max({found.violation, lower - activity[row], activity[row] - upper});
    }
    return found;
  }

 private:
  struct Variable {
    double x;
    double anchor;
    double cost;
    double step;
    std::uint32_t begin;
    std::uint32_t end;
    double shown;  ///< the last plain step, which is not negative
    float reduced;
    int column;
  };

  static double square(double value) { return value * value; }

  [[nodiscard]] std::span<const Entry> entries(const Variable& variable) const {
    return {entries_.data() + variable.begin, entries_.data() + variable.end};
  }

  void append(int number, double value) {
    const Column& column = store_.column(number);
    double sum = 1e-3;
    for (const auto [row, factor] : column.entries) {
      sum += std::abs(factor);
      if (row_sums_[row] == 0) live_rows_.push_back(row);
      row_sums_[row] += std::abs(factor);
      row_steps_[row] = 1 / row_sums_[row];
    }
    const auto begin = static_cast<std::uint32_t>(entries_.size());
    entries_.insert(entries_.end(), column.entries.begin(), column.entries.end());
    variables_.push_back(
        {value, value, column.cost, 1 / sum, begin, static_cast<std::uint32_t>(entries_.size()), value, 0, number});
    present_[number] = true;
  }

  void rebuild(const IntList& columns, const std::vector<double>& values) {
    variables_.clear();
    entries_.clear();
    live_rows_.clear();
    row_sums_.assign(rows_.size(), 0);
    row_steps_.assign(rows_.size(), 1);
    present_.assign(store_.size(), false);
    // The dual of an empty row moves only if 0 does not meet the row, or does so with slack.
    for (int row = 0; row < length(rows_); ++row) {
      if (rows_[row].lower == 0 && rows_[row].upper == 0) continue;
      live_rows_.push_back(row);
      row_sums_[row] = 1;
    }
    // Runs of like columns keep the processor's branch predictor right.
    IntList order = first_numbers(length(columns));
    IntList keys;
    for (const int at : order)
      keys.push_back(length(store_.column(columns[at]).entries) + (values[at] > 0 ? 1 << 20 : 0));
    sort_by(order, [&](int at) { return keys[at]; });
    for (const int at : order) append(columns[at], values[at]);
    std::sort(live_rows_.begin(), live_rows_.end());
    restarts_.begin(step<true>(restarts_.reset()));
  }

  template <bool Measure>
  double step() {
    return step<Measure>(restarts_.advance());
  }

  /// With `Measure`, it also keeps the plain step and returns that step's length.
  template <bool Measure>
  double step(double to_anchor) {
    const double primal_step = milp::step_share / primal_weight_;
    const double dual_step = milp::step_share * primal_weight_;
    double squared_length = 0;
    for (Variable& variable : variables_) {
      double reduced = variable.cost;
      for (const auto [row, factor] : entries(variable)) reduced -= factor * y_[row];
      const double next = std::max(variable.x - primal_step * variable.step * reduced, 0.0);
      const double reflected = 2 * next - variable.x;
      if constexpr (Measure) {
        variable.shown = next;
        variable.reduced = static_cast<float>(reduced);
        squared_length += primal_weight_ * square(next - variable.x) / variable.step;
      }
      variable.x = reflected + to_anchor * (variable.anchor - reflected);
      if (reflected == 0) continue;
      for (const auto [row, factor] : entries(variable)) activity_[row] += factor * reflected;
    }
    for (const int row : live_rows_) {
      const double size = dual_step * row_steps_[row];
      const double y = y_[row];
      const double activity = std::exchange(activity_[row], 0);
      const double next = std::max(y + size * (rows_[row].lower - activity), 0.0) +
                          std::min(y + size * (rows_[row].upper - activity), 0.0);
      y_[row] = (1 - to_anchor) * (2 * next - y) + to_anchor * y_anchor_[row];
      if constexpr (Measure) {
        y_shown_[row] = next;
        squared_length += row_sums_[row] * square(next - y) / primal_weight_;
      }
    }
    return std::sqrt(squared_length);
  }

  const ColumnStore& store_;
  const Ranges& rows_;
  std::vector<Variable> variables_;
  std::vector<Entry> entries_;
  std::vector<bool> present_;
  IntList live_rows_;
  std::vector<double> row_sums_, row_steps_, activity_;
  std::vector<double> y_, y_anchor_, y_shown_;
  double primal_weight_ = 1;  ///< starts afresh each time, since it tends to run away
  double error_ = 0;
  milp::Restarts restarts_;
};

class FirstOrderSolver final : public NodeSolver {
 public:
  explicit FirstOrderSolver(Search& search) : search_(search) {}

  Relaxed relax(Node& node, double precision) override {
    WorkingLp lp(search_, node);
    Relaxed best{Relaxed::State::unsettled};
    for (int round = 0; round < rounds_a_call && best.state == Relaxed::State::unsettled; ++round) {
      {
        const Timed timed(search_.context.stats, "master_seconds");
        lp.run_round();
      }
      Prices prices{lp.duals()};
      const Round priced = search_.price(node, prices);
      if (priced.bound > best.bound) best = {best.state, priced.bound, std::move(prices)};
      if (best.bound > search_.reach()) return {Relaxed::State::closed, best.bound};
      if (is_settled(lp.estimate(), best.bound, precision)) best.state = Relaxed::State::open;
      lp.restart_if_due();
      lp.add(priced.columns, search_.settings.columns_a_round);
    }
    lp.save(node);
    return best;
  }

 private:
  /// Solving on is of no use once it is plain that the bound will stay under the reach.
  [[nodiscard]] bool is_settled(WorkingLp::Estimate estimate, double bound, double precision) const {
    const double room =
        std::min(search_.reach() - estimate.cost, 0.02 * std::abs(estimate.cost) + search_.settings.step);
    return estimate.violation < 0.05 * precision && std::abs(estimate.cost - bound) < 0.3 * precision * room;
  }

  Search& search_;
};

}  // namespace

std::unique_ptr<NodeSolver> first_order_solver(Search& search) { return std::make_unique<FirstOrderSolver>(search); }

}  // namespace geocut::pricing
