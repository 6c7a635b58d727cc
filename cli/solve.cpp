#include <fmt/core.h>

#include "app/solving.hpp"
#include "commands.hpp"

namespace geocut::cli {

Exit solve_command(const Arguments& arguments, const Problems& problems) {
  const Words& operands = arguments.operands(2, 2);
  const Problem& problem = find_problem(problems, operands[0]);
  const Options options = app::checked_options(problem, operands[1], arguments);
  const app::Answered answered = [&] {
    const app::QuietOutput quiet;
    hold_interrupts();
    return app::answer(
        problem, operands[1], options, [] { return !interrupt_requested(); }, app::Warnings::shown);
  }();
  std::string text = answered.summary();
  text += answered.write_outputs([](const std::string& warning) { fmt::print(stderr, "warning: {}\n", warning); });
  const bool standard_output_taken = std::ranges::any_of(options.table(), [&](const Option& option) {
    return option.names_output_file() && contains({"-", "/dev/stdout"}, options.text(option.name));
  });
  if (!standard_output_taken) print(text);
  if (standard_output_taken && options.flag("progress")) std::fputs(text.c_str(), stderr);
  const Exit status = answered.solved.interrupted ? Exit::interrupted : Exit::done;
  if (answered.solved.abandoned) std::_Exit(static_cast<int>(status));
  return status;
}

}  // namespace geocut::cli
