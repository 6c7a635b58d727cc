#pragma once

#include "arguments.hpp"
#include "problem/problem.hpp"

namespace geocut::experiments {
struct Plan;
class Store;
}  // namespace geocut::experiments

namespace geocut::cli {

enum class Exit { done = 0, wrong = 1, bad_input = 2, interrupted = 130 };

struct Command {
  std::string name;
  std::string operands;
  std::string help;
  Exit (*run)(const Arguments&, const Problems&);
  std::vector<Option> options{};

  [[nodiscard]] std::string usage() const { return "geocut " + name + " " + operands; }
};

std::vector<Command> commands();

Exit describe_command(const Arguments& arguments, const Problems& problems);
Exit solve_command(const Arguments& arguments, const Problems& problems);
Exit verify_command(const Arguments& arguments, const Problems& problems);
Exit generate_command(const Arguments& arguments, const Problems& problems);
Exit export_command(const Arguments& arguments, const Problems& problems);
Exit list_command(const Arguments& arguments, const Problems& problems);
Exit run_command(const Arguments& arguments, const Problems& problems);
Exit report_command(const Arguments& arguments, const Problems& problems);
Exit work_command(const Arguments& arguments, const Problems& problems);

std::vector<Option> run_options();
std::vector<Option> report_options();

Exit print_report(const experiments::Plan& plan, const experiments::Store& store);
std::string describe_options(const std::vector<Option>& options);
std::string describe_problem(const Problem& problem);

/// Writes to standard output, and throws InputError if that fails.
void print(const std::string& text);

}  // namespace geocut::cli
