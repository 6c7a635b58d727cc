#include "problem/solve.hpp"

#include <fmt/core.h>

#include "base/errors.hpp"
#include "commands.hpp"
#include "io/json.hpp"
#include "outputs.hpp"
#include "problem/certificate.hpp"
#include "problem/record.hpp"
#include "progress.hpp"

namespace geocut::cli {
namespace {

/// Tells the user how the file was read, once that is known, and then how the search goes.
class Reporter {
 public:
  explicit Reporter(bool progress) : progress_(progress), line_(progress) {}

  void report(const Result& result) {
    if (!result.instance) return;
    if (!std::exchange(introduced_, true)) {
      const Reading& reading = result.instance->reading;
      if (progress_ && !reading.extent.empty()) fmt::print(stderr, "read {}\n", reading.extent);
    }
    for (; warned_ < result.warnings.size(); ++warned_) {
      line_.clear();
      fmt::print(stderr, "warning: {}\n", result.warnings[warned_]);
    }
    show_progress(line_, result);
  }

 private:
  bool progress_;
  StatusLine line_;
  bool introduced_ = false;
  std::size_t warned_ = 0;
};

Solved solve_in_view(const Problem& problem, const std::string& path, const Options& options) {
  const QuietOutput quiet;
  Reporter reporter(options.flag("progress"));
  hold_interrupts();
  Solved solved = solve(problem, path, options, [&](const Run& run) {
    reporter.report(run.result());
    return !interrupt_requested();
  });
  reporter.report(solved.result);
  if (options.has(options.common_name("certificate"))) {
    certify(problem, options, solved.result, [](const Run& /*run*/) { return !interrupt_requested(); });
    reporter.report(solved.result);
  }
  solved.interrupted = interrupt_requested();
  return solved;
}

std::string summary(const Problem& problem, const Options& options, const Solved& solved) {
  const Result& result = solved.result;
  std::string text = fmt::format("{} by {}: {}", problem.name, options.text("method"), status_name(result.status));
  if (result.objective) text += ", objective " + number_text(*result.objective);
  if (result.bound && result.status != Status::optimal) text += ", bound " + number_text(*result.bound);
  if (result.status == Status::feasible && gap_text(result) != "-") text += ", gap " + gap_text(result);
  text += fmt::format(", in {:.2f} s", result.seconds);
  if (result.status == Status::feasible || result.status == Status::unknown) {
    if (result.stats.contains(memory_limit_stat)) text += " (too little memory for a proof)";
    if (solved.interrupted) text += " (interrupted)";
    if (!solved.interrupted && result.seconds >= options.real("time-limit")) text += " (time limit)";
  }
  text += "\n";
  if (!result.reason.empty()) text += result.reason + "\n";
  if (const std::optional<Certificate>& made = result.certificate) {
    text += made->is_whole ? "certified: the checker accepts the proof\n"
                           : "not certified: " + result.warnings.back() + "\n";
  }
  if (!result.instance) return text;
  for (const std::string& note : result.instance->reading.notes) text += note + "\n";
  for (const std::string& remark : result.instance->remarks(result)) text += remark + "\n";
  if (!result.instance->reading.projection.empty()) text += "projection: " + result.instance->reading.projection + "\n";
  return text;
}

void write_results(const Problem& problem, const std::string& path, const Options& options, const Solved& solved) {
  const Result& result = solved.result;
  const Json solution = result.solution ? *result.solution : Json();
  std::string text = summary(problem, options, solved);
  bool standard_output_taken = false;
  for (const Option& option : options.table()) {
    if (!option.names_output_file() || !options.has(option.name)) continue;
    const std::string& target = options.text(option.name);
    standard_output_taken = standard_output_taken || target == "-" || target == "/dev/stdout";
    if (option.name == "output") {
      write_output(target, io::json_text(make_record(problem, path, options, result)));
    } else if (option.name == options.common_name("rounds")) {
      write_output(target, rounds_text(result));
    } else if (option.name == options.common_name("certificate")) {
      if (result.certificate->text.empty()) continue;
      write_output(target, result.certificate->text);
    } else if (const auto format = picture_format(options, option.name); format && result.instance) {
      write_output(target, drawing::printed(result.instance->draw(solution), *format));
    } else if (result.solution) {
      write_output(target, result.instance->write(option.name, target, solution));
    } else {
      fmt::print(stderr, "warning: there is no solution, so {} is not written\n", target);
      continue;
    }
    if (target != "-") text += fmt::format("wrote {}\n", target);
    if (option.name == "table") text += write_style(target, result.instance->style(option.name));
  }
  if (!standard_output_taken) return print(text);
  if (options.flag("progress")) std::fputs(text.c_str(), stderr);
}

}  // namespace

Exit solve_command(const Arguments& arguments, const Problems& problems) {
  const Words& operands = arguments.operands(2, 2);
  const Problem& problem = find_problem(problems, operands[0]);
  const Options options = arguments.solve_options(problem);
  Words inputs = arguments.values("config");
  inputs.push_back(operands[1]);
  check_outputs(options, inputs);
  const Solved solved = solve_in_view(problem, operands[1], options);
  write_results(problem, operands[1], options, solved);
  const Exit status = solved.interrupted ? Exit::interrupted : Exit::done;
  if (solved.abandoned) std::_Exit(static_cast<int>(status));
  return status;
}

}  // namespace geocut::cli
