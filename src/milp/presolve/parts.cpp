#include "milp/presolve/parts.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <map>

#include "milp/model/feasibility.hpp"

namespace geocut::milp {
namespace {

/// Each part's optimum holds to a share of itself, so their sum does too only if none cancels another.
bool may_split(const Model& model) {
  const auto keeps_sign = [&](double sign) {
    return sign * model.constant() >= 0 && std::ranges::all_of(model.variables(), [&](const Variable& variable) {
             return variable.objective == 0 || (sign * variable.objective > 0 && variable.lower >= 0);
           });
  };
  return model.has_integral_objective() || keeps_sign(1) || keeps_sign(-1);
}

/// For each variable the number of its part. Those in no row go together.
IntList part_numbers(const Model& model) {
  const int loose = model.size();
  boost::disjoint_sets_with_storage<> sets(model.size() + 1);
  std::vector<bool> in_row(model.size());
  for (const Row& row : model.rows()) {
    for (const Term& term : row.terms) {
      sets.union_set(index(row.terms.front().var), index(term.var));
      in_row[index(term.var)] = true;
    }
  }
  IntList number_of_set(model.size() + 1, -1);
  IntList numbers;
  for (int var = 0, count = 0; var < model.size(); ++var) {
    int& number = number_of_set[in_row[var] ? sets.find_set(var) : loose];
    numbers.push_back(number < 0 ? number = count++ : number);
  }
  return numbers;
}

/// Each variable at its cheaper bound. A covering row adds the least share of any of its columns, where each column's
/// cost is shared out among its covering rows.
double plain_bound(const Model& model) {
  CompensatedSum cheapest;
  cheapest.add(model.constant());
  for (const Variable& variable : model.variables()) {
    const double value = variable.objective > 0 ? variable.lower : variable.upper;
    if (variable.objective == 0) continue;
    if (std::isinf(value)) return -infinity;
    cheapest.add_product(variable.objective, value);
  }
  std::vector<const Row*> covering;
  IntList rows_of(model.size());
  for (const Row& row : model.rows()) {
    if (!is_covering(row, model.variables())) continue;
    covering.push_back(&row);
    for (const Term& term : row.terms) ++rows_of[index(term.var)];
  }
  double shares = 0;
  for (const Row* row : covering) {
    double least = row->terms.empty() ? 0 : infinity;
    for (const auto [var, factor] : row->terms)
      least = std::min(least, model.variables()[index(var)].objective / rows_of[index(var)]);
    shares += std::max(least, 0.0);
  }
  return cheapest.value() + shares * (1 - tolerance::rounding_share * (1 + length(covering)));
}

std::vector<Part> split(ReducedModel& reduced, const IntList& numbers) {
  std::vector<Part> parts(std::ranges::max(numbers) + 1);
  IntList position;
  for (int var = 0; var < reduced.model.size(); ++var) {
    Part& part = parts[numbers[var]];
    position.push_back(index(part.model.add(reduced.model.variables()[var])));
    part.vars.push_back(reduced.vars()[var]);
  }
  for (int at = 0; at < length(reduced.rows()); ++at) {
    Row& row = reduced.model.rows()[at];
    Part& part = parts[numbers[index(row.terms.front().var)]];
    for (Term& term : row.terms) term.var = Var{position[index(term.var)]};
    part.model.rows().push_back(std::move(row));
    part.rows.push_back(reduced.rows()[at]);
  }
  sort_by(parts, [](const Part& part) { return part.vars.size(); });
  return parts;
}

}  // namespace

void Parts::Total::add(double term, int times) {
  if (std::isfinite(term)) return finite_.add(times * term);
  int& count = term > 0 ? above_ : below_;
  count += times;
}

double Parts::Total::less(double term) const {
  Total rest = *this;
  rest.add(term, -1);
  if (rest.above_ > 0) return infinity;
  return rest.below_ > 0 ? -infinity : rest.finite_.value();
}

bool Parts::rebuild(const Model& master, Reductions reductions, bool drops_columns, const Deadline& deadline) {
  // Of one part alone nothing can be kept, since there is a new cut.
  if (all.size() == 1) all.clear();
  std::map<int, Part> earlier;
  for (Part& part : std::exchange(all, {})) earlier.emplace(part.vars.front(), std::move(part));
  basis.resize(master);
  iterate.point.resize(master.size());
  iterate.duals.resize(master.rows().size());
  point_.resize(master.size());
  dominance = {};
  drops_columns = drops_columns && reductions >= Reductions::joint;
  ReducedModel reduced = drops_columns ? dominance.first_reduction(master, deadline) : ReducedModel(master);
  if (reductions != Reductions::none && !dominance.reduce(reduced, drops_columns, deadline)) return false;
  point_ = reduced.expanded(pick(point_, reduced.vars()));
  const IntList numbers =
      reductions == Reductions::all && may_split(reduced.model) ? part_numbers(reduced.model) : IntList();
  Total fixed;
  if (!numbers.empty() && std::ranges::max(numbers) > 0) {
    fixed.add(reduced.model.constant());
    all = split(reduced, numbers);
  } else {
    all.push_back({std::move(reduced.model), reduced.vars(), reduced.rows()});
  }
  bounds_ = costs_ = fixed;
  for (Part& part : all) {
    const auto same = part.vars.empty() ? earlier.end() : earlier.find(part.vars.front());
    if (same != earlier.end() && same->second.vars == part.vars && same->second.model == part.model) {
      same->second.rows = std::move(part.rows);
      part = std::move(same->second);
    } else {
      part.bound = plain_bound(part.model);
    }
    bounds_.add(part.bound);
    costs_.add(part.cost);
  }
  return true;
}

void Parts::raise_bound(Part& part, double bound) {
  if (bound <= part.bound) return;
  bounds_.add(std::exchange(part.bound, bound), -1);
  bounds_.add(bound);
}

void Parts::place(const Part& part, Point values) {
  for (int var = 0; var < length(part.vars); ++var) point_[part.vars[var]] = values[Var{var}];
}

const Row* Parts::offer(Part& part, Point candidate, const Model& master) {
  const std::vector<double> before = pick(point_, part.vars);
  place(part, candidate);
  const auto broken =
      std::ranges::find_if(part.rows, [&](int row) { return !holds(master.rows()[row], point_, master.variables()); });
  if (const double cost = part.model.objective(candidate); broken == part.rows.end() && cost < part.cost) {
    costs_.add(std::exchange(part.cost, cost), -1);
    costs_.add(cost);
    return nullptr;
  }
  place(part, before);
  return broken == part.rows.end() ? nullptr : &master.rows()[*broken];
}

Rows Parts::restricted(Rows rows, const Part& part) {
  if (rows.empty() || part.vars.size() == point_.size()) return rows;
  position_.resize(point_.size(), -1);
  for (int var = 0; var < length(part.vars); ++var) position_[part.vars[var]] = var;
  for (Row& row : rows) substitute(row, position_, point_);
  for (const int var : part.vars) position_[var] = -1;
  return rows;
}

std::vector<double> Parts::joined(const Part& part, Point values) const {
  std::vector<double> joint = point_;
  for (int var = 0; var < length(part.vars); ++var) joint[part.vars[var]] = values[Var{var}];
  return joint;
}

}  // namespace geocut::milp
