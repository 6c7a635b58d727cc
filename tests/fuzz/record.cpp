#include "problem/record.hpp"

#include "io/json.hpp"
#include "problems.hpp"
#include "target.hpp"

/// What `verify` does, against one small instance that every problem can read. A solution that passes can be drawn.
void geocut::fuzz::take(const std::string& bytes) {
  static const Problems problems = built_in_problems();
  const Json record = io::parse_json(bytes, "f");
  for (const Problem& problem : problems) {
    if (record.is_object() && record.contains("problem") && record["problem"] != problem.name) continue;
    Options options = options_of_record(problem, record, "f");
    // These would open other files.
    if (options.has("projection") || (options.find("sites") != nullptr && options.has("sites"))) continue;
    try {
      const auto instance = problem.read(GEOCUT_FUZZ_INSTANCE, options);
      if (verify_record(problem, *instance, record)) require(!instance->draw(record["solution"]).empty());
    } catch (const WrongSolution&) {
      continue;
    }
  }
}
