#include <fmt/core.h>

#include <csignal>
#include <deque>
#include <list>

#include "backends.hpp"
#include "base/lists.hpp"
#include "problem/solve.hpp"
#include "provenance.hpp"
#include "run_process.hpp"

namespace geocut::experiments {

std::string duration_text(double seconds) {
  if (seconds < 120) return fmt::format("{:.0f} s", seconds);
  return seconds < 7200 ? fmt::format("{:.0f} min", seconds / 60) : fmt::format("{:.1f} h", seconds / 3600);
}

void ProgressBar::show(int done) {
  constexpr long width = 30;
  const long filled = width * done / std::max(total_, 1);
  const std::string left =
      done == 0 ? "" : ", about " + duration_text(watch_.seconds() / done * (total_ - done)) + " left";
  line_.show(fmt::format("[{}{}] {} of {} runs{}", std::string(filled, '#'), std::string(width - filled, '-'), done,
                         total_, left),
             std::to_string(line_.live() ? done : filled));
}

void run_locally(const JobList& jobs, int at_once, const Store& store, ProgressBar& progress) {
  constexpr int poll_milliseconds = 20;

  std::signal(SIGCHLD, SIG_DFL);
  provenance();  // now, before a rebuild can replace the program
  const Claims claims(store);
  const IntList all = first_numbers(jobs.count);
  std::deque<int> waiting(all.begin(), all.end());
  std::list<RunProcess> running;
  while ((!waiting.empty() || !running.empty()) && !interrupt_requested()) {
    // A job that another runner holds goes to the back, to be done here if that runner dies.
    for (int tries = length(waiting); tries > 0 && length(running) < at_once; --tries) {
      const int number = waiting.front();
      waiting.pop_front();
      Job job = jobs.make(number);
      if (!claims.take(job.id)) {
        waiting.push_back(number);
      } else if (store.stamp(job.id) != job.stamp) {
        claims.release(job.id);
      } else {
        running.emplace_back(std::move(job));
      }
    }
    std::vector<pollfd> pipes;
    for (const RunProcess& process : running) process.add_pipes_to(pipes);
    ::poll(pipes.data(), pipes.size(), poll_milliseconds);
    running.remove_if([&](RunProcess& process) {
      // Slurm and `pkill` signal the runs too. Those are unfinished, not killed.
      if (!process.poll() || interrupt_requested()) return false;
      process.store_in(store);
      claims.release(process.job().id);
      return true;
    });
    progress.show(jobs.count - length(waiting) - length(running));
  }
}

}  // namespace geocut::experiments
