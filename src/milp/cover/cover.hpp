#pragma once

#include <optional>

#include "milp/cover/case_log.hpp"
#include "milp/lp/basis.hpp"
#include "milp/lp/lanes.hpp"
#include "milp/model/model.hpp"

namespace geocut::milp {

enum class Fixing : signed char { open = -1, zero, one };
using Fixings = std::vector<Fixing>;

/// What a node leaves of a model whose variables are binary and cost 0 or one unit. Each row asks that a sum with small
/// whole factors reaches its side. Columns and rows have places here, and keep their names from node to node.
class Cover {
 public:
  struct Column {
    int name;
    int cost;
  };
  struct Side {
    int name;
    int least;

    [[nodiscard]] bool is_half() const { return name >= first_half_name; }
  };

  /// Whether a cover can take the row.
  static bool fits(const Row& row);

  /// With no rows yet, and with the model's variables in this order.
  Cover(const Model& model, const IntList& order);

  /// Takes normalised rows that fit, over the model's variables, with their names. It skips those that it has.
  void add_rows(const std::vector<std::pair<int, const Row*>>& named);
  /// Takes half the sum of the rows at these places, as `as_rows` has them.
  void add_half(const Row& cut, const IntList& summed, CaseLog& log);
  /// Keeps the rows at these places, in this order.
  void keep_rows(const IntList& places);

  /// What is left under the fixings and all that the rows then force, with `start` as its iterate. No factor is above
  /// what its row still needs. Returns nothing if a row cannot hold.
  [[nodiscard]] std::optional<Cover> reduced(Fixings fixings, const Iterate& start, CaseLog& log) const;

  [[nodiscard]] int size() const { return length(columns_); }
  [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
  [[nodiscard]] const std::vector<Side>& sides() const { return sides_; }
  [[nodiscard]] const Lines& lines() const { return lines_; }
  /// Of the columns that are fixed at 1.
  [[nodiscard]] int fixed_cost() const { return fixed_cost_; }
  [[nodiscard]] double bytes() const { return 1.0 * sizeof(Entry) * lines_.entries(); }
  [[nodiscard]] Fixings no_fixings() const { return {columns_.size(), Fixing::open}; }
  /// How far the point is above the row's side.
  [[nodiscard]] double slack(int row, const std::vector<double>& point) const;
  /// Over the columns' places.
  [[nodiscard]] Rows as_rows() const;
  /// A value for each variable of the model, given one for each column.
  [[nodiscard]] std::vector<double> expanded(const std::vector<double>& point) const;

  Iterate iterate;

 private:
  Cover() = default;
  bool propagate(Fixings& fixings, CaseLog& log) const;
  void add_reduced_row(const Cover& parent, int row, const Fixings& fixings, const IntList& places, double dual);

  int model_size_ = 0;
  std::vector<Column> columns_;
  IntList ones_;
  int fixed_cost_ = 0;
  std::vector<Side> sides_;
  Lines lines_;  ///< each is sorted
  int next_half_name_ = first_half_name;
};

}  // namespace geocut::milp
