#include "app/delivery.hpp"
#include "commands.hpp"

namespace geocut::cli {
namespace {

bool goes_on() { return !interrupt_requested(); }

void deliver(app::Answered& answered) {
  app::Delivery delivery(answered, goes_on, app::Warnings::shown);
  delivery.write_answer();
  const Words remarks = delivery.remarks();
  {
    const app::QuietOutput quiet;
    delivery.certify();
  }
  delivery.write_proof();
  const std::string text = answered.summary(remarks) + printable_lines(delivery.written());
  const Options& options = answered.options;
  const bool standard_output_taken = std::ranges::any_of(options.table(), [&](const Option& option) {
    return option.names_output_file() && contains({"-", "/dev/stdout"}, options.text(option.name));
  });
  if (!standard_output_taken) print(text);
  if (standard_output_taken && options.flag("progress")) std::fputs(text.c_str(), stderr);
}

}  // namespace

Exit solve_command(const Arguments& arguments, const Problems& problems) {
  const Words& operands = arguments.operands(2, 2);
  const Problem& problem = find_problem(problems, operands[0]);
  const Options options = app::checked_options(problem, operands[1], arguments);
  app::Answered answered = [&] {
    const app::QuietOutput quiet;
    hold_interrupts();
    return app::answer(problem, operands[1], options, goes_on, app::Warnings::shown);
  }();
  // An interrupt of the search asks for the best answer so far. It takes another to stop its files.
  if (answered.solved.interrupted) forget_interrupts();
  deliver(answered);
  const Exit status = answered.solved.interrupted ? Exit::interrupted : Exit::done;
  if (answered.solved.abandoned) std::_Exit(static_cast<int>(status));
  return status;
}

}  // namespace geocut::cli
