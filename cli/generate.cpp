#include "commands.hpp"
#include "solving.hpp"

namespace geocut::cli {

std::string generate(const Problem& problem, const Arguments& arguments) {
  const Generator& generator = problem.generator(arguments.last_value("family"));
  Options parameters = generator.default_parameters();
  arguments.apply(parameters, {"family"});
  return generator.generate(parameters);
}

Exit generate_command(const Arguments& arguments, const Problems& problems) {
  print(generate(find_problem(problems, arguments.operands(1, 1)[0]), arguments));
  return Exit::done;
}

}  // namespace geocut::cli
