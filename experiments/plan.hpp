#pragma once

#include "config.hpp"

namespace geocut::experiments {

constexpr int folder_format = 1;

using Labels = std::map<std::string, std::string>;

/// Cells of text under a header.
struct TextTable {
  Words header;
  std::vector<Words> rows{};
};

/// What a report needs to know of an experiment, with no config and no problem at hand. Each instance runs under each
/// setting; run number `k` is instance `k / settings` under setting `k % settings`.
struct Plan {
  std::string name;
  std::string title;
  std::string problem;
  Sense sense = Sense::minimise;
  Options report{report_keys()};
  TextTable published;

  Words keys;          ///< of all labels, in the order of the tables
  Words shared_axes;   ///< swept alike under all variants
  Words variant_axes;  ///< swept under some variants only
  std::vector<Labels> instances;
  std::vector<Labels> settings;
  Words ids;  ///< for each run, a digest of its instance's content and its resolved options

  [[nodiscard]] const std::string& label(int run, const std::string& key) const;
  /// The keys in a list of [report].
  [[nodiscard]] Words listed(const std::string& report_key) const;
  /// Throws InputError for a key of [report] that names no label.
  void check_report(const io::IniSection& origins) const;
};

std::string plan_text(const Plan& plan);
Plan read_plan(const std::filesystem::path& file);
/// The file that `published` names, read whole.
TextTable read_published(const std::string& path);

}  // namespace geocut::experiments
