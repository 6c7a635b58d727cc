#pragma once

#include "problem/problem.hpp"

namespace geocut::cli {

/// Throws InputError unless each output option names a file that can be written, and that is no input and no other
/// output.
void check_outputs(const Options& options, Words inputs);

/// To a file, atomically, or to standard output for "-".
void write_output(const std::string& path, const std::string& content);

/// While it lives, whatever a library prints goes to standard error, and cannot spoil a record on standard output.
class QuietOutput {
 public:
  QuietOutput();
  QuietOutput(const QuietOutput&) = delete;
  ~QuietOutput();

 private:
  int saved_;
};

}  // namespace geocut::cli
