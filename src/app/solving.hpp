#pragma once

#include "app/arguments.hpp"
#include "problem/solve.hpp"

/// The steps of `solve`, `verify` and `generate`, which the library takes too.
namespace geocut::app {

/// A finished solve.
struct Answered {
  const Problem& problem;
  std::string path;
  Options options;
  Solved solved{};

  [[nodiscard]] std::string summary() const;
  /// What an output option writes to `target`. Nothing if that needs a solution or a proof that is not there.
  [[nodiscard]] std::optional<std::string> content(const std::string& option, const std::string& target) const;
  /// Writes the files that the options name, and returns a line for each. `warn` hears of those that it cannot.
  std::string write_outputs(const std::function<void(const std::string&)>& warn) const;
};

/// Whether warnings go to standard error also without `progress`.
enum class Warnings { shown, kept };

/// The resolved options, once it is clear that their outputs can be written and overwrite no input.
Options checked_options(const Problem& problem, const std::string& path, const Arguments& arguments);
/// Solves, and certifies if asked. `goes_on` returning false interrupts it.
Answered answer(const Problem& problem, const std::string& path, const Options& options,
                const std::function<bool()>& goes_on, Warnings warnings);

struct Verified {
  std::optional<double> objective;
  std::string verdict;   ///< empty if nothing could be checked
  std::string question;  ///< the rows, options, warnings and tolerance that the verdict holds for
  bool is_certified = false;
};
Verified verify(const Problem& problem, const std::string& path, const std::string& record_path,
                const Arguments& arguments);

std::string generate(const Problem& problem, const Arguments& arguments);

}  // namespace geocut::app
