#pragma once

#include <pybind11/pybind11.h>

#include <atomic>
#include <future>
#include <thread>

/// How the engine's threads and the interpreter keep out of each other's way.
namespace geocut::python {

namespace py = pybind11;

/// Holds the interpreter's lock, on any thread.
class Locked {
 public:
  Locked();
  Locked(const Locked&) = delete;
  ~Locked() { PyGILState_Release(state_); }

 private:
  PyGILState_STATE state_{};
};

/// An object that any thread may copy and drop.
using Shared = std::shared_ptr<const py::object>;
Shared shared(py::object object);

/// Throws error_already_set. The lock must be held.
py::object call_object(const py::object& function, const py::tuple& arguments);

/// The process then ends without running destructors, which a thread that is still at work could not survive.
void expect_busy_threads();

/// Runs `work` on a thread of its own, and waits for it without the lock. If a signal's handler raises an exception,
/// such as KeyboardInterrupt, it sets `stop`, waits `patience` longer, and throws that exception.
void wait_interruptibly(std::function<void()> work, std::atomic<bool>& stop, std::chrono::milliseconds patience);

/// For work that touches no Python object. It may outlive the call, so it must own all that it uses.
template <class Work>
auto interruptibly(Work work) {
  struct State {
    std::atomic<bool> stop = false;
    std::invoke_result_t<Work, const std::atomic<bool>&> value{};
  };
  const auto state = std::make_shared<State>();
  wait_interruptibly([state, work = std::move(work)]() mutable { state->value = work(state->stop); }, state->stop, {});
  return std::move(state->value);
}

/// Hands SIGINT and SIGTERM to this thread, whichever receives them. The command line polls for them there.
void forward_interrupts();

/// Bytes that are not UTF-8, as in a file's name, are replaced.
py::str text_of(std::string_view bytes);

}  // namespace geocut::python
