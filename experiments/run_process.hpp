#pragma once

#include <poll.h>
#include <sys/resource.h>

#include <array>

#include "job.hpp"
#include "store.hpp"

namespace geocut::experiments {

/// One run in a process of its own, which dies with this one. It hands its record and log back through pipes, so only
/// the runner writes, and a full disk is never mistaken for a failed run.
class RunProcess {
 public:
  explicit RunProcess(Job job);
  RunProcess(const RunProcess&) = delete;
  /// Kills a run that has not ended.
  ~RunProcess();

  [[nodiscard]] const Job& job() const { return job_; }
  void add_pipes_to(std::vector<pollfd>& pipes) const;
  /// Reads what has come, enforces the limits, and says whether the process has ended.
  bool poll();
  /// Whether it was suspended, or told to end from outside. That is not the run's fault, so it has no result.
  [[nodiscard]] bool disturbed() const { return disturbed_; }
  /// Stores an ended run.
  void store_in(const Store& store) const;

 private:
  struct Failure {
    std::string status;
    std::string cause;
    bool refused = false;
  };

  void receive();
  void enforce_limits();
  void kill() const;
  [[nodiscard]] std::optional<Failure> failure() const;

  Job job_;
  std::filesystem::path scratch_;  ///< for the record of an outside solver
  Stopwatch watch_;
  bool disturbed_ = false;
  int process_ = -1;
  std::array<int, 2> pipes_{-1, -1};
  std::array<std::string, 2> received_;  ///< the answer and the log
  std::optional<Failure> killed_for_;
  int wait_status_ = 0;
  rusage usage_{};
  double wall_seconds_ = 0;
};

}  // namespace geocut::experiments
