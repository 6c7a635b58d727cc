#pragma once

#include "sweep.hpp"

/// Tuning with irace (Lopez-Ibanez and others, 2016), which calls `geocut trial` for each run.
namespace geocut::experiments {

struct Tuning {
  /// Throws InputError unless the config has one setting, but for options that can be tuned.
  explicit Tuning(const Config& original);

  /// The config with a variant for each name, whose tuned options have these values or else their defaults.
  [[nodiscard]] Config with(const std::vector<std::pair<std::string, Labels>>& variants) const;
  /// Runs irace in `folder`, and returns its winner. `trial` is the start of the command for one run.
  [[nodiscard]] Labels race(const Words& trial, const std::filesystem::path& folder, int at_once) const;
  /// What irace minimises.
  [[nodiscard]] double cost_of(const StoredRun& run) const;

  const Config& config;
  Words names;
  Words domains;  ///< in irace's notation
  IntList training;
  IntList held_back;
};

}  // namespace geocut::experiments
