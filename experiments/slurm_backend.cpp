#include <fmt/core.h>

#include <fstream>
#include <thread>

#include "backends.hpp"
#include "base/errors.hpp"
#include "base/lists.hpp"
#include "io/escape.hpp"
#include "io/json.hpp"
#include "problem/solve.hpp"
#include "program.hpp"
#include "provenance.hpp"

namespace geocut::experiments {
namespace {

namespace fs = std::filesystem;

std::string slurm(const Words& arguments, const fs::path& folder = ".") {
  const ProgramResult result = run_program(arguments, folder);
  if (!result.found) throw InputError("--backend slurm needs " + arguments[0] + ", which is not on PATH");
  if (!result.succeeded) throw InputError(arguments[0] + " failed: " + std::string(trim(result.output)));
  return result.output;
}

/// Task numbers must be below MaxArraySize, and a site may limit the tasks further.
long array_limit(const Options& settings) {
  long limit = settings.has("array-limit") ? settings.integer("array-limit") : std::numeric_limits<long>::max();
  const std::string config = replace_all(slurm({"scontrol", "show", "config"}), " ", "");
  for (const std::string key : {"MaxArraySize=", "max_array_tasks="}) {
    const std::size_t at = config.find(key);
    if (at != std::string::npos) limit = std::min(limit, std::strtol(config.c_str() + at + key.size(), nullptr, 10));
  }
  if (limit < 1) throw InputError("this cluster allows no job arrays");
  return limit;
}

/// The jobs as a file with a line for each task, and what a task needs at most.
struct Batch {
  std::string text;
  long tasks = 0;
  Words resources;
  std::vector<std::pair<std::string, long>> stamps;
};

Batch make_batch(const JobList& jobs, const Options& settings) {
  constexpr double seconds_beside_a_run = 10;
  Batch batch;
  double longest = 0;
  double memory = 0;
  int threads = 1;
  for (int number = 0; number < jobs.count; ++number) {
    const Job job = jobs.make(number);
    longest = std::max(longest, job.options.real("time-limit") + seconds_beside_a_run);
    memory = std::max(memory, job.memory_limit);
    threads = std::max(threads, job.options.integer("threads"));
    batch.stamps.emplace_back(job.id, job.stamp);
  }
  const int bundle = settings.has("bundle") ? settings.integer("bundle") : std::max(1, static_cast<int>(600 / longest));
  for (long first = 0; first < jobs.count; first += bundle, ++batch.tasks) {
    Json task = Json::array();
    for (long number = first; number < std::min<long>(first + bundle, jobs.count); ++number)
      task.push_back(to_json(jobs.make(static_cast<int>(number))));
    batch.text += Json{{"directory", fs::current_path().string()}, {"jobs", task}}.dump() + "\n";
  }
  batch.resources = {fmt::format("--cpus-per-task={}", threads)};
  if (memory < infinity) batch.resources.push_back(fmt::format("--mem={:.0f}M", memory + 200));
  if (!settings.has("time") && longest < infinity)
    batch.resources.push_back(fmt::format("--time={:.0f}", std::ceil(std::min(bundle, jobs.count) * longest / 60) + 1));
  for (const std::string key : {"partition", "account", "time"}) {
    if (settings.has(key)) batch.resources.push_back("--" + key + "=" + settings.text(key));
  }
  return batch;
}

/// Cancels its arrays unless they are known to be over.
class Submitted {
 public:
  Submitted() = default;
  Submitted(const Submitted&) = delete;
  ~Submitted() {
    for (const std::string& id : ids_) run_program({"scancel", id});
  }

  void add(const std::string& sbatch_output) {
    const std::string last_line = split(trim(sbatch_output), '\n').back();
    ids_.push_back(last_line.substr(0, last_line.find(';')));
  }
  /// A controller that does not answer is asked again later.
  bool over() {
    const ProgramResult queue = run_program({"squeue", "--noheader", "--format=%i", "--jobs=" + join(ids_, ",")});
    if (queue.succeeded ? trim(queue.output).empty() : queue.output.find("Invalid job id") != std::string::npos)
      ids_.clear();
    return ids_.empty();
  }

 private:
  Words ids_;
};

}  // namespace

void run_on_slurm(const JobList& jobs, const Options& settings, std::optional<int> at_once, const Store& store,
                  ProgressBar& progress) {
  const long limit = array_limit(settings);
  Batch batch = make_batch(jobs, settings);
  const fs::path folder = fs::absolute(store.folder()) / "slurm";
  const std::string name = digest(batch.text).substr(0, 12);
  store.write(folder / (name + ".jsonl"), batch.text);
  // No path goes into an #SBATCH line or --output: the first cannot be quoted, and Slurm expands % in the second.
  store.write(
      folder / (name + ".sh"),
      fmt::format("#!/bin/sh\ntask=$((SLURM_ARRAY_TASK_ID + $1))\nexec {0} work {1}.jsonl $task >{1}-$task.log 2>&1\n",
                  io::shell_word(fs::read_symlink("/proc/self/exe").string()),
                  io::shell_word((folder / name).string())));
  Submitted arrays;
  for (long first = 0; first < batch.tasks && !interrupt_requested(); first += limit) {
    const std::string throttle = at_once ? fmt::format("%{}", *at_once) : "";
    Words command{"sbatch", "--parsable", "--job-name=geocut", "--output=/dev/null",
                  fmt::format("--array=0-{}{}", std::min(limit, batch.tasks - first) - 1, throttle)};
    command.insert(command.end(), batch.resources.begin(), batch.resources.end());
    command.insert(command.end(), {name + ".sh", std::to_string(first)});
    arrays.add(slurm(command, folder));
  }
  const Stopwatch watch;
  for (double next_look = 0; !interrupt_requested(); std::this_thread::sleep_for(std::chrono::milliseconds(100))) {
    if (watch.seconds() < next_look) continue;
    next_look = watch.seconds() + std::clamp(watch.seconds() / 20, 0.5, 30.0);
    std::erase_if(batch.stamps, [&](const auto& job) { return store.stamp(job.first) != job.second; });
    progress.show(jobs.count - length(batch.stamps));
    if (arrays.over()) return;
  }
}

void run_slurm_task(const std::string& batch, long task, const Problems& problems) {
  std::ifstream lines(batch);
  std::string line;
  for (long skipped = 0; skipped <= task; ++skipped) {
    if (!std::getline(lines, line)) throw InputError(fmt::format("{} has no task {}", batch, task));
  }
  const Json stored = io::parse_json(line, batch);
  const Store store(fs::absolute(batch).parent_path().parent_path());
  fs::current_path(stored.at("directory").get<std::string>());
  const JobList jobs{length(stored.at("jobs")),
                     [&](int number) { return job_from_json(stored["jobs"][number], problems); }};
  ProgressBar silent(jobs.count, false);
  run_locally(jobs, 1, store, silent);
}

}  // namespace geocut::experiments
