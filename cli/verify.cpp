#include <fmt/core.h>

#include "commands.hpp"
#include "io/files.hpp"
#include "io/json.hpp"
#include "problem/certificate.hpp"
#include "problem/record.hpp"

namespace geocut::cli {

Exit verify_command(const Arguments& arguments, const Problems& problems) {
  const Words& operands = arguments.operands(3, 3);
  const Problem& problem = find_problem(problems, operands[0]);
  Json record = io::read_json(operands[2]);
  Options options = options_of_record(problem, record, operands[2]);
  arguments.apply(options);
  const std::unique_ptr<Instance> instance = problem.read(operands[1], options);
  const std::optional<double> objective = verify_record(problem, *instance, record);
  std::string text = objective ? fmt::format("valid: objective {}\n", number_text(*objective)) : "";
  if (const std::string& path = options.text(options.common_name("certificate")); !path.empty()) {
    if (objective) record["objective"] = *objective;
    text +=
        "certified: " + check_certificate(problem, *instance, record, read_certificate(path), io::display_name(path)) +
        "\n";
    // The record chooses them, and they say which question is settled.
    for (const Option& option : options.table()) {
      if ((option.role == OptionRole::input || option.role == OptionRole::variant) && !options.is_default(option.name))
        text += fmt::format("  with --{} {}\n", option.name, options.text(option.name));
    }
  }
  print(text.empty() ? "the record has no solution; a bound or infeasibility can be checked only with --certificate\n"
                     : text);
  return Exit::done;
}

}  // namespace geocut::cli
