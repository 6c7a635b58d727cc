#include "app/solving.hpp"
#include "commands.hpp"

namespace geocut::cli {

Exit verify_command(const Arguments& arguments, const Problems& problems) {
  const Words& operands = arguments.operands(3, 3);
  const std::string text = app::verify(find_problem(problems, operands[0]), operands[1], operands[2], arguments).text;
  print(text.empty() ? "the record has no solution; a bound or infeasibility can be checked only with --certificate\n"
                     : text);
  return Exit::done;
}

}  // namespace geocut::cli
