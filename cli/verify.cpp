#include <fmt/core.h>

#include "commands.hpp"
#include "io/json.hpp"
#include "problem/record.hpp"

namespace geocut::cli {

Exit verify_command(const Arguments& arguments, const Problems& problems) {
  const Words& operands = arguments.operands(3, 3);
  const Problem& problem = find_problem(problems, operands[0]);
  const Json record = io::read_json(operands[2]);
  Options options = options_of_record(problem, record, operands[2]);
  arguments.apply(options);
  const std::optional<double> objective = verify_record(problem, *problem.read(operands[1], options), record);
  print(objective
            ? fmt::format("valid: objective {}\n", number_text(*objective))
            : "the record has no solution; a proof of infeasibility or a bound cannot be checked without a solver\n");
  return Exit::done;
}

}  // namespace geocut::cli
