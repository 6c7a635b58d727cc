#pragma once

#include <filesystem>

#include "problem/problem.hpp"

namespace geocut::experiments {

enum class Certify { never, always, if_solved };
constexpr bool applies(Certify when, bool solved) {
  return when == Certify::always || (when == Certify::if_solved && solved);
}

constexpr double bytes_a_megabyte = 1024 * 1024;

/// All that a process needs to do one run.
struct Job {
  const Problem* problem;
  Options options;
  std::string path;
  std::string id;
  std::string question;
  std::string config;  ///< the digest of its config's text
  double memory_limit = infinity;
  bool picture = false;
  Words command{};                 ///< an outside solver, in place of the method
  std::filesystem::path folder{};  ///< where the command starts
  Certify certify = Certify::never;
  /// The store's stamp when the job was found to be due. If that has changed, another runner did it.
  long stamp = 0;

  /// Its time limit, with those for making and checking a certificate.
  [[nodiscard]] double most_seconds() const;
};

/// Jobs are made on demand, so that a large sweep stays small in memory.
struct JobList {
  int count = 0;
  std::function<Job(int)> make;
};

Json to_json(const Job& job);
Job job_from_json(const Json& stored, const Problems& problems);

}  // namespace geocut::experiments
