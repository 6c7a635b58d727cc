#pragma once

#include "benders/decomposition.hpp"
#include "pricing/formulation.hpp"

namespace geocut::pricing {

/// The formulation over some of its shapes, a variable each, as a model for CBC. It minimises `weight` times the cost.
class ColumnModel : public benders::Decomposition {
 public:
  ColumnModel(Formulation& formulation, Shapes shapes, Decisions decisions = {}, double weight = 1)
      : formulation_(formulation), shapes_(std::move(shapes)), decisions_(std::move(decisions)), weight_(weight) {}

  [[nodiscard]] milp::Model master() override;
  milp::Rows check(milp::Point candidate) override;

  [[nodiscard]] const Shapes& shapes() const { return shapes_; }

 private:
  [[nodiscard]] milp::Rows rows_from(int first) const;

  Formulation& formulation_;
  Shapes shapes_;
  Decisions decisions_;
  double weight_;
  int master_rows_ = 0;
};

/// For a point whose first variables stand for `shapes`.
Mixture mixture_of(const Shapes& shapes, milp::Point point);
/// All of a pricer's columns. Throws TooLarge past what CBC can hold, and names `instead`.
Shapes all_shapes(const Formulation& formulation, Pricer& pricer, const std::string& instead);

}  // namespace geocut::pricing
