#include "report/summary.hpp"

#include <fmt/core.h>

#include "report/statistics.hpp"

namespace geocut::experiments {
namespace {

/// 0.1250 is 0.125, and an instance may lack its file's ending.
bool same_label(const std::string& ours, const std::string& theirs) {
  if (to_real(ours) && to_real(theirs)) return to_real(ours) == to_real(theirs);
  const std::string lower = lower_case(ours);
  return theirs.empty() || lower == lower_case(theirs) || lower.starts_with(lower_case(theirs) + ".");
}

double half_last_digit(const std::string& number) {
  const std::size_t point = number.find('.');
  return point == std::string::npos ? 0 : 0.5 * std::pow(10.0, 1 - static_cast<double>(number.size() - point));
}

/// Builds one row of both tables, and on the first row their headers.
class RowBuilder {
 public:
  RowBuilder(const Results& results, const IntList& positions, Summary& summary)
      : results_(results), positions_(positions), summary_(summary), is_first_(summary.full.rows.empty()) {
    summary.full.rows.emplace_back();
    summary.shown.rows.emplace_back();
  }

  void add_keys(const Words& keys) {
    const Words values = results_.labels(positions_[0], keys);
    for (int k = 0; k < length(keys); ++k) add_to_both(keys[k], values[k]);
  }

  void add_counts() {
    const auto count = [&](auto holds) {
      return std::count_if(positions_.begin(), positions_.end(),
                           [&](int at) { return std::invoke(holds, results_.runs[at]); });
    };
    ours_["runs"] = length(positions_);
    ours_["solved"] = static_cast<double>(count(&StoredRun::solved));
    ours_["infeasible"] = static_cast<double>(count([](const StoredRun& run) { return run.status == "infeasible"; }));
    ours_["failed"] = static_cast<double>(count(&StoredRun::failed));
    for (const char* name : {"runs", "solved", "infeasible", "failed"}) add_to_both(name, number_text(ours_[name]));
  }

  void add_measures() {
    Words names{"objective", "bound", "seconds"};
    names.insert(names.end(), results_.stat_names.begin(), results_.stat_names.end());
    for (const std::string& name : names) {
      const Sample values = results_.sample(positions_, name);
      if (!values.empty()) ours_[name] = mean(values);
      add(summary_.full, name + "_mean", values.empty() ? "" : number_text(mean(values)));
      add(summary_.full, name + "_sd", values.empty() ? "" : number_text(deviation(values), 6));
    }
    for (const std::string& name : results_.plan.listed("stats")) {
      const Sample values = results_.sample(positions_, name);
      const bool is_value = name == "objective" || name == "bound";
      std::string cell =
          values.empty() ? "" : number_text(mean(values), is_value ? (deviation(values) == 0 ? 8 : 4) : 3);
      if (!values.empty() && deviation(values) > 0) cell += " \u00B1 " + number_text(deviation(values), 2);
      add(summary_.shown, name, cell);
    }
  }

  void add_geometric_mean(const Sample& times) {
    const double shift = results_.plan.report.real("shift");
    add(summary_.full, "seconds_sgm", times.empty() ? "" : number_text(shifted_geometric_mean(times, shift), 6));
    add(summary_.full, "sgm_shift", number_text(shift));
    add(summary_.full, "sgm_instances", std::to_string(times.size()));
    add(summary_.shown, "sgm",
        times.empty() ? ""
                      : fmt::format("{} ({})", number_text(shifted_geometric_mean(times, shift), 3), times.size()));
  }

  void add_published() {
    const TextTable& published = results_.plan.published;
    if (published.header.empty()) return;
    const auto theirs =
        std::find_if(published.rows.begin(), published.rows.end(), [&](const Words& row) { return describes_us(row); });
    Words differing;
    for (int column = 0; column < length(published.header); ++column) {
      const std::string& name = published.header[column];
      if (is_key(name)) continue;
      const std::string value = theirs == published.rows.end() ? "" : (*theirs)[column];
      const bool marked = differs(name, value);
      if (marked) differing.push_back(name);
      add(summary_.full, "published_" + name, value);
      add(summary_.shown, "published " + name, marked ? value + " *" : value);
    }
    add(summary_.full, "differs", join(differing, " "));
  }

 private:
  void add(TextTable& table, const std::string& title, const std::string& cell) const {
    if (is_first_) table.header.push_back(title);
    table.rows.back().push_back(cell);
  }
  void add_to_both(const std::string& title, const std::string& cell) const {
    add(summary_.full, title, cell);
    add(summary_.shown, title, cell);
  }

  /// In a published table `objective` is the value; the option is `solve.objective`.
  [[nodiscard]] bool is_key(const std::string& name) const {
    return name == "solve.objective" || (name != "objective" && contains(results_.plan.keys, name));
  }

  [[nodiscard]] bool describes_us(const Words& row) const {
    const Words& header = results_.plan.published.header;
    for (int column = 0; column < length(header); ++column) {
      const Words key{header[column] == "solve.objective" ? "objective" : header[column]};
      const auto agrees = [&](int at) { return same_label(results_.labels(at, key)[0], row[column]); };
      if (is_key(header[column]) && !std::all_of(positions_.begin(), positions_.end(), agrees)) return false;
    }
    return true;
  }

  /// Times come from another machine, so they are never marked.
  [[nodiscard]] bool differs(std::string name, const std::string& value) const {
    if (name.ends_with("_mean")) name.resize(name.size() - 5);
    if (name == "objective" && lower_case(value) == "infeasible") return ours_.contains(name);
    const std::optional<double> theirs = to_real(value);
    if (!theirs || name.ends_with("seconds")) return false;
    if (!ours_.contains(name)) return name == "objective" && ours_.at("infeasible") > 0;
    const Options& report = results_.plan.report;
    const double tolerance = report.has("tolerance") ? report.real("tolerance") : 0;
    return std::abs(ours_.at(name) - *theirs) >
           std::max(tolerance, half_last_digit(value)) + relative_gap * std::abs(*theirs);
  }

  const Results& results_;
  const IntList& positions_;
  Summary& summary_;
  bool is_first_;
  std::map<std::string, double> ours_;
};

void drop_if_all_zero(TextTable& table, const std::string& title) {
  const auto column = std::find(table.header.begin(), table.header.end(), title) - table.header.begin();
  if (table.rows.empty() ||
      std::any_of(table.rows.begin(), table.rows.end(), [&](const Words& row) { return row[column] != "0"; }))
    return;
  table.header.erase(table.header.begin() + column);
  for (Words& row : table.rows) row.erase(row.begin() + column);
}

}  // namespace

Summary summarise(const Results& results) {
  Summary summary;
  for (const IntList& group : results.grouped(results.all(), results.group_keys)) {
    const IntLists contenders = results.grouped(group, results.contender_keys);
    const IntLists questions = results.matched(group);
    for (int contender = 0; contender < length(contenders); ++contender) {
      Sample times;
      for (const IntList& question : questions) times.push_back(results.runs[question[contender]].time_to_solve());
      RowBuilder row(results, contenders[contender], summary);
      row.add_keys(results.group_keys);
      row.add_keys(results.contender_keys);
      row.add_counts();
      row.add_measures();
      row.add_geometric_mean(times);
      row.add_published();
    }
  }
  if (results.runs.empty()) summary.full.header = summary.shown.header = {"runs", "solved"};
  for (const char* rare : {"infeasible", "failed"}) drop_if_all_zero(summary.shown, rare);
  const Options& report = results.plan.report;
  summary.legend = fmt::format(
      "Solved means proved optimal or infeasible. Cells are mean \u00B1 deviation over {} runs. sgm is the geometric "
      "mean of the "
      "seconds, shifted by {} s, over the (number of) instances that all rows of a group ran; an unsolved run counts "
      "at its time limit.{}",
      report.text("over"), report.text("shift"),
      results.plan.published.header.empty() ? "" : " * marks a published value that differs from ours.");
  Words known = results.stat_names;
  known.insert(known.end(), {"objective", "bound", "seconds"});
  for (const std::string& name : results.plan.listed("stats")) {
    if (!contains(known, name) && !results.runs.empty())
      summary.warnings.push_back("no run has the stat " + quote(name) + suggestion(name, known));
  }
  return summary;
}

}  // namespace geocut::experiments
