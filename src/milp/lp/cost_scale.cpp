#include "milp/lp/cost_scale.hpp"

#include "milp/model/tolerances.hpp"

namespace geocut::milp {

CostScale::CostScale(const Model& model, Width width) : factor_(cost_sign(model.sense())), constant_(model.constant()) {
  // What the largest cost becomes. Beside a huge one, the small ones must stay above the tolerances.
  constexpr double usual_size = 1e4;
  constexpr double largest_size = 1e9;
  constexpr double least_size = 100;
  constexpr double largest_unscaled = 1e6;
  double largest = 0;
  for (const Variable& variable : model.variables()) largest = std::max(largest, std::abs(variable.objective));
  integral_ = model.has_integral_objective() && largest < largest_unscaled;
  if (integral_) return;
  const double wanted = width == Width::wide
                            ? std::clamp(least_size * largest / model.least_cost(), usual_size, largest_size)
                            : usual_size;
  factor_ *= std::exp2(std::round(std::log2(wanted / largest)));
}

double CostScale::increment(double cost) const {
  if (integral_) return tolerance::almost_a_step;
  return std::max(tolerance::improvement_share * std::abs(cost + constant_ * factor_), tolerance::outside_increment);
}

bool has_uneven_rows(const Rows& rows) {
  constexpr double even_span = 16;
  return std::ranges::any_of(rows, [](const Row& row) {
    double least = 1;
    double most = 0;
    for (const Term& term : row.terms) {
      least = std::min(least, std::abs(term.factor));
      most = std::max(most, std::abs(term.factor));
    }
    return most > even_span * least;
  });
}

}  // namespace geocut::milp
