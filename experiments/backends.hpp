#pragma once

#include "app/progress.hpp"
#include "job.hpp"
#include "store.hpp"

namespace geocut::experiments {

/// A bar of finished runs, with an estimate of the time left.
class ProgressBar {
 public:
  ProgressBar(int total, bool enabled) : total_(total), line_(enabled) {}
  void show(int done);
  /// A line of its own, also where the bar is off.
  void say(const std::string& news);

 private:
  int total_;
  StatusLine line_;
  Stopwatch watch_;
};

/// Such as "45 s", "12 min" or "3.5 h".
std::string duration_text(double seconds);

/// Each returns when its jobs are over or an interrupt has come. An interrupted run is not stored, and a suspended
/// one starts again. Throws InputError if the store cannot be written.
void run_locally(const JobList& jobs, int at_once, const Store& store, ProgressBar& progress);
void run_on_slurm(const JobList& jobs, const Options& settings, std::optional<int> at_once, const Store& store,
                  ProgressBar& progress);

/// One task of an array that run_on_slurm submitted.
void run_slurm_task(const std::string& batch, long task, const Problems& problems);

}  // namespace geocut::experiments
