#include "problem/solve.hpp"

#include <csignal>
#include <future>
#include <thread>

namespace geocut {
namespace {

constexpr auto poll_period = std::chrono::milliseconds(50);
/// Time for a method to stop by itself and hand in its last solution.
constexpr double grace_seconds = 0.4;

sigset_t interrupts() {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGINT);
  sigaddset(&signals, SIGTERM);
  return signals;
}

void read_and_solve(const Problem& problem, const std::string& path, Run& run) {
  const std::shared_ptr<const Instance> instance = problem.read(path, run.options());
  run.attach(instance);
  run.stats().add("read_seconds", run.deadline().elapsed());
  for (const auto& [name, count] : instance->reading.counts) run.stats().add(name, count);
  try {
    problem.method(run.options().text("method")).solve(*instance, run);
  } catch (const OutOfTime&) {
    return;
  }
}

}  // namespace

Solved solve(const Problem& problem, const std::string& path, const Options& options, const Observer& observer) {
  const auto run = std::make_shared<Run>(options, problem.sense, problem.whole_objective);
  std::packaged_task<void()> task([problem, path, run] { read_and_solve(problem, path, *run); });
  std::future<void> done = task.get_future();
  std::thread worker(std::move(task));
  double give_up_at = options.real("time-limit") + grace_seconds;
  while (done.wait_for(poll_period) != std::future_status::ready) {
    if (observer && !observer(*run) && !run->deadline().interrupted()) {
      run->deadline().interrupt();
      give_up_at = std::min(give_up_at, run->deadline().elapsed() + grace_seconds);
    }
    if (run->deadline().elapsed() >= give_up_at) {
      worker.detach();
      return {run->result(), run->deadline().interrupted(), true};
    }
  }
  worker.join();
  done.get();
  return {run->result(), run->deadline().interrupted(), false};
}

void hold_interrupts() {
  const sigset_t signals = interrupts();
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
}

bool interrupt_requested() {
  sigset_t pending;
  sigpending(&pending);
  return sigismember(&pending, SIGINT) == 1 || sigismember(&pending, SIGTERM) == 1;
}

}  // namespace geocut
