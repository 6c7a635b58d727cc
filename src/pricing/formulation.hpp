#pragma once

#include <functional>
#include <optional>

#include "base/deadline.hpp"
#include "base/lists.hpp"
#include "milp/model/tolerances.hpp"

/// Branch-cut-and-price for 0-1 programmes with a column for each of very many shapes. Costs are minimised.
namespace geocut::pricing {

/// What a column stands for, such as the corners of a polygon. One column has one shape.
using Shape = IntList;
using Shapes = std::vector<Shape>;

struct Entry {
  int row = 0;
  float factor = 1;
};

/// It has at most one entry in a row.
struct Column {
  double cost = 0;
  std::vector<Entry> entries{};
};

struct Range {
  double lower = -infinity;
  double upper = infinity;
};
using Ranges = std::vector<Range>;

/// One arm of a branch: the answer to a question of the formulation's own, such as whether an edge is drawn.
struct Decision {
  int kind = 0;
  int first = 0;
  int second = 0;
  bool yes = true;

  [[nodiscard]] Decision opposite() const { return {kind, first, second, !yes}; }
  friend auto operator<=>(const Decision&, const Decision&) = default;
};
using Decisions = std::vector<Decision>;

/// A decision, and how far a fractional point takes it.
struct Question {
  Decision decision;
  double value = 0.5;

  [[nodiscard]] Question opposite() const { return {decision.opposite(), 1 - value}; }
};

/// How far from integral a value between 0 and 1 is; 0 if only by rounding.
inline double doubt_of(double value) {
  return std::min(value, 1 - value) > tolerance::rough_integrality ? std::min(value, 1 - value) : 0;
}

/// Keeps the decision with the highest positive score, the first of equals.
class BestDecision {
 public:
  void consider(Decision decision, double score) {
    if (score <= score_) return;
    best_ = decision;
    score_ = score;
  }
  [[nodiscard]] std::optional<Decision> best() const { return best_; }

 private:
  std::optional<Decision> best_;
  double score_ = 0;
};

/// The columns that a fractional point uses.
struct Share {
  const Shape* shape = nullptr;
  double value = 0;
};
using Mixture = std::vector<Share>;

class Formulation {
 public:
  virtual ~Formulation() = default;

  /// Rows are only ever appended. A decision may narrow their ranges.
  [[nodiscard]] virtual Ranges rows(const Decisions& decisions) const = 0;
  [[nodiscard]] virtual Column column(const Shape& shape) const = 0;
  [[nodiscard]] virtual bool allows(const Shape& shape, Decision decision) const = 0;
  /// How many columns a solution of at most this cost can have.
  [[nodiscard]] virtual int most_columns(double cost) const = 0;

  /// Appends the rows that these decisions need, which another thread's formulation has asked.
  virtual void adopt(const Decisions& /*decisions*/) {}
  /// Appends rows that all solutions meet and the mixture does not, and says whether there were any. An integer point
  /// for which there are none is a solution.
  virtual bool separate(const Mixture& /*mixture*/) { return false; }
  /// What to branch on, with the answer to try first. There is something unless the mixture is integer. It may append
  /// rows.
  virtual std::optional<Decision> question(const Mixture& mixture) = 0;
  /// For a hasty tree: several open questions, the most promising first.
  virtual std::vector<Question> alternatives(const Mixture& /*mixture*/) { return {}; }

  /// Puts a solution on the scoreboard.
  virtual void offer(const Shapes& solution) = 0;
  /// A chance to offer one near a fractional point.
  virtual void round(const Mixture& /*mixture*/) {}
};

/// A column's reduced cost is `cost_weight` times its cost, less its entries times the duals. Farkas pricing, which
/// looks for columns that restore feasibility, has the weight 0.
struct Prices {
  std::vector<double> duals;
  double cost_weight = 1;
  int threads = 1;  ///< that the pricer may use

  [[nodiscard]] double reduced_cost(const Column& column) const {
    double cost = cost_weight * column.cost;
    for (const auto [row, factor] : column.entries) cost -= factor * duals[row];
    return cost;
  }
};

struct Priced {
  double reduced_cost = 0;
  Shape shape;
};

/// Searches all the columns that the decisions allow. Bounds rest on it, so it must be exact.
class Pricer {
 public:
  virtual ~Pricer() = default;

  virtual void decide(const Decisions& decisions) = 0;
  /// The columns fall into groups of the pricer's choice, and a solution has at most one of each. Returns the cheapest
  /// column of every group in which that has a negative reduced cost.
  virtual std::vector<Priced> price(const Prices& prices) = 0;
  /// After `price`, it may move the duals of rows that are not `in_use`, so that their columns are further from
  /// entering.
  virtual void centre(std::vector<double>& /*duals*/, const std::vector<bool>& /*in_use*/) {}
  /// Visits every column of reduced cost at most `most` until `visit` says false, and says whether it got through.
  virtual bool list(const Prices& prices, double most, const std::function<bool(const Shape&)>& visit) = 0;
};

}  // namespace geocut::pricing
