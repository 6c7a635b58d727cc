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

/// A wall-clock limit that can also be cut short. Copies share the interruption.
class Deadline {
 public:
  explicit Deadline(double seconds = infinity) : limit_(seconds) {}

  [[nodiscard]] double elapsed() const { return watch_.seconds(); }
  [[nodiscard]] bool interrupted() const { return interrupted_->load(std::memory_order_relaxed); }
  [[nodiscard]] bool passed() const { return interrupted() || (limit_ < infinity && elapsed() >= limit_); }
  [[nodiscard]] double left() const { return passed() ? 0 : limit_ - elapsed(); }
  void interrupt() const { interrupted_->store(true); }
  void check() const {
    if (passed()) throw OutOfTime();
  }

 private:
  Stopwatch watch_;
  double limit_;
  std::shared_ptr<std::atomic<bool>> interrupted_ = std::make_shared<std::atomic<bool>>(false);
};

}  // namespace geocut
