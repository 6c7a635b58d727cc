#pragma once

#include "base/square.hpp"
#include "empty_rectangles.hpp"
#include "instance.hpp"
#include "pricing/formulation.hpp"

namespace geocut::rect_partition {

/// A column for each empty rectangle of the grid, which costs half the length of its inner sides. The rows are the
/// two-dimensional differences of the cells' partition rows, so a rectangle has one entry at each corner. A decision
/// says whether two neighbouring cells are in different rectangles (Ryan and Foster, 1981).
class RectangleModel : public pricing::Formulation, public pricing::Pricer {
 public:
  /// Throws TooLarge.
  RectangleModel(const RectInstance& instance, Form form, Run& run);

  [[nodiscard]] pricing::Ranges rows(const pricing::Decisions& decisions) const override;
  [[nodiscard]] pricing::Column column(const pricing::Shape& shape) const override;
  [[nodiscard]] bool allows(const pricing::Shape& shape, pricing::Decision decision) const override;
  [[nodiscard]] int most_columns(double cost) const override;
  std::optional<pricing::Decision> question(const pricing::Mixture& mixture) override;
  void offer(const pricing::Shapes& solution) override;

  void decide(const pricing::Decisions& decisions) override;
  std::vector<pricing::Priced> price(const pricing::Prices& prices) override;
  bool list(const pricing::Prices& prices, double most,
            const std::function<bool(const pricing::Shape&)>& visit) override;

  /// Duals that spread a partition's cost over its area. The first-order method is slow to find such smooth parts.
  [[nodiscard]] std::vector<double> duals_like(const Rectangles& partition) const;
  [[nodiscard]] bool is_affordable(const Rectangle& r) const { return cost(r) <= ample_cost_; }
  /// Brings a side's cost near 1.
  [[nodiscard]] double cost_of_length() const { return scale_; }
  [[nodiscard]] static pricing::Shape shape_of(const Rectangle& r) { return {r.left, r.bottom, r.right, r.top}; }
  [[nodiscard]] int size() const { return length(all_); }

 private:
  /// A rectangle's upper right corner. Those with one lower left corner follow each other.
  struct Reach {
    std::uint16_t right;
    std::uint16_t top;
  };

  [[nodiscard]] int row_at(int column, int row) const { return column * (grid_.ys.last() + 1) + row; }
  [[nodiscard]] double cost(const Rectangle& r) const;
  template <class Visit>
  void each_reduced_cost(Spot corner, const pricing::Prices& prices, double most, Visit visit) const;

  const RectInstance& instance_;
  const Grid& grid_;
  Run& run_;
  double scale_;
  double ample_cost_;
  Square<double> half_widths_;
  Square<double> half_heights_;
  std::vector<Reach> all_;
  IntList starts_;  ///< by the row of the lower left corner
  pricing::Decisions decisions_;
};

}  // namespace geocut::rect_partition
