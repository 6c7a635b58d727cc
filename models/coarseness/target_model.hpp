#pragma once

#include "island_model.hpp"

namespace geocut::coarseness {

/// For a target above every partition into one or two islands. So there are three or more, and of both colours.
class TargetModel final : public IslandModel {
 public:
  TargetModel(const CoarseInstance& instance, const Islands& islands, int target, Run& run)
      : IslandModel(instance, islands, target, run),
        count_rows_{add_row({1, infinity}), add_row({1, infinity})},
        total_row_(add_row({3, infinity})) {}

  [[nodiscard]] pricing::Ranges rows(const pricing::Decisions& decisions) const override {
    pricing::Ranges ranges = IslandModel::rows(decisions);
    for (const auto [kind, color, count, yes] : decisions) {
      if (kind != has_at_least) continue;
      pricing::Range& range = ranges[count_rows_[color]];
      range = yes ? pricing::Range{std::max<double>(range.lower, count), range.upper}
                  : pricing::Range{range.lower, std::min<double>(range.upper, count - 1)};
    }
    return ranges;
  }

  /// At most one island holds any spot of the plane.
  bool separate(const pricing::Mixture& mixture) override {
    constexpr double depth = 1.3;
    constexpr int most_a_round = 10;
    int added = 0;
    for (const Crossing& crossing : crowded_spots(islands_.points(), mixture, depth)) {
      if (added == most_a_round || !crossings_with_rows_.insert(crossing).second) continue;
      if (std::optional<Square<signed char>> factors = holding(islands_.points(), crossing)) {
        crossing_of_row[add_side_row(std::move(*factors))] = crossing;
        ++added;
      }
    }
    return added > 0;
  }

  std::optional<pricing::Decision> question(const pricing::Mixture& mixture) override {
    std::array<double, 2> counts{};
    for (const auto [corners, value] : mixture) counts[islands_.excess(*corners) > 0 ? 0 : 1] += value;
    for (int color = 0; color < 2; ++color) {
      if (pricing::doubt_of(counts[color] - std::floor(counts[color])) > 0.02)
        return pricing::Decision{has_at_least, color, static_cast<int>(std::ceil(counts[color])), false};
    }
    const std::optional<pricing::Decision> found = question_of_color(mixture);
    return found ? found : question_of_side(mixture);
  }

  /// The row that a decision narrows, and the sum that the answer yes asks of it.
  [[nodiscard]] IntList row_and_sum(pricing::Decision yes) const {
    return yes.kind == has_at_least ? IntList{count_rows_[yes.first], yes.second} : IntList{decision_rows().at(yes), 1};
  }

  std::map<int, Crossing> crossing_of_row;

 private:
  /// A decision's kind: whether a colour leads in at least so many islands.
  static constexpr int has_at_least = first_own_question;

  [[nodiscard]] std::vector<pricing::Entry> entries_by_excess(int excess) const override {
    return {{count_rows_[excess > 0 ? 0 : 1]}, {total_row_}};
  }

  std::array<int, 2> count_rows_;
  int total_row_;
};

}  // namespace geocut::coarseness
