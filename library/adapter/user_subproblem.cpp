#include "user_subproblem.hpp"

namespace geocut {
namespace {

Feasibility feasibility_of(lbbd::Verdict verdict) {
  if (verdict == lbbd::Verdict::unknown) return Feasibility::unknown;
  return verdict == lbbd::Verdict::feasible ? Feasibility::feasible : Feasibility::infeasible;
}

void require_fit(const lbbd::Subproblem& declared, const UserRows& rows) {
  const auto require = [&](bool holds, const std::string& fault) {
    if (!holds) throw WrongModel(fmt::format("the subproblem {} {}", quote(declared.name), fault));
  };
  const auto variable = [&](int var) {
    require(var >= 0 && var < length(rows.variables()),
            fmt::format("has the variable {}, which the master lacks", var));
    return rows.variables()[var];
  };
  require(declared.solve != nullptr, "has no `solve`");
  require(!declared.items || declared.cuts, "has `items`, and so needs `cuts`");
  for (const int var : declared.variables) {
    const milp::Variable item = variable(var);
    require(item.integer && item.lower >= 0 && item.upper <= 1, "has " + rows.name(var) + ", which is not binary");
  }
  if (declared.estimate)
    require(std::isfinite(variable(*declared.estimate).lower) || declared.cuts, "needs a lower bound on its estimate");
}

}  // namespace

benders::SubproblemModel converted(lbbd::Subproblem declared, const UserRows& rows, UserRun& run) {
  require_fit(declared, rows);
  std::vector<milp::Var> variables;
  for (const int var : declared.variables) variables.push_back(milp::Var{var});
  const std::optional<milp::Var> estimate =
      declared.estimate ? std::optional(milp::Var{*declared.estimate}) : std::nullopt;
  const auto solve = [own = std::move(declared.solve), &run](const benders::Query& query) {
    lbbd::Answer answer = own({query.items, query.limit, query.shrinks, query.effort}, run);
    return benders::Answer{feasibility_of(answer.verdict), answer.value,
                           std::make_any<Json>(std::move(answer.solution))};
  };
  benders::SubproblemModel model{
      declared.name,
      benders::chosen_items(variables),
      solve,
      benders::no_good_cuts(variables, estimate, estimate ? rows.variables()[index(*estimate)].lower : 0),
      estimate,
      declared.attempts};
  if (declared.items)
    model.items = [own = std::move(declared.items)](milp::Point candidate) { return own(values_of(candidate)); };
  if (declared.cuts) {
    model.cuts = [own = std::move(declared.cuts), size = length(rows.variables()),
                  source = "the subproblem " + quote(declared.name)](const benders::Conflict& conflict) {
      return converted(own({conflict.items, conflict.value}), size, source);
    };
  }
  return model;
}

std::vector<lbbd::Answer> converted(std::vector<benders::Answer> answers) {
  std::vector<lbbd::Answer> own;
  for (benders::Answer& answer : answers)
    own.push_back({lbbd::Verdict::feasible, answer.value, std::any_cast<Json>(std::move(answer.solution))});
  return own;
}

}  // namespace geocut
