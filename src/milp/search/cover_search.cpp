#include "milp/search/cover_search.hpp"

namespace geocut::milp {
namespace {

/// Then no sum of duals overflows.
constexpr long most_cover_entries = 30'000'000;

constexpr long effort_near_a_point = 200;
/// The local search's effort on an entry costs as much as so many tiles.
constexpr double tiles_an_entry = 2;
constexpr double least_local_search_share = 0.1;
constexpr double most_hopeful_gap = 1.2;
constexpr double searches_to_halve_hope = 100;

}  // namespace

bool CoverSearch::suits(const Model& model) {
  long entries = 0;
  for (const Row& row : model.rows()) entries += length(row.terms);
  const auto is_alike = [&](const Variable& variable) { return variable.priority == model.variables()[0].priority; };
  return is_unweighted_cover(model) && model.least_cost() > 0 && entries <= most_cover_entries &&
         std::ranges::all_of(model.variables(), is_alike) && std::ranges::all_of(model.rows(), Cover::fits);
}

CoverSearch::CoverSearch(SearchState& search)
    : state(search), locality(search.model()), branching(search.model().size()), unit_(search.model().least_cost()) {
  for (const Variable& variable : state.model().variables()) total_cost_ += variable.objective > 0 ? 1 : 0;
}

Cover CoverSearch::stated(Iterate start) const {
  Cover cover(state.model(), locality.column_order());
  std::vector<std::pair<int, const Row*>> named;
  for (const Row& row : state.model().rows()) named.emplace_back(length(named), &row);
  cover.add_rows(named);
  locality.arrange_rows(cover, first_numbers(length(cover.sides())));
  start.point.resize(cover.size());
  start.duals.resize(named.size());
  for (int column = 0; column < cover.size(); ++column)
    cover.iterate.point[column] = start.point[cover.columns()[column].name];
  for (int row = 0; row < length(cover.sides()); ++row) cover.iterate.duals[row] = start.duals[cover.sides()[row].name];
  return cover;
}

Iterate CoverSearch::in_model(const Cover& cover) const {
  Iterate whole{cover.expanded(cover.iterate.point), std::vector<double>(state.model().rows().size())};
  for (int row = 0; row < length(cover.sides()); ++row) {
    if (const int name = cover.sides()[row].name; name < length(whole.duals))
      whole.duals[name] = cover.iterate.duals[row];
  }
  return whole;
}

double CoverSearch::objective_of(double units) const { return state.model().constant() + unit_ * units; }

int CoverSearch::budget() const {
  const double cutoff = state.cutoff();
  // The quotient may be rounded either way.
  auto units = static_cast<int>(std::clamp<double>((cutoff - state.model().constant()) / unit_ + 1, -1, total_cost_));
  while (units < total_cost_ && objective_of(units + 1) <= cutoff) ++units;
  while (units >= 0 && objective_of(units) > cutoff) --units;
  return units;
}

double CoverSearch::objective_from(const DualProof& proof) const {
  if (proof.exceeds(total_cost_)) return infinity;
  // The fraction orders the open nodes.
  return objective_of(proof.exceeds(budget()) ? std::ceil(proof.bound()) : proof.bound());
}

/// Its share of the work grows with the room that the root leaves for a better solution, and falls while it finds none.
void CoverSearch::search_near(const std::vector<double>& point, const IntList& core, int threads) {
  const int before = budget();
  const double gap = std::clamp(before - root_estimate, 0.0, most_hopeful_gap);
  const double share = least_local_search_share + gap * gap / (1 + fruitless_searches_ / searches_to_halve_hope);
  next_local_search_ += tiles_an_entry * static_cast<double>(effort_near_a_point * state.entries() * threads) / share;
  state.search_near(point, core, effort_near_a_point);
  fruitless_searches_ = budget() < before ? 0 : fruitless_searches_ + threads;
}

bool CoverSearch::take(const Rows& rows, Point point, double least_violation, Cover& cover) {
  std::vector<std::pair<int, const Row*>> named;
  for (const Row& row : rows) {
    if (row.violation(point) <= least_violation || !Cover::fits(row)) continue;
    const auto [known, is_new] = names_.emplace(row, length(state.model().rows()) + length(names_));
    if (is_new) state.note_row(row);
    named.emplace_back(known->second, &row);
  }
  if (named.empty()) return false;
  const std::size_t before = cover.sides().size();
  cover.add_rows(named);
  return cover.sides().size() > before;
}

}  // namespace geocut::milp
