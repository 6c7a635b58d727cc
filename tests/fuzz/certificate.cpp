#include "problem/certificate.hpp"

#include "io/json.hpp"
#include "problems.hpp"
#include "target.hpp"

/// Against one small instance that every problem can read. No text may prove more than the optimum.
void geocut::fuzz::take(const std::string& bytes) {
  static const Problems problems = built_in_problems();
  static std::map<std::string, Result> solved;
  for (const Problem& problem : problems) {
    if (bytes.find(problem.name) == std::string::npos) continue;
    for (const char* variant : {"", "order relaxed", "drawing realizable objective min"}) {
      Options options = problem.default_options();
      const Words words = split(variant, ' ');
      if (words.size() > 1 && options.find(words[0]) == nullptr) continue;
      for (std::size_t at = 1; at < words.size(); at += 2) options.set(words[at - 1], words[at]);
      problem.resolve(options);
      Result& result = solved[problem.name + variant];
      if (!result.instance) result = solve(problem, GEOCUT_FUZZ_INSTANCE, options).result;
      if (!result.objective) continue;
      const double too_much = *result.objective + cost_sign(problem.sense) * (problem.integral_objective ? 1 : 1e-5);
      try {
        check_certificate(problem, *result.instance, {{"bound", too_much}}, bytes, "f");
        require(false);
      } catch (const WrongSolution&) {
        continue;
      }
    }
  }
}
