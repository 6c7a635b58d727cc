#include "app/solving.hpp"
#include "commands.hpp"

namespace geocut::cli {

Exit generate_command(const Arguments& arguments, const Problems& problems) {
  print(app::generate(find_problem(problems, arguments.operands(1, 1)[0]), arguments));
  return Exit::done;
}

}  // namespace geocut::cli
