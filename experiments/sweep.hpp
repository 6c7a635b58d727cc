#pragma once

#include "base/lists.hpp"
#include "job.hpp"
#include "plan.hpp"
#include "store.hpp"

namespace geocut::experiments {

/// A config spelt out into instances and settings.
class Sweep {
 public:
  /// Writes nothing. Throws InputError for a setting that its method refuses, or a bad key in [report].
  explicit Sweep(const Config& config);

  /// Drops all other instances. Call it before `identify`.
  void keep_instances(const IntList& kept);
  /// Reads or generates each instance, to give each run its id. Generated ones go to `store` if `keep` is set.
  void identify(const Store& store, bool keep);

  /// The distinct runs that are not stored, or that `redo` selects, in shuffled order and with their stamps. Each of
  /// `redo` is KEY=VALUE, with a label, `status` or `build`; a run must match one value of each key. The plan then
  /// names each equal run that is stored under another id.
  std::vector<std::pair<int, long>> due_runs(const Store& store, const Words& redo);

  [[nodiscard]] const Config& config() const { return config_; }
  [[nodiscard]] const Plan& plan() const { return plan_; }
  [[nodiscard]] int size() const { return static_cast<int>(sources_.size() * settings_.size()); }
  [[nodiscard]] double time_limit(int run) const { return settings_[run % settings_.size()].time_limit; }
  [[nodiscard]] Job job(int run) const;

 private:
  struct Source {
    const InstanceGroup* group;
    long number;  ///< among the combinations of the group's source and options
    std::string path;
    std::string digest;
  };
  struct Setting {
    const Variant* variant;
    long number;
    double time_limit;
  };

  void add_instances(const InstanceGroup& group);
  /// Returns the column of each solve option that the tables show.
  Labels add_setting_keys();
  void add_settings();
  void add_key(const std::string& key);
  [[nodiscard]] Certify certify_of(int run) const;
  [[nodiscard]] Options options_of(int run) const;
  [[nodiscard]] std::string identity(int run, const Options& options, bool question_only,
                                     const Vintage* vintage = nullptr) const;
  [[nodiscard]] const std::string& digest_of(const std::string& file) const;
  /// The id and the content of a stored run that stands for this one.
  [[nodiscard]] std::pair<std::string, std::optional<StoredRun>> equal_run(int run, const Store& store,
                                                                           const std::set<Vintage>& vintages) const;

  const Config& config_;
  Plan plan_;
  std::vector<Source> sources_;
  std::vector<Setting> settings_;
  mutable std::map<std::string, std::string> digest_of_file_;
};

}  // namespace geocut::experiments
