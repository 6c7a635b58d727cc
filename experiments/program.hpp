#pragma once

#include <filesystem>

#include "base/text.hpp"

namespace geocut::experiments {

struct ProgramResult {
  bool found = false;
  bool succeeded = false;
  std::string output;  ///< standard output and error together
};

/// Runs a program from PATH in `folder`, with no shell, and waits for it.
ProgramResult run_program(const Words& arguments, const std::filesystem::path& folder = ".");

}  // namespace geocut::experiments
