#include "milp/search/separators.hpp"

#include "milp/cuts/clique_cuts.hpp"
#include "milp/cuts/library_cuts.hpp"
#include "milp/cuts/parity_cuts.hpp"
#include "milp/cuts/rounding_cuts.hpp"
#include "milp/cuts/selection.hpp"
#include "milp/cuts/zero_half.hpp"
#include "milp/model/tolerances.hpp"
#include "milp/search/envelope.hpp"

namespace geocut::milp {
namespace {

/// Tuned on uniform covers of 700 points; gaps are in units of the objective.
constexpr double least_integral_gap_for_cuts = 0.6;
constexpr double least_share_of_gap_a_pass_closes = 0.025;
constexpr double least_integral_gain = 0.003;
constexpr double growth_of_a_tree = 5;
constexpr int most_clique_cuts = 1000;
constexpr int enough_clique_cuts = 10;

/// Few cuts a round keep the LP small, and reach a better bound than many.
constexpr int most_root_cuts = 20;
constexpr int most_node_cuts = 10;
constexpr double least_efficacy = 1e-3;
/// Of the basis' inverse.
constexpr int most_root_rows = 50;
constexpr int most_node_rows = 10;
/// With more, nearly all cuts of rounding are too dense to keep.
constexpr int most_columns_a_row_to_round = 20;
constexpr long age_in_pool = 200;

bool is_too_dense(const Row& cut, int columns) { return length(cut.terms) > 100 + columns / 10; }

/// The library adds to our own rounding only where variables are continuous. Its sums are not
/// checked, so no estimate's unit excuses a wide row here.
bool suits_library(const Model& model) {
  return !std::ranges::all_of(model.variables(), &Variable::integer) &&
         std::ranges::none_of(model.rows(), [&](const Row& row) { return is_wide(row, model.variables()); });
}

}  // namespace

Rows Separators::for_reduced_root(const Worker& worker, int pass, double gain) {
  const ReducedModel& reduced = worker.lp.reduced();
  const double unit = reduced.model.has_integral_objective() ? 1 : 0;
  const double gap = std::min(state_.cutoff() - worker.bound, std::max(2 * unit, 0.05 * std::abs(worker.bound)));
  // A tree grows exponentially with the gap, so the wider that is, the smaller a gain still pays for a pass.
  const double discount = unit * std::max(0.0, gap - least_integral_gap_for_cuts);
  const double least_gain = std::max(unit * least_integral_gain,
                                     least_share_of_gap_a_pass_closes * gap * std::exp(-growth_of_a_tree * discount));
  if (pass == 0 ? gap <= least_integral_gap_for_cuts * unit : gain <= least_gain) return {};
  const int most = std::clamp(length(reduced.rows()) / 10, 50, 100);
  const std::vector<double> point = pick(worker.point, reduced.vars());
  Rows cuts = clique_cuts(reduced.model, point, most_clique_cuts, state_.deadline());
  state_.counts().clique_cuts += length(cuts);
  // Zero-half cuts are denser and take longer to find.
  if (length(cuts) < enough_clique_cuts) {
    for (HalfSum& half :
         zero_half_cuts(integral_rows(reduced.model), point, {most, state_.settings().threads}, random_)) {
      ++state_.counts().zero_half_cuts;
      cuts.push_back(std::move(half.cut));
    }
  }
  return cuts;
}

Rows Separators::for_root(Worker& worker) {
  const ReducedModel& reduced = worker.lp.reduced();
  const std::vector<double> point = pick(worker.point, reduced.vars());
  Counts& counts = state_.counts();
  keep_implied(worker);
  const Model& model = reduced.model;
  keep(worker, clique_cuts(model, point, most_root_cuts, state_.deadline()), counts.clique_cuts);
  keep(worker, parity_cuts(model.rows(), model.variables(), point, 2 * most_root_cuts), counts.zero_half_cuts);
  if (model.size() <= most_columns_a_row_to_round * std::max(length(model.rows()), most_root_rows)) {
    keep(worker, rounding_cuts(worker, model.variables(), most_root_rows), counts.rounding_cuts);
    Rows cuts = suits_library(model) ? library_cuts(model, reduced.basis, state_.deadline()) : Rows();
    std::erase_if(cuts, [&](const Row& cut) { return is_too_dense(cut, model.size()); });
    keep(worker, std::move(cuts), counts.library_cuts);
  }
  return chosen(worker, most_root_cuts);
}

Rows Separators::for_node(Worker& worker) {
  const ReducedModel& reduced = worker.lp.reduced();
  keep_implied(worker);
  const Variables& variables = worker.lp.base_variables();
  Rows halves = parity_cuts(reduced.model.rows(), variables, pick(worker.point, reduced.vars()), 2 * most_node_cuts);
  Rows rounded = rounding_cuts(worker, variables, most_node_rows);
  if (worker.has_local_base) {
    std::ranges::move(rounded, std::back_inserter(halves));
    return chosen(worker, most_node_cuts, std::move(halves));
  }
  keep(worker, std::move(halves), state_.counts().zero_half_cuts);
  keep(worker, std::move(rounded), state_.counts().rounding_cuts);
  return chosen(worker, most_node_cuts);
}

/// From the tight rows one by one, and from the inverse's rows for the most fractional variables.
Rows Separators::rounding_cuts(Worker& worker, const Variables& variables, int most_basic) {
  const ReducedModel& reduced = worker.lp.reduced();
  const std::vector<double> point = pick(worker.point, reduced.vars());
  RoundingCuts rounding(reduced.model.rows(), variables, point);
  Rows cuts;
  const auto try_both_signs = [&](const Weights& given) {
    Weights weights = given;
    for (int sign = 0; sign < 2; ++sign) {
      std::optional<Row> cut = rounding.from(weights);
      if (cut && !is_too_dense(*cut, length(variables))) cuts.push_back(std::move(*cut));
      for (auto& [row, weight] : weights) weight = -weight;
    }
  };
  for (int row = 0; row < length(reduced.rows()); ++row) {
    if (!reduced.basis.is_slack(row) && reduced.model.rows()[row].terms.size() > 2) try_both_signs({{row, 1}});
  }
  IntList vars = worker.fractional_variables();
  sort_by(vars, [&](int var) { return -fraction_of(worker.value_of(var)); });
  vars.resize(std::min(length(vars), most_basic));
  for (const int var : vars) {
    const std::vector<double> inverse = worker.lp.inverse_row(var);
    Weights weights;
    for (int row = 0; row < length(inverse); ++row) {
      if (std::abs(inverse[row]) > tolerance::lp_feasibility) weights.emplace_back(row, inverse[row]);
    }
    try_both_signs(weights);
  }
  return cuts;
}

void Separators::start_at(const Worker& worker) { implications_.emplace(worker.lp.reduced(), state_.deadline()); }

void Separators::keep_implied(const Worker& worker) {
  if (!implications_) return;
  for (const Row& cut : implications_->cuts_against(worker.point))
    state_.counts().implied_cuts += pool_.add(cut) ? 1 : 0;
}

void Separators::keep(const Worker& worker, Rows cuts, long& count) {
  for (Row& cut : cuts) count += pool_.add(worker.lp.reduced().in_origin(std::move(cut))) ? 1 : 0;
}

Rows Separators::chosen(Worker& worker, int most, Rows local) {
  pool_.forget_unused(age_in_pool);
  Rows cuts = pool_.separating(worker.point);
  for (Row& cut : cuts) cut = worker.lp.reduced().restricted(cut);
  std::ranges::move(local, std::back_inserter(cuts));
  return most_efficacious(std::move(cuts), pick(worker.point, worker.lp.reduced().vars()), most, least_efficacy);
}

}  // namespace geocut::milp
