#include <fmt/core.h>

#include "app/solving.hpp"
#include "io/files.hpp"
#include "io/held.hpp"
#include "io/json.hpp"
#include "problem/certificate.hpp"
#include "problem/record.hpp"

namespace geocut::app {

Verified verify(const Problem& problem, const std::string& path, const std::string& record_path,
                const Arguments& arguments) {
  Json record = io::read_json(record_path);
  Options options = options_of_record(problem, record, io::public_name(record_path));
  arguments.apply(options);
  const std::unique_ptr<Instance> instance = problem.read(path, options);
  const std::optional<double> objective = verify_record(problem, *instance, record);
  std::string text = objective ? fmt::format("valid: objective {}\n", number_text(*objective)) : "";
  if (const std::string& proof = options.text(options.common_name("certificate")); !proof.empty()) {
    if (objective) record["objective"] = *objective;
    text += "certified: " +
            check_certificate(problem, *instance, record, read_certificate(proof), io::display_name(proof)) + "\n";
    // The record chooses them, and they say which question is settled.
    for (const Option& option : options.table()) {
      if ((option.role == OptionRole::input || option.role == OptionRole::variant) && !options.is_default(option.name))
        text += fmt::format("  with --{} {}\n", option.name, options.text(option.name));
    }
  }
  return {objective, text};
}

}  // namespace geocut::app
