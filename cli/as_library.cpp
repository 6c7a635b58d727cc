// The functions of the installed headers that are the command itself, over a user's problems.
#include "adapter.hpp"
#include "base/lists.hpp"
#include "command_line.hpp"
#include "commands.hpp"
#include "provenance.hpp"
#include "user_instance.hpp"

namespace geocut::api {

int run_command_line(int argc, const char* const* argv, const std::vector<Problem>& problems) {
  try {
    return geocut::run_command_line(argc, argv, with_built_in(problems));
  } catch (const InputError& error) {
    std::fprintf(stderr, "geocut: a problem is declared wrongly: %s\n", error.what());
    return 2;
  }
}

}  // namespace geocut::api

namespace geocut::embed {

std::string results_folder(const std::vector<std::string>& arguments, const std::vector<Problem>& problems) {
  return for_host([&] { return cli::results_folder({arguments, "run CONFIG.ini"}, with_built_in(problems)); });
}

int run_program(const std::vector<std::string>& program, const std::vector<std::string>& arguments,
                const std::vector<Problem>& problems) {
  experiments::own_program() = program;
  std::vector<const char*> words{"geocut"};
  for (const std::string& word : arguments) words.push_back(word.c_str());
  return run_command_line(length(words), words.data(), problems);
}

}  // namespace geocut::embed
