#pragma once

#include "problem/problem.hpp"

namespace geocut::app {

/// What follows the command's name.
class Arguments {
 public:
  Arguments(const Words& words, std::string usage);
  explicit Arguments(const std::map<std::string, std::string>& settings);

  /// Throws InputError with the usage unless there are from `least` to `most` operands.
  [[nodiscard]] const Words& operands(int least, int most) const;
  /// The values of one option, in order.
  [[nodiscard]] Words values(const std::string& name) const;
  [[nodiscard]] std::string last_value(const std::string& name) const;
  /// Sets every option but those that the command reads by itself.
  void apply(Options& options, const Words& except = {}) const;
  /// The solve options from `--config` and then the command line, resolved.
  [[nodiscard]] Options solve_options(const Problem& problem) const;

 private:
  struct Setting {
    std::string name;
    std::string value;
  };

  std::string usage_;
  Words operands_;
  std::vector<Setting> settings_;
};

}  // namespace geocut::app
