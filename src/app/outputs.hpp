#pragma once

#include "drawing/print.hpp"
#include "problem/problem.hpp"

namespace geocut::app {

/// Throws InputError unless each output option names a file that can be written, and that is no input and no other
/// output.
void check_outputs(const Options& options, Words inputs);

/// Nothing for an option that names no picture. `--svg` goes by the ending of its file.
std::optional<drawing::PictureFormat> picture_format(const Options& options, const std::string& name,
                                                     const std::string& target);
/// Puts a QGIS style where QGIS looks for it, beside `table`, unless a user's own is there. Returns a line for the
/// summary.
std::string write_style(const std::string& table, const std::string& style);

/// Writes to standard output, and throws InputError if that fails.
void print(const std::string& text);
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

}  // namespace geocut::app
