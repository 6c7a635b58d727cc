#include "outputs.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include "base/errors.hpp"
#include "commands.hpp"
#include "io/files.hpp"

namespace geocut::cli {

void check_outputs(const Options& options, Words inputs) {
  for (const Option& option : options.table()) {
    if (option.type == OptionType::source && options.has(option.name)) inputs.push_back(options.text(option.name));
  }
  std::erase(inputs, "-");
  Words outputs;
  for (const Option& option : options.table()) {
    if (!option.names_output_file() || !options.has(option.name)) continue;
    const std::string& path = options.text(option.name);
    const auto same = [&](const std::string& other) { return io::same_file(path, other); };
    if (std::any_of(inputs.begin(), inputs.end(), same))
      throw InputError(fmt::format("--{} {} would overwrite an input", option.name, path));
    if (std::any_of(outputs.begin(), outputs.end(), same))
      throw InputError(fmt::format("--{} {} is another output's file too", option.name, path));
    if (path != "-") io::check_writable(path);
    outputs.push_back(path);
  }
}

void write_output(const std::string& path, const std::string& content) {
  if (path == "-" || path == "/dev/stdout") return print(content);
  io::write_atomically(path, content);
}

QuietOutput::QuietOutput() : saved_(::dup(STDOUT_FILENO)) { ::dup2(STDERR_FILENO, STDOUT_FILENO); }

QuietOutput::~QuietOutput() {
  std::fflush(stdout);
  ::dup2(saved_, STDOUT_FILENO);
  ::close(saved_);
}

}  // namespace geocut::cli
