#include "report/figures.hpp"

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

bool is_counted(const StoredRun& run, const std::string& name) {
  if (name == "solved") return run.solved();
  if (name == "solutions") return run.objective.has_value();
  if (name == "certified") return run.measure(name) == 1;
  if (name == "failed") return run.failed();
  return name == "runs" || run.status == name;
}

/// In a published table `objective` is the value; the option is `solve.objective`.
bool is_key(const Plan& plan, const std::string& name) {
  return name == "solve.objective" || (name != "objective" && contains(plan.keys, name));
}

bool describes(const Words& row, const Figures& ours) {
  const Words& header = ours.results.plan.published.header;
  for (int column = 0; column < length(header); ++column) {
    const Words key{header[column] == "solve.objective" ? "objective" : header[column]};
    const auto agrees = [&](int at) { return same_label(ours.results.labels(at, key)[0], row[column]); };
    if (is_key(ours.results.plan, header[column]) && !std::ranges::all_of(ours.positions, agrees)) return false;
  }
  return true;
}

/// Times come from another machine, so they are never marked. Other random instances allow for the sampling error.
bool differs(const Figures& ours, const std::string& name, const std::string& value) {
  const Results& results = ours.results;
  const Options& report = results.plan.report;
  const bool is_sample = report.text("published-on") == "auto"
                             ? !results.labels(ours.positions[0], {"family"})[0].empty()
                             : report.text("published-on") == "other";
  const Quantity quantity(results, name);
  Sample values = results.sample(ours.positions, quantity.measure);
  if (name == "objective" && lower_case(value) == "infeasible") return !values.empty() && !is_sample;
  const std::optional<double> theirs = to_real(value);
  if (!theirs || quantity.measure.ends_with("seconds")) return false;
  if (ours.count(name)) {
    for (const int at : ours.positions) values.push_back(is_counted(results.runs[at], name) ? 1 : 0);
  }
  if (values.empty()) return name == "objective" && ours.count("infeasible") > 0 && !is_sample;
  if (is_sample && quantity.statistic != Quantity::Statistic::mean) return false;
  const double scale = ours.count(name) ? length(values) : 1;
  const double their_runs = report.has("published-runs") ? report.real("published-runs") : length(values);
  const double slack = half_last_digit(value) + (is_sample ? scale * sampling_error(values, their_runs) : 0);
  return std::abs(scale * *quantity.of(values) - *theirs) >
         std::max(report.has("tolerance") ? report.real("tolerance") : 0, slack) + relative_gap * std::abs(*theirs);
}

}  // namespace

Quantity::Quantity(const Results& results, const std::string& name) : measure(name) {
  const Words endings{"mean", "sd", "median", "min", "max"};
  const std::size_t bar = name.rfind('_');
  if (bar == std::string::npos || contains(results.measures, name) || !contains(endings, name.substr(bar + 1))) return;
  measure = name.substr(0, bar);
  statistic = static_cast<Statistic>(std::ranges::find(endings, name.substr(bar + 1)) - endings.begin());
}

std::optional<double> Quantity::of(const Sample& values) const {
  if (values.empty()) return std::nullopt;
  switch (statistic) {
    case Statistic::sd:
      return deviation(values);
    case Statistic::median:
      return median(values);
    case Statistic::min:
      return std::ranges::min(values);
    case Statistic::max:
      return std::ranges::max(values);
    default:
      return mean(values);
  }
}

const Words& count_names() {
  static const Words names{"runs", "solved", "solutions", "infeasible", "failed", "certified"};
  return names;
}

std::optional<int> Figures::count(const std::string& name) const {
  if (!contains(count_names(), name)) return std::nullopt;
  return std::ranges::count_if(positions, [&](int at) { return is_counted(results.runs[at], name); });
}

std::optional<double> Figures::geometric_mean() const {
  Sample times;
  for (const int at : timed) times.push_back(*results.runs[at].counted_seconds());
  if (times.empty()) return std::nullopt;
  return shifted_geometric_mean(times, results.plan.report.real("shift"));
}

std::vector<Figures::Published> Figures::published() const {
  const TextTable& table = results.plan.published;
  const auto theirs = std::ranges::find_if(table.rows, [&](const Words& row) { return describes(row, *this); });
  std::vector<Published> all;
  for (int column = 0; column < length(table.header); ++column) {
    const std::string& name = table.header[column];
    const std::string value = theirs == table.rows.end() ? "" : (*theirs)[column];
    if (!is_key(results.plan, name)) all.push_back({name, value, differs(*this, name, value)});
  }
  return all;
}

std::vector<Figures> figures_of(const Results& results) {
  std::vector<Figures> all;
  for (const IntList& group : results.grouped(results.all(), results.group_keys)) {
    const IntLists contenders = results.grouped(group, results.contender_keys);
    const IntLists timed =
        results.in_common(group, [&](int at) { return results.runs[at].counted_seconds().has_value(); });
    const IntLists solved = results.in_common(group, [&](int at) { return results.runs[at].objective.has_value(); });
    for (int k = 0; k < length(contenders); ++k) all.push_back({results, contenders[k], timed[k], solved[k]});
  }
  return all;
}

}  // namespace geocut::experiments
