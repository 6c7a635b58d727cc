#pragma once

#include <functional>

#include "problem/problem.hpp"

namespace geocut {

struct Solved {
  Result result;
  bool interrupted = false;
  /// The method's thread is still busy, in code that cannot be stopped. The process must then end with `_Exit`.
  bool abandoned = false;
};

/// What to do about a method that does not stop in time.
enum class Overrun { abandon, wait };

/// Called some 20 times a second while a method runs. Returning false interrupts it.
using Observer = std::function<bool(const Run&)>;

/// Reads the file and runs the method, in a thread of their own. This thread keeps the time limit: if a library is
/// still busy shortly after it, the run ends with what was verified and proved until then. It also stops a method that
/// is about to use up the memory. `options` are resolved.
Solved solve(const Problem& problem, const std::string& path, const Options& options, const Observer& observer = {},
             Overrun overrun = Overrun::abandon);

/// The same watch over any work on a run, which must own all that it uses. It may pass the time limit by `overtime`
/// seconds more than a method may.
Solved watch_over(const std::shared_ptr<Run>& run, std::function<void()> work, const Observer& observer,
                  Overrun overrun, double overtime = 0);

/// Does work that cannot stop by itself in a thread of its own, so it must own all that it uses. Returns false if
/// `goes_on` gave it up. The process must then end with `_Exit`.
bool see_through(std::function<void()> work, const std::function<bool()>& goes_on);

/// SIGINT and SIGTERM as requests to stop. They are blocked and polled, so no library's handler can take them. Call
/// `hold_interrupts` before any thread starts.
void hold_interrupts();
bool interrupt_requested();
/// Takes the requests so far as answered.
void forget_interrupts();

}  // namespace geocut
