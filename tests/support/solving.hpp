#pragma once

#include <doctest/doctest.h>

#include "base/lists.hpp"
#include "base/random.hpp"
#include "problem/problem.hpp"

namespace geocut::test {

/// A file that is removed again.
class TemporaryFile {
 public:
  explicit TemporaryFile(const std::string& content);
  TemporaryFile(const TemporaryFile&) = delete;
  ~TemporaryFile();
  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  std::string path_;
};

const Problem& problem_named(const std::string& name);
/// `flags` is as on the command line.
Options options_from(const std::string& problem, const std::string& flags);
Result solve_file(const std::string& problem, const std::string& path, const std::string& flags);
Result solve_text(const std::string& problem, const std::string& text, const std::string& flags);
std::string generated(const std::string& problem, const std::string& family, const std::string& flags);

/// An instance with a run to try its models in.
template <class Concrete>
struct Opened {
  Opened(const std::string& problem, const std::string& text, const std::string& flags = "")
      : run(options_from(problem, flags), problem_named(problem).sense, problem_named(problem).integral_objective),
        owner(problem_named(problem).read(TemporaryFile(text).path(), run.options())),
        instance(dynamic_cast<const Concrete&>(*owner)) {
    run.attach(owner);
  }

  Run run;
  std::shared_ptr<const Instance> owner;
  const Concrete& instance;
};

/// Each of the settings proves the optimum.
void check_settings(const std::string& problem, const std::string& text, const Words& settings,
                    std::optional<double> optimum);
/// For a method that need not reach the optimum: it neither beats it nor proves a bound past it.
Result solve_soundly(const std::string& problem, const std::string& text, const std::string& flags,
                     std::optional<double> optimum);
/// Each is that sound, and finds a solution if there is one.
void check_heuristics(const std::string& problem, const std::string& text, const Words& heuristics,
                      std::optional<double> optimum);
/// Checks settings and heuristics on each known case.
void check_known_cases(const std::string& problem, const Words& exact, const Words& heuristics);

/// No optimum means infeasible.
void check_optimum(const Result& result, std::optional<double> optimum);

struct KnownCase {
  std::string path;
  std::string flags;
  std::optional<double> optimum;
};
std::vector<KnownCase> known_cases(const std::string& problem);

/// Every driver with every strengthener, and the iterative driver with the lazy one's settings.
Words driver_flags(const std::string& before);

}  // namespace geocut::test
