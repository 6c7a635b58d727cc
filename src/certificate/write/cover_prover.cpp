#include "certificate/write/cover_prover.hpp"

#include "milp/search/cover_search.hpp"
#include "milp/search/search.hpp"

namespace geocut::proving {
namespace {

/// The checker's rows are all lower bounds, but the engine knows a limit by its upper one.
milp::Model with_limits(milp::Model model) {
  for (milp::Row& row : model.rows()) {
    if (!std::ranges::all_of(row.terms, [](const milp::Term& term) { return term.factor < 0; })) continue;
    for (milp::Term& term : row.terms) term.factor = -term.factor;
    row = milp::at_most(std::move(row.terms), -row.lower);
  }
  return model;
}

}  // namespace

bool CoverProver::suits(const milp::Model& model) {
  return std::ranges::all_of(model.rows(), [](const milp::Row& row) { return row.upper == infinity; }) &&
         model.least_cost() == 1 && milp::CoverSearch::suits(with_limits(model));
}

CoverProver::CoverProver(milp::Model model, IntList variables, IntList rows, std::int64_t goal, Separator separator)
    : model_(with_limits(std::move(model))),
      variables_(std::move(variables)),
      rows_(std::move(rows)),
      goal_(goal),
      separator_(std::move(separator)) {}

void CoverProver::search(Reach reach, const Deadline& deadline) {
  reach_ = reach;
  milp::Settings settings;
  settings.solver = milp::SolverName::own;
  settings.only_estimates = reach == Reach::root;
  milp::WarmStart start;
  milp::Counts counts;
  milp::search(model_, settings, deadline, *this, start, counts);
}

std::int64_t CoverProver::bound() const {
  const milp::DualProof& weakest = record_.weakest();
  const double dearest = model_.objective(std::vector<double>(model_.size(), 1));
  return weakest.bound() > dearest ? goal_ : std::min(goal_, static_cast<std::int64_t>(std::ceil(weakest.bound())));
}

void CoverProver::pool_rows_against(milp::Point point, bool is_integral) {
  for (auto& [number, row] : separator_(point, is_integral)) {
    pool_.add(row);
    numbers_.emplace(std::move(row), number);
  }
}

milp::Rows CoverProver::check(milp::Point candidate) {
  if (pool_.broken_by(candidate, model_.variables()).empty()) pool_rows_against(candidate, true);
  milp::Rows broken = pool_.broken_by(candidate, model_.variables());
  if (const std::int64_t cost = std::llround(model_.objective(candidate)); broken.empty() && cost < goal_) {
    goal_ = cost;
    solution_.assign(candidate.values().begin(), candidate.values().end());
  }
  return broken;
}

milp::Rows CoverProver::separate(milp::Point fractional, milp::NodeInfo /*node*/) {
  pool_rows_against(fractional, false);
  return pool_.separating(fractional);
}

}  // namespace geocut::proving
