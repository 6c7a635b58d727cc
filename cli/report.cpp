#include "report/report.hpp"

#include <fmt/core.h>

#include "base/errors.hpp"
#include "commands.hpp"

namespace geocut::cli {

using namespace experiments;

std::vector<Option> report_options() { return report_keys(); }

Exit print_report(const Plan& plan, const Store& store) {
  const Report report = write_report(plan, store);
  print(report.text);
  for (const std::string& warning : report.warnings) fmt::print(stderr, "warning: {}\n", warning);
  return report.contradictory ? Exit::wrong : Exit::done;
}

Exit report_command(const Arguments& arguments, const Problems& /*problems*/) {
  const Store store(arguments.operands(1, 1)[0]);
  if (!std::filesystem::exists(store.plan_file()))
    throw InputError(store.folder().string() + " is no folder that `geocut run` made: it has no plan.json");
  Plan plan = read_plan(store.plan_file());
  arguments.apply(plan.report);
  if (!arguments.values("published").empty()) plan.published = read_published(plan.report.text("published"));
  plan.check_report({});
  return print_report(plan, store);
}

}  // namespace geocut::cli
