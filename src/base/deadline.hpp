#pragma once

#include <atomic>
#include <chrono>
#include <exception>
#include <limits>
#include <memory>

namespace geocut {

constexpr double infinity = std::numeric_limits<double>::infinity();

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Unwinds a method whose deadline has passed. What it offered and proved until then stands.
class OutOfTime : public std::exception {
 public:
  [[nodiscard]] const char* what() const noexcept override { return "out of time"; }
};

/// A wall-clock limit that can also be cut short. Copies share that.
class Deadline {
 public:
  explicit Deadline(double seconds = infinity) : limit_(seconds) {}

  [[nodiscard]] double elapsed() const { return watch_.seconds(); }
  [[nodiscard]] bool interrupted() const { return state_->load(std::memory_order_relaxed) == State::interrupted; }
  [[nodiscard]] bool is_cut_short() const { return state_->load(std::memory_order_relaxed) != State::running; }
  [[nodiscard]] bool passed() const { return is_cut_short() || (limit_ < infinity && elapsed() >= limit_); }
  [[nodiscard]] double left() const { return passed() ? 0 : limit_ - elapsed(); }
  void interrupt() const { state_->store(State::interrupted); }
  /// For another limit of the run, which ends it as the time limit would.
  void expire() const {
    State running = State::running;
    state_->compare_exchange_strong(running, State::expired);
  }
  void check() const {
    if (passed()) throw OutOfTime();
  }

 private:
  enum class State { running, expired, interrupted };

  Stopwatch watch_;
  double limit_;
  std::shared_ptr<std::atomic<State>> state_ = std::make_shared<std::atomic<State>>(State::running);
};

}  // namespace geocut
