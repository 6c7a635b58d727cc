#include "app/solving.hpp"
#include "commands.hpp"

namespace geocut::cli {

Exit verify_command(const Arguments& arguments, const Problems& problems) {
  const Words& operands = arguments.operands(3, 3);
  const app::Verified verified = app::verify(find_problem(problems, operands[0]), operands[1], operands[2], arguments);
  if (verified.verdict.empty()) {
    print("the record has no solution; a bound or infeasibility can be checked only with --certificate\n");
  } else if (verified.is_certified) {
    print(verified.verdict + verified.question);
  } else {
    print(verified.verdict);
    std::fputs(verified.question.c_str(), stderr);
  }
  return Exit::done;
}

}  // namespace geocut::cli
