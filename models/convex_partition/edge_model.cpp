#include "edge_model.hpp"

#include "base/memory.hpp"
#include "methods.hpp"

namespace geocut::convex_partition {

using geometry::Edges;
using milp::Var;

EdgeModel::EdgeModel(const ConvexInstance& instance, const Edges& edges, IntList allowed, Crossings crossings, Run& run)
    : instance_(instance), edges_(edges), allowed_(std::move(allowed)), crossings_(crossings), run_(run) {
  const double count = length(allowed_);
  const double bytes =
      crossings == Crossings::at_once ? 50 * count * count : 60 * count * count / edges.points().size();
  require_memory("the edge model", bytes, "--method auto");
}

milp::Model EdgeModel::master() {
  milp::Model model;
  for (const int edge : allowed_) model.add(milp::Variable{edges_.on_border(edge) ? 1.0 : 0.0, 1, 1, true});
  model.add_constant(1 - edges_.points().size());  // Euler's formula
  for (int point = 0; point < edges_.points().size(); ++point) {
    run_.deadline().check();
    if (edges_.is_inner(point)) add_rows_around(point, model);
  }
  if (crossings_ == Crossings::at_once) {
    for (milp::Row& row : separate(std::vector<double>(allowed_.size(), 1))) model.add(std::move(row));
  }
  return model;
}

/// Rows 2.1d and 3.16. An edge that goes straight on also closes an angle, and two such make up a degree.
void EdgeModel::add_rows_around(int point, milp::Model& model) const {
  IntList ring = edges_.around(point);
  std::erase_if(ring, [&](int other) { return !sorted_contains(allowed_, edges_.number({point, other})); });
  const auto var_of = [&](int other) { return Var{sorted_position(allowed_, edges_.number({point, other}))}; };
  milp::Terms degree;
  for (const int from : ring) {
    milp::Terms within_half_turn;
    bool goes_on = false;
    for (const int to : ring) {
      const int side = edges_.points().turn(point, from, to);
      if (to == from || side < 0) continue;
      within_half_turn.push_back({var_of(to)});
      goes_on = goes_on || side == 0;
    }
    model.add(milp::at_least(within_half_turn, 1));
    degree.push_back({var_of(from), goes_on ? 1.5 : 1});
  }
  model.add(milp::at_least(degree, 3));
}

milp::Rows EdgeModel::separate(milp::Point fractional) {
  IntList used = first_numbers(length(allowed_));
  std::erase_if(used, [&](int var) { return fractional[Var{var}] < 1e-6; });
  milp::Rows rows;
  for (int at = 0; at < length(used); ++at) {
    run_.deadline().check();
    for (int before = 0; before < at; ++before) {
      const int a = used[before];
      const int b = used[at];
      if (fractional[Var{a}] + fractional[Var{b}] > 1 + 1e-6 &&
          edges_.points().cross(edges_.ends(allowed_[a]), edges_.ends(allowed_[b])))
        rows.push_back(milp::at_most(milp::sum_of({a, b}), 1));
    }
  }
  return rows;
}

milp::Rows EdgeModel::check(milp::Point candidate) {
  milp::Rows crossings = separate(candidate);
  if (!crossings.empty()) return crossings;
  IntList chosen;
  for (int var = 0; var < length(allowed_); ++var) {
    if (candidate.chosen(Var{var})) chosen.push_back(allowed_[var]);
  }
  accept(chosen);
  return {};
}

void EdgeModel::accept(const IntList& chosen) {
  instance_.offer(geometry::faces_of(edges_.points(), edges_.ends(chosen)), run_);
}

void require_few_points(const ConvexInstance& instance) {
  const double count = instance.sites.points.size();
  require_memory("a model over all segments", 900 * count * count, "--method local-search");
}

void solve_by_edges(const ConvexInstance& instance, Run& run) {
  require_few_points(instance);
  const Edges edges(instance.sites.points, run.deadline());
  EdgeModel model(instance, edges, first_numbers(edges.size()), run.options().choice<Crossings>("crossings"), run);
  benders::solve(model, run);
}

milp::Model edges_model(const ConvexInstance& instance, Run& run) {
  require_few_points(instance);
  const Edges edges(instance.sites.points, run.deadline());
  return EdgeModel(instance, edges, first_numbers(edges.size()), run.options().choice<Crossings>("crossings"), run)
      .master();
}

void solve_within(const ConvexInstance& instance, const Edges& edges, IntList triangulation, Run& run, Use use) {
  sort_unique(triangulation);
  if (run.options().flag("flips")) triangulation = edges.with_flips(triangulation);
  EdgeModel model(instance, edges, std::move(triangulation), Crossings::at_once, run);
  benders::BestOnly score(run);
  benders::Context context = benders::heuristic_context(run);
  // The best partition comes early. Proving it best within the triangulation can take longer than the exact search.
  constexpr int nodes_beside_a_search = 50;
  if (use == Use::beside_a_search) context.settings.node_limit = nodes_beside_a_search;
  benders::solve(model, score, context);
}

}  // namespace geocut::convex_partition
