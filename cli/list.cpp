#include <fmt/core.h>

#include "commands.hpp"

namespace geocut::cli {

std::string describe_options(const std::vector<Option>& options) {
  std::string text;
  for (const Option& option : options) {
    text += fmt::format("  --{} {}{}\n      {}\n", option.name, option.placeholder(),
                        option.fallback.empty() ? "" : "  (default " + option.fallback + ")", option.help);
  }
  return text;
}

std::string describe_problem(const Problem& problem) {
  std::string text = fmt::format("{}: {}\n\nMethods\n", problem.name, problem.help);
  for (const Method& method : problem.methods) {
    text += fmt::format("  {:<16}{}\n", method.name, method.help);
    for (const auto& [option, value] : method.defaults)
      text += fmt::format("  {:<16}  by default with --{} {}\n", "", option, value);
  }
  text += "\nOptions\n" + describe_options(problem.default_options().table());
  for (const Generator& generator : problem.generators) {
    text += fmt::format("\nGenerator --family {}: {}\n{}", generator.family, generator.help,
                        describe_options(generator.parameters));
  }
  return text;
}

Exit list_command(const Arguments& arguments, const Problems& problems) {
  Options none({});
  arguments.apply(none);
  if (const Words& operands = arguments.operands(0, 1); !operands.empty()) {
    print(describe_problem(find_problem(problems, operands[0])));
    return Exit::done;
  }
  for (const Problem& problem : problems) {
    Words methods;
    Words families;
    for (const Method& method : problem.methods) methods.push_back(method.name);
    for (const Generator& generator : problem.generators) families.push_back(generator.family);
    print(fmt::format("{}: {}\n  methods: {}\n  generators: {}\n", problem.name, problem.help, join(methods),
                      join(families)));
  }
  print("\n`geocut list PROBLEM` shows its options.\n");
  return Exit::done;
}

}  // namespace geocut::cli
