#include "report/comparison.hpp"

#include "report/statistics.hpp"

namespace geocut::experiments {
namespace {

Words compare(const Results& results, const IntList& first, const IntList& second) {
  constexpr double tie = 1.05;
  const auto pairs = paired_runs(results, first, second);
  int first_solved = 0;
  int second_solved = 0;
  int first_wins = 0;
  int second_wins = 0;
  Sample log_ratios;
  for (const auto& [a, b] : pairs) {
    first_solved += a->solved() ? 1 : 0;
    second_solved += b->solved() ? 1 : 0;
    if (!a->solved() && !b->solved()) continue;
    const double ratio = std::max(b->time_to_solve(), least_seconds) / std::max(a->time_to_solve(), least_seconds);
    first_wins += a->solved() && (!b->solved() || ratio > tie) ? 1 : 0;
    second_wins += b->solved() && (!a->solved() || ratio < 1 / tie) ? 1 : 0;
    // A run that gave up with no limit has no time to stand for.
    const auto has_time = [](const StoredRun* run) { return run->solved() || run->time_limit < infinity; };
    if (has_time(a) && has_time(b)) log_ratios.push_back(std::log(ratio));
  }
  Words row{results.contender_name(first[0]), results.contender_name(second[0])};
  for (const int count : {length(pairs), first_solved, second_solved, first_wins, second_wins,
                          length(pairs) - first_wins - second_wins}) {
    row.push_back(std::to_string(count));
  }
  row.push_back(log_ratios.empty() ? "" : number_text(std::exp(mean(log_ratios)), 3));
  if (log_ratios.size() > 1) {
    const Interval interval = bootstrap_mean(log_ratios);
    row.insert(row.end(), {number_text(std::exp(interval.low), 3), number_text(std::exp(interval.high), 3)});
  }
  row.resize(11);
  return row;
}

}  // namespace

const char* const comparison_legend =
    "A run wins if it alone is solved, or is over 5% faster. speed_up is the geometric mean of b's time over a's, on "
    "the pairs "
    "where either is solved, with an unsolved run at its time limit. low and high are its 95% bootstrap confidence "
    "interval.";

std::vector<std::pair<const StoredRun*, const StoredRun*>> paired_runs(const Results& results, const IntList& first,
                                                                       const IntList& second) {
  IntList both = first;
  both.insert(both.end(), second.begin(), second.end());
  std::vector<std::pair<const StoredRun*, const StoredRun*>> pairs;
  for (const IntList& question : results.matched(both))
    pairs.emplace_back(&results.runs[question[0]], &results.runs[question[1]]);
  return pairs;
}

TextTable comparison_table(const Results& results) {
  TextTable table{{"a", "b", "pairs", "a_solved", "b_solved", "a_wins", "b_wins", "ties", "speed_up", "low", "high"}};
  const IntLists contenders = results.grouped(results.all(), results.contender_keys);
  for (int a = 0; a < (contenders.size() > 8 ? 1 : length(contenders)); ++a) {
    for (int b = a + 1; b < length(contenders); ++b)
      table.rows.push_back(compare(results, contenders[a], contenders[b]));
  }
  return table;
}

}  // namespace geocut::experiments
