#include "pricers.hpp"

#include "milp/lp/relaxation.hpp"
#include "pricing/branch_and_price.hpp"
#include "pricing/column_model.hpp"

namespace geocut::test {

using pricing::Shape;

void check_pricer(const pricing::Formulation& formulation, pricing::Pricer& pricer, pricing::Shapes shapes,
                  const pricing::Decisions& decisions, Random& random) {
  for (const pricing::Decision decision : decisions)
    std::erase_if(shapes, [&](const Shape& shape) { return !formulation.allows(shape, decision); });
  std::sort(shapes.begin(), shapes.end());
  pricer.decide(decisions);
  for (const double weight : {0, 1}) {
    pricing::Prices prices{std::vector<double>(formulation.rows(decisions).size()), weight};
    for (double& dual : prices.duals) dual = random.normal();
    const auto cost_of = [&](const Shape& shape) { return prices.reduced_cost(formulation.column(shape)); };
    double least_found = 0;
    for (const auto& [cost, shape] : pricer.price(prices)) {
      REQUIRE(std::binary_search(shapes.begin(), shapes.end(), shape));
      CHECK(cost == doctest::Approx(cost_of(shape)));
      least_found = std::min(least_found, cost);
    }
    double least = 0;
    for (const Shape& shape : shapes) least = std::min(least, cost_of(shape));
    CHECK(least_found == doctest::Approx(least));
    for (const double most : {random.normal(), infinity}) {
      pricing::Shapes listed;
      CHECK(pricer.list(prices, most, [&](const Shape& shape) {
        listed.push_back(shape);
        return true;
      }));
      std::sort(listed.begin(), listed.end());
      pricing::Shapes cheap = shapes;
      std::erase_if(cheap, [&](const Shape& shape) { return cost_of(shape) > most; });
      CHECK(listed == cheap);
    }
  }
}

void check_priced_relaxation(pricing::Formulation& formulation, pricing::Pricer& pricer, Run& run) {
  using enum pricing::LpMethod;
  milp::Relaxation whole(pricing::ColumnModel(formulation, pricing::all_shapes(formulation, pricer, "")).master(),
                         run.deadline());
  REQUIRE(whole.solve() == milp::LpStatus::optimal);
  for (const auto& [lp, smoothing] : {std::pair(simplex, 0.0), {simplex, 0.7}, {barrier, 0.0}, {first_order, 0.0}}) {
    pricing::Settings settings{lp, smoothing};
    settings.stop_early = settings.fixing = false;
    settings.node_limit = 1;
    LocalScore score(Sense::minimise);
    const double bound =
        pricing::branch_and_price(formulation, &pricer, {}, settings, score, benders::context_of(run)).root_bound;
    CHECK(bound <= whole.objective() + 1e-7);
    CHECK(bound == doctest::Approx(whole.objective()).epsilon(lp == first_order ? 0.02 : 1e-6));
  }
  CHECK(run.stats().values().at("farkas_rounds") > 0);
}

}  // namespace geocut::test
