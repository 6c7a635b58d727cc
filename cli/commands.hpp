#pragma once

#include "app/arguments.hpp"
#include "app/help.hpp"
#include "app/outputs.hpp"

namespace geocut::experiments {
struct Config;
struct Plan;
class Store;
class Sweep;
}  // namespace geocut::experiments

namespace geocut::cli {

using app::Arguments, app::describe_options, app::describe_problem, app::print;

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
Exit tune_command(const Arguments& arguments, const Problems& problems);
Exit trial_command(const Arguments& arguments, const Problems& problems);
Exit work_command(const Arguments& arguments, const Problems& problems);

std::vector<Option> run_options();
std::vector<Option> report_options();
std::vector<Option> tune_options();

std::string default_folder(const experiments::Config& config);
/// The folder that `run` fills under these arguments.
std::string results_folder(const Arguments& arguments, const Problems& problems);
/// Does what is not stored yet, under the options of `run`. Returns how many runs are still due afterwards.
long run_due(experiments::Sweep& sweep, const experiments::Store& store, const Options& options, const Words& redo);
Exit run_and_report(experiments::Sweep& sweep, const experiments::Store& store, const Options& options,
                    const Words& redo);
Exit print_report(const experiments::Plan& plan, const experiments::Store& store);

}  // namespace geocut::cli
