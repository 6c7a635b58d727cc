#include "report/summary.hpp"

namespace geocut::experiments {
namespace {

using Cells = std::vector<std::pair<std::string, std::string>>;

std::string cell_text(std::optional<double> value, int digits = 10) { return value ? number_text(*value, digits) : ""; }

Cells cells_of(const Results& results, const Figures& row) {
  Cells cells;
  for (const Words& keys : {results.group_keys, results.contender_keys}) {
    for (const std::string& key : keys) cells.emplace_back(key, results.labels(row.positions[0], {key})[0]);
  }
  for (const std::string& name : count_names()) cells.emplace_back(name, std::to_string(*row.count(name)));
  Words fewer;
  for (const std::string& measure : results.measures) {
    const Sample values = results.sample(row.positions, measure);
    if (!values.empty() && values.size() < row.positions.size())
      fewer.push_back(measure + ":" + std::to_string(values.size()));
    for (const std::string ending : {"_mean", "_sd", "_median", "_min", "_max"}) {
      const std::optional<double> value = Quantity(results, "seconds" + ending).of(values);
      cells.emplace_back(measure + ending, cell_text(value, ending == "_sd" ? 6 : 10));
    }
  }
  Sample common;
  for (const int at : row.with_solutions) common.push_back(*results.runs[at].objective);
  cells.insert(cells.end(), {{"objective_common", common.empty() ? "" : number_text(mean(common))},
                             {"common_instances", std::to_string(common.size())},
                             {"seconds_sgm", cell_text(row.geometric_mean(), 6)},
                             {"sgm_shift", number_text(results.plan.report.real("shift"))},
                             {"sgm_instances", std::to_string(row.timed.size())}});
  Words differing;
  for (const Figures::Published& theirs : row.published()) {
    cells.emplace_back("published_" + theirs.name, theirs.value);
    if (theirs.differs) differing.push_back(theirs.name);
  }
  if (!results.plan.published.header.empty()) cells.emplace_back("differs", join(differing, " "));
  cells.emplace_back("fewer_runs", join(fewer, " "));
  return cells;
}

}  // namespace

TextTable summary_table(const Results& results, const std::vector<Figures>& rows) {
  TextTable table{{"runs", "solved"}};
  for (const Figures& row : rows) {
    table.header.clear();
    Words& texts = table.rows.emplace_back();
    for (const auto& [title, text] : cells_of(results, row)) {
      table.header.push_back(title);
      texts.push_back(text);
    }
  }
  return table;
}

}  // namespace geocut::experiments
