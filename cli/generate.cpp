#include "commands.hpp"

namespace geocut::cli {

Exit generate_command(const Arguments& arguments, const Problems& problems) {
  const Generator& generator =
      find_problem(problems, arguments.operands(1, 1)[0]).generator(arguments.last_value("family"));
  Options parameters = generator.default_parameters();
  arguments.apply(parameters, {"family"});
  print(generator.generate(parameters));
  return Exit::done;
}

}  // namespace geocut::cli
