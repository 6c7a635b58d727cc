#pragma once

#include "io/ini.hpp"
#include "job.hpp"

/// Another program as a run's solver.
namespace geocut::experiments {

/// The words of a `command`. Quotes keep a word together, and one that starts with `$NAME/` takes that variable.
Words command_words(const io::IniEntry& entry);

/// Runs the job's command, and verifies what it wrote to `record_file`. Throws if it failed or its solution is wrong.
Result solve_outside(const Job& job, const std::filesystem::path& record_file);

}  // namespace geocut::experiments
