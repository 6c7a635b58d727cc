#include "benders/parts.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <map>

namespace geocut::benders {
namespace {

/// Each part's optimum holds to a share of itself, so their sum does too only if none cancels another.
bool may_split(const milp::Model& model) {
  const auto keeps_sign = [&](double sign) {
    return sign * model.constant() >= 0 && std::ranges::all_of(model.variables(), [&](const milp::Variable& variable) {
             return variable.objective == 0 || (sign * variable.objective > 0 && variable.lower >= 0);
           });
  };
  return model.has_integral_objective() || keeps_sign(1) || keeps_sign(-1);
}

/// For each variable the number of its part. Those in no row go together.
IntList part_numbers(const milp::Model& model) {
  const int loose = model.size();
  boost::disjoint_sets_with_storage<> sets(model.size() + 1);
  std::vector<bool> in_row(model.size());
  for (const milp::Row& row : model.rows()) {
    for (const milp::Term& term : row.terms) {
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
double plain_bound(const milp::Model& model) {
  double bound = model.constant();
  for (const milp::Variable& variable : model.variables()) {
    if (variable.objective != 0)
      bound += variable.objective * (variable.objective > 0 ? variable.lower : variable.upper);
  }
  std::vector<const milp::Row*> covering;
  IntList rows_of(model.size());
  for (const milp::Row& row : model.rows()) {
    if (!is_covering(row, model.variables())) continue;
    covering.push_back(&row);
    for (const milp::Term& term : row.terms) ++rows_of[index(term.var)];
  }
  double shares = 0;
  for (const milp::Row* row : covering) {
    double least = row->terms.empty() ? 0 : infinity;
    for (const auto [var, factor] : row->terms)
      least = std::min(least, model.variables()[index(var)].objective / rows_of[index(var)]);
    shares += std::max(least, 0.0);
  }
  return bound + shares * (1 - 1e-10);
}

std::vector<Part> split(milp::ReducedModel& reduced, const IntList& numbers) {
  std::vector<Part> parts(std::ranges::max(numbers) + 1);
  IntList position;
  for (int var = 0; var < reduced.model.size(); ++var) {
    Part& part = parts[numbers[var]];
    position.push_back(index(part.model.add(reduced.model.variables()[var])));
    part.vars.push_back(reduced.vars()[var]);
  }
  for (int at = 0; at < length(reduced.rows()); ++at) {
    milp::Row& row = reduced.model.rows()[at];
    Part& part = parts[numbers[index(row.terms.front().var)]];
    for (milp::Term& term : row.terms) term.var = milp::Var{position[index(term.var)]};
    part.model.rows().push_back(std::move(row));
    part.rows.push_back(reduced.rows()[at]);
  }
  sort_by(parts, [](const Part& part) { return part.vars.size(); });
  return parts;
}

}  // namespace

bool Parts::rebuild(const milp::Model& master, Reductions reductions, const milp::Settings& settings,
                    const Deadline& deadline) {
  // Of one part alone nothing can be kept, since there is a new cut.
  if (all.size() == 1) all.clear();
  std::map<int, Part> earlier;
  for (Part& part : std::exchange(all, {})) earlier.emplace(part.vars.front(), std::move(part));
  basis.resize(master);
  point.resize(master.size());
  dominance = {};
  const bool drops_columns = reductions >= Reductions::joint && settings.drop_columns;
  milp::ReducedModel reduced = drops_columns ? dominance.first_reduction(master, deadline) : milp::ReducedModel(master);
  if (reductions != Reductions::none && !dominance.reduce(reduced, drops_columns, deadline)) return false;
  point = reduced.expanded(pick(point, reduced.vars()));
  const IntList numbers =
      reductions == Reductions::all && may_split(reduced.model) ? part_numbers(reduced.model) : IntList();
  if (!numbers.empty() && std::ranges::max(numbers) > 0) {
    fixed_cost = reduced.model.constant();
    all = split(reduced, numbers);
  } else {
    fixed_cost = 0;
    all.push_back({std::move(reduced.model), reduced.vars(), reduced.rows()});
  }
  for (Part& part : all) {
    part.bound = plain_bound(part.model);
    const auto same = part.vars.empty() ? earlier.end() : earlier.find(part.vars.front());
    if (same == earlier.end() || same->second.vars != part.vars || same->second.model != part.model) continue;
    same->second.rows = std::move(part.rows);
    part = std::move(same->second);
  }
  return true;
}

double Parts::total(double Part::*measure, const Part* except) const {
  double sum = fixed_cost;
  for (const Part& part : all) {
    if (&part == except) continue;
    if (part.*measure == infinity) return infinity;
    sum += part.*measure;
  }
  return sum;
}

milp::Rows Parts::restricted(milp::Rows rows, const Part& part) const {
  if (rows.empty() || part.vars.size() == point.size()) return rows;
  IntList position(point.size(), -1);
  for (int var = 0; var < length(part.vars); ++var) position[part.vars[var]] = var;
  for (milp::Row& row : rows) milp::substitute(row, position, point);
  return rows;
}

std::vector<double> Parts::joined(const Part& part, milp::Point values) const {
  std::vector<double> joint = point;
  for (int var = 0; var < length(part.vars); ++var) joint[part.vars[var]] = values[milp::Var{var}];
  return joint;
}

}  // namespace geocut::benders
