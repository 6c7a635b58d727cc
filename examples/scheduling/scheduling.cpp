// Planning and scheduling (Hooker, 2007). Each job runs unbroken on one machine, between its release and its deadline,
// and a machine's jobs never use more than its capacity. The master assigns the jobs; Gecode schedules each machine.
#include <algorithm>
#include <geocut/gecode.hpp>
#include <random>
#include <set>
#include <sstream>

using namespace geocut::lbbd;
using namespace Gecode;
using Numbers = std::vector<int>;
using std::to_string;

/// A job as it would run on one machine.
struct Task {
  int variable, job, machine, release, deadline, duration, resource, cost;
  /// The resource, rounded so that tasks that run together still fit `all` (Fekete and Schepers, 2001).
  double use(int all, int size) const { return resource > all - size ? all : resource * (resource >= size); }
};
using Tasks = std::vector<Task>;

/// The `count` numbers of `name = ...;` in a MiniZinc data file.
Numbers field(const Text& text, const std::string& name, long count, int least = 0) {
  std::string file = text.content() + '\n';
  for (auto at = file.find('%'); at < file.size(); at = file.find('%', at))
    while (file[at] != '\n') file[at++] = ' ';
  const std::size_t start = file.find(name);
  if (file.find(';', file.find('=', start)) > file.size()) text.refuse(start, "'" + name + " = ...;' is missing");
  Numbers numbers;
  for (auto at = file.find('=', start) + 1; file[at = file.find_first_not_of("[]|, \t\n", at)] != ';';) {
    const std::string word = file.substr(at, file.find_first_of("[]|,; \t\n", at) - at);
    if (word.size() > 5 || word.find_first_not_of("0123456789") < word.size() || std::stoi(word) < least)
      text.refuse(at, "'" + word.substr(0, 20) + "' is no whole number from " + to_string(least) + " to 99999");
    numbers.push_back(std::stoi(word));
    at += word.size();
  }
  if (std::ssize(numbers) != count) text.refuse(start, name + " needs " + to_string(count) + " numbers");
  return numbers;
}

/// One machine's schedule, which ends before `limit`.
struct Schedule final : Space {
  Schedule(const Tasks& tasks, int capacity, int limit) : start(*this, std::ssize(tasks)), end(*this, 0, limit - 1) {
    IntArgs duration, resource;
    for (int k = 0; k < start.size(); ++k) {
      start[k] = IntVar(*this, tasks[k].release, tasks[k].deadline - tasks[k].duration);
      linear(*this, IntArgs({1, -1}), IntVarArgs({end, start[k]}), IRT_GQ, tasks[k].duration);
      duration << tasks[k].duration, resource << tasks[k].resource;
    }
    cumulative(*this, capacity, start, duration, resource, IPL_BASIC);
    // The earliest task starts now, or not before another ends. The work that is left must fit the time that is left.
    const auto commit = [=](Space& home, unsigned side, const IntVar& time, int chosen, int now) {
      const IntVarArray& from = static_cast<Schedule&>(home).start;
      int next = 1000000, last = now;
      for (int k = 0; k < from.size(); ++k) {
        last = std::max(last, from[k].max() + duration[k]);
        if (k != chosen && from[k].max() + duration[k] > now) next = std::min(next, from[k].min() + duration[k]);
      }
      for (int size = 0; size <= capacity / 2; size += 1 + capacity / 16) {
        double room = 1.0 * capacity * (last - now);
        for (int k = 0; k < from.size(); ++k)
          room -= std::clamp(from[k].min() + duration[k] - now, 0, duration[k]) * tasks[k].use(capacity, size);
        if (room < 0) return home.fail();
      }
      rel(home, time, side == 0 ? IRT_EQ : IRT_GQ, side == 0 ? now : std::max(next, now + 1));
    };
    branch(*this, start, INT_VAR_MIN_MIN(), INT_VAL([](auto&, auto time, int) { return time.min(); }, commit));
    branch(*this, end, INT_VAL_MIN());
  }
  Schedule(Schedule& other) : Space(other) { start.update(*this, other.start), end.update(*this, other.end); }
  Space* copy() override { return new Schedule(*this); }
  void constrain(const Space& best) override { rel(*this, end, IRT_LE, static_cast<const Schedule&>(best).end.val()); }
  IntVarArray start;
  IntVar end;
};

class Scheduling final : public Decomposition {
 public:
  explicit Scheduling(const Text& text) : options_(text.options()), jobs_(field(text, "job_count", 1, 1)[0]) {
    const long machines = field(text, "machine_count", 1, 1)[0], pairs = jobs_ * machines;
    const Numbers release = field(text, "release", jobs_), deadline = field(text, "deadline", jobs_);
    const Numbers duration = field(text, "duration", pairs, 1), resource = field(text, "resource", pairs),
                  cost = field(text, "cost", pairs);
    capacity_ = field(text, "capacities", machines);
    for (int m = 0; m < machines; ++m) {
      Tasks& tasks = tasks_.emplace_back();
      for (int job = 0, at = m; job < jobs_; ++job, at += static_cast<int>(machines)) {
        if (release[job] + duration[at] <= deadline[job] && resource[at] <= capacity_[m])
          tasks.push_back({++variables_, job, m, release[job], deadline[job], duration[at], resource[at], cost[at]});
      }
      std::ranges::stable_sort(tasks, {}, [](const Task& task) { return 1L * task.duration * task.resource; });
    }
  }

  [[nodiscard]] double verify(const Json& solution) const override {
    double objective = 0;
    const auto all = placed(solution);
    for (const auto& [task, start] : all) {
      long room = capacity_[task.machine];
      for (const auto& [other, from] : all)
        room -= other.machine == task.machine && from <= start && start < from + other.duration ? other.resource : 0;
      if (room < 0) throw WrongSolution("job " + to_string(task.job) + " overloads its machine");
      objective = by_cost_ ? objective + task.cost : std::max<double>(objective, start + task.duration);
    }
    return objective;
  }

  [[nodiscard]] Master master() const override {
    Master master{{1UL + variables_, Variable()}, {1UL * jobs_, {{}, 1, 1}}, {1UL + variables_, "makespan"}};
    master.variables[makespan] = {.objective = by_cost_ ? 0.0 : 1.0, .upper = by_cost_ ? 0 : 1e5};
    for (int machine = 0; machine < std::ssize(tasks_); ++machine) {
      std::set<int> releases, deadlines, sizes{0};
      for (const Task& task : tasks_[machine]) {
        master.variables[task.variable].objective = by_cost_ ? task.cost : 0;
        master.names[task.variable] = "job" + to_string(task.job) + "_on" + to_string(machine);
        master.rows[task.job].terms.push_back({task.variable});
        releases.insert(task.release), deadlines.insert(task.deadline);
        if (relaxation_ == "rounded") sizes.insert(std::min(task.resource, capacity_[machine] + 1 - task.resource));
      }
      for (const int from : relaxation_ == "none" ? std::set<int>() : releases)
        for (const int size : sizes) add_energy_rows(master.rows, machine, from, deadlines, size);
    }
    return master;
  }

  [[nodiscard]] std::vector<Subproblem> subproblems() const override {
    std::vector<Subproblem> all;
    for (int machine = 0; machine < std::ssize(tasks_); ++machine) {
      Subproblem& one = all.emplace_back(Subproblem{.name = "machine " + to_string(machine), .attempts = 25});
      for (const Task& task : tasks_[machine]) one.variables.push_back(task.variable);
      if (!by_cost_) one.estimate = makespan;
      one.solve = [this, machine](const Query& query, Run& run) {
        Tasks tasks;
        for (const int item : query.items) tasks.insert(tasks.begin(), tasks_[machine][item]);
        Schedule root(tasks, capacity_[machine], static_cast<int>(std::min(query.limit, 1e6)));
        const auto search = by_cost_ || query.shrinks ? first_solution<Schedule> : best_solution<Schedule>;
        const auto found = search(root, run, 1000UL << 2 * query.effort);
        Answer answer{found.verdict, found.solution ? found.solution->end.val() : 0.0};
        for (int k = 0; found.solution && k < std::ssize(query.items); ++k)
          answer.solution.push_back({tasks[k].job, found.solution->start[k].val()});
        return answer;
      };
    }
    return all;
  }
  [[nodiscard]] bool is_thread_safe() const override { return true; }

  std::vector<Row> finish(const Values& /*candidate*/, const std::vector<Answer>& answers, Run& run) const override {
    Json jobs = Numbers(jobs_);
    for (int machine = 0; machine < std::ssize(answers); ++machine)
      for (const Json& job : answers[machine].solution) jobs[job[0].get<int>()] = {{"on", machine}, {"start", job[1]}};
    run.offer({{"jobs", jobs}});
    return {};
  }

  [[nodiscard]] Values point_of(const Json& solution) const override {
    Values point(1 + variables_);
    for (const auto& [task, start] : placed(solution)) point[task.variable] = 1;
    point[makespan] = by_cost_ ? 0 : verify(solution);
    return point;
  }

  /// A Gantt chart: a bar for each job, by machine, on the line of its time window.
  [[nodiscard]] std::string draw(const Json& solution) const override {
    auto bars = solution.is_null() ? decltype(placed(solution))() : placed(solution);
    std::ranges::sort(bars, {}, [](const auto& bar) { return std::pair(bar.first.machine, bar.second); });
    double unit = 620;
    for (const auto& [task, start] : bars) unit = std::min(unit, 620.0 / task.deadline);
    std::ostringstream svg;
    svg << "<svg xmlns='http://www.w3.org/2000/svg' width='900' height='" << 18 * jobs_ + 18 << "' font-size='12' "
        << "font-family='sans-serif'><rect width='100%' height='100%' fill='white'/>\n";
    for (int y = 0; const auto& [task, start] : bars) {
      svg << "<g transform='translate(260 " << (y += 18) << ")'><text x='-250' y='4'>machine " << task.machine
          << ", job " << task.job << ": " << start << " to " << start + task.duration << ", uses " << task.resource
          << "</text><path stroke='silver' d='M" << unit * task.release << " 0H" << unit * task.deadline << "'/>"
          << "<path stroke-width='12' stroke='" << (task.machine % 2 == 0 ? "#0072b2" : "#e69f00") << "' d='M"
          << unit * start << " 0h" << unit * task.duration << "'/></g>\n";
    }
    return svg.str() + "</svg>\n";
  }

 private:
  /// Each job's task and start.
  [[nodiscard]] std::vector<std::pair<Task, int>> placed(const Json& solution) const {
    if (std::ssize(solution.at("jobs")) != jobs_) throw WrongSolution("'jobs' needs one entry for each job");
    std::vector<std::pair<Task, int>> all;
    for (const Tasks& tasks : tasks_)
      for (const Task& task : tasks) {
        const Json& start = solution["jobs"].at(task.job).at("start");
        if (solution["jobs"][task.job].at("on") != task.machine || !start.is_number_integer()) continue;
        if (start >= task.release && start <= task.deadline - task.duration) all.emplace_back(task, start);
      }
    if (std::ssize(all) != jobs_) throw WrongSolution("a job does not fit its machine or its time window");
    return all;
  }

  /// The work that must fall between two times fits the capacity. Work after a release also ends by the makespan.
  void add_energy_rows(std::vector<Row>& rows, int machine, int from, const std::set<int>& deadlines, int size) const {
    const int all = capacity_[machine];
    for (const int to : deadlines) {
      Row row{.upper = 1.0 * all * (to - from)};
      double work = 0;
      for (const Task& task : tasks_[machine]) {
        const int inside = std::min(to - from, task.duration + std::min({0, task.release - from, to - task.deadline}));
        if (inside > 0) work += row.terms.emplace_back(task.variable, inside * task.use(all, size)).factor;
      }
      if (from < to && work > row.upper) rows.push_back(row);
      row.terms.push_back({makespan, -1.0 * all});
      if (!by_cost_ && to == *deadlines.rbegin()) rows.push_back({.terms = row.terms, .upper = -1.0 * all * from});
    }
  }

  static constexpr int makespan = 0;  ///< the master's first variable
  const Options& options_;
  bool by_cost_ = options_.text("goal") == "cost";
  std::string relaxation_ = options_.text("relaxation");
  int jobs_, variables_ = 0;
  Numbers capacity_;
  std::vector<Tasks> tasks_;  ///< of each machine; the smallest first, so that those leave a conflict first
};

std::string random_jobs(const Options& parameters) {
  std::mt19937 random(std::stoi(parameters.text("seed")));
  const auto draw = [&](int least, int most) { return to_string(least + random() % (most - least + 1)) + ", "; };
  const int jobs = std::stoi(parameters.text("jobs")), machines = std::stoi(parameters.text("machines"));
  const int span = 12 + 4 * jobs / machines;
  std::map<std::string, std::string> lists;
  for (int at = 0; at < jobs * machines; ++at) {
    if (at < machines) lists["capacities"] += "10, ";
    if (at % machines == 0) lists["release"] += draw(0, span / 4), lists["deadline"] += draw(span - span / 4, span);
    lists["duration"] += draw(2, 16 - 8 * (at % machines) / machines);
    lists["cost"] += draw(10 + 5 * (at % machines), 20 + 10 * (at % machines));
    lists["resource"] += draw(1, 9);
  }
  std::string text = "job_count = " + parameters.text("jobs") + ";\nmachine_count = " + to_string(machines) + ";\n";
  for (const auto& [name, list] : lists) text.append(name).append(" = [").append(list).append("];\n");
  return text;
}

int main(int argc, char** argv) {
  using enum Option::Type;
  Problem problem{.name = "scheduling", .help = "schedule jobs", .whole_objective = true, .generate = random_jobs};
  problem.options = {
      {"goal", choice, "cost", "what to minimise", Option::Role::question, {"cost", "makespan"}},
      {"relaxation", choice, "rounded", "the master's energy rows", Option::Role::way, {"rounded", "energy", "none"}}};
  problem.read_text = [](const Text& file) { return std::make_unique<Scheduling>(file); };
  problem.methods = {{.name = "auto", .help = "logic-based Benders", .defaults = {{"driver", "iterative"}}}};
  problem.parameters = {{"jobs", integer, "14", "", {}, {}, 1, 1e4}, {"machines", integer, "3", "", {}, {}, 1, 100}};
  return run_command_line(argc, argv, {problem});
}
