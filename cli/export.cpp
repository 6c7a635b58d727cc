#include "base/errors.hpp"
#include "commands.hpp"
#include "milp/model/model.hpp"

namespace geocut::cli {

Exit export_command(const Arguments& arguments, const Problems& problems) {
  const Words& operands = arguments.operands(2, 2);
  const Problem& problem = find_problem(problems, operands[0]);
  const Options options = arguments.solve_options(problem);
  const Method& method = problem.method(options.text("method"));
  if (!method.first_model)
    throw InputError("the method '" + method.name + "' solves no MILP, so there is none to export");
  const std::string& target = options.text("output");
  const bool as_mps = lower_case(target).ends_with(".mps");
  if (!as_mps && !lower_case(target).ends_with(".lp") && target != "-")
    throw InputError("give --output a file that ends in .mps or .lp");
  app::check_outputs(options, {operands[1]});
  Run run(options, problem.sense, problem.integral_objective);
  const std::shared_ptr<const Instance> instance = problem.read(operands[1], options);
  run.attach(instance);
  try {
    const milp::Model model = method.first_model(*instance, run);
    app::write_output(target, as_mps ? milp::mps_text(model) : milp::lp_text(model));
    if (target != "-")
      print("wrote " + target + ": " + std::to_string(model.size()) + " variables, " +
            std::to_string(model.rows().size()) + " rows\n");
  } catch (const OutOfTime&) {
    throw InputError("the time limit passed before the model was built");
  }
  return Exit::done;
}

}  // namespace geocut::cli
