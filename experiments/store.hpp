#pragma once

#include <filesystem>

#include "problem/run.hpp"

namespace geocut::experiments {

/// What a report needs of a stored run.
struct StoredRun {
  std::string status;
  std::optional<double> objective;
  std::optional<double> bound;
  double seconds = 0;
  double time_limit = infinity;
  double memory_limit = infinity;
  /// Runs with the same instance and problem variant have the same question.
  std::string question;
  std::string build;
  std::string machine;  ///< the versions and the CPU, in words
  Stats::Values stats;  ///< with peak_mb, wall_seconds and cpu_seconds

  /// The one definition of solved: optimal or infeasible, proved.
  [[nodiscard]] bool solved() const { return status == "optimal" || status == "infeasible"; }
  [[nodiscard]] bool failed() const { return !solved() && status != "feasible" && status != "unknown"; }
  /// An unsolved run counts at its time limit, or at the time it took if that is more or it had none.
  [[nodiscard]] double time_to_solve() const {
    return solved() || time_limit == infinity ? seconds : std::max(seconds, time_limit);
  }
  /// A stat, `objective`, `bound` or `seconds`.
  [[nodiscard]] std::optional<double> measure(const std::string& name) const;
};

/// An experiment's folder. Every file in it is written atomically.
class Store {
 public:
  explicit Store(std::filesystem::path folder) : folder_(std::move(folder)) {}

  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
  [[nodiscard]] std::filesystem::path plan_file() const { return folder_ / "plan.json"; }
  [[nodiscard]] std::filesystem::path run_file(const std::string& id, const char* ending = ".json") const {
    return folder_ / "runs" / (id + ending);
  }

  /// Makes the folders on the way too.
  void write(const std::filesystem::path& file, std::string_view content) const;
  /// Nothing if the run is missing or its file is damaged. Throws InputError for one of a later format.
  [[nodiscard]] std::optional<StoredRun> read(const std::string& id) const;
  [[nodiscard]] std::vector<TracePoint> read_trace(const std::string& id) const;
  /// Changes whenever the run is stored; 0 while it is not.
  [[nodiscard]] long stamp(const std::string& id) const;

 private:
  std::filesystem::path folder_;
};

/// Keeps two runners from doing one run. The system drops a process's claims when it ends, however it ends.
class Claims {
 public:
  explicit Claims(const Store& store);
  Claims(const Claims&) = delete;
  ~Claims();

  [[nodiscard]] bool take(const std::string& id) const;
  void release(const std::string& id) const;

 private:
  int file_;
};

}  // namespace geocut::experiments
