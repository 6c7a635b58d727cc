#pragma once

#include <map>
#include <set>

#include "island_table.hpp"
#include "overlaps.hpp"

namespace geocut::coarseness {

/// A column for each island of discrepancy at least `least`, a row for each point, and rows over sides as they are
/// needed. The models that build on it add rows that depend only on an island's red less its blue, and may have
/// columns of their own, whose shapes start with a negative number.
class IslandModel : public pricing::Formulation, public pricing::Pricer {
 public:
  /// A decision's kind: whether a directed side is used, or a point's island is red. Others are the models' own.
  enum Question { has_side, in_red, first_own_question };

  IslandModel(const CoarseInstance& instance, const Islands& islands, int least, Run& run);

  [[nodiscard]] pricing::Ranges rows(const pricing::Decisions& decisions) const override;
  [[nodiscard]] pricing::Column column(const pricing::Shape& shape) const override;
  [[nodiscard]] bool allows(const pricing::Shape& shape, pricing::Decision decision) const override;
  [[nodiscard]] int most_columns(double cost) const override;
  void adopt(const pricing::Decisions& decisions) override;
  void offer(const pricing::Shapes& solution) override;

  void decide(const pricing::Decisions& decisions) override { decisions_ = decisions; }
  std::vector<pricing::Priced> price(const pricing::Prices& prices) override;
  bool list(const pricing::Prices& prices, double most,
            const std::function<bool(const pricing::Shape&)>& visit) override;

  /// The largest discrepancy of an island in which this colour leads, or 0.
  [[nodiscard]] int most_lead(Color color) const;
  [[nodiscard]] static bool is_island(const pricing::Shape& shape) { return shape.front() >= 0; }

  /// By the answer yes.
  [[nodiscard]] const std::map<pricing::Decision, int>& decision_rows() const { return decision_rows_; }

 protected:
  /// An island's entries in the model's own rows.
  [[nodiscard]] virtual std::vector<pricing::Entry> entries_by_excess(int excess) const = 0;

  int add_row(pricing::Range range);
  /// At most 1, for the sum of `factors` over an island's sides. A flat island counts at most once.
  int add_side_row(Square<signed char> factors);
  [[nodiscard]] static pricing::Mixture islands_in(pricing::Mixture mixture);
  /// Each gives the most fractional question of its kind, if there is one, and adds its row.
  std::optional<pricing::Decision> question_of_side(const pricing::Mixture& islands);
  std::optional<pricing::Decision> question_of_color(const pricing::Mixture& islands);

  const CoarseInstance& instance_;
  const Islands& islands_;
  Run& run_;
  pricing::Shapes listed_;  ///< the columns that no table prices
  std::set<Crossing> crossings_with_rows_;

 private:
  struct SideRow {
    int row;
    Square<signed char> factors;
  };

  [[nodiscard]] IslandTable::Weights weights(const pricing::Prices& prices, Color color) const;
  [[nodiscard]] std::vector<pricing::Priced> price_listed(const pricing::Prices& prices) const;

  int least_;
  std::array<IslandTable, 2> tables_;
  pricing::Ranges rows_;
  std::vector<SideRow> side_rows_;
  std::map<pricing::Decision, int> decision_rows_;  ///< by the answer yes
  pricing::Decisions decisions_;
};

}  // namespace geocut::coarseness
