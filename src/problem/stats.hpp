#pragma once

#include <algorithm>
#include <map>
#include <mutex>
#include <set>
#include <string>
#include <utility>

#include "base/deadline.hpp"

namespace geocut {

/// Is 1 for a run that ended early for want of memory.
constexpr const char* memory_limit_stat = "stopped_at_memory_limit";
/// The same for the options `gap-limit` and `node-limit`.
constexpr const char* gap_limit_stat = "stopped_at_gap_limit";
constexpr const char* node_limit_stat = "stopped_at_node_limit";

/// A run's named numbers. A counter is 0 in a run that lacks it, and a measure is unknown there. Any thread may use
/// them.
class Stats {
 public:
  using Values = std::map<std::string, double>;
  using Names = std::set<std::string>;

  /// While one lives, its thread's counts go to names that start with `heuristic_`. Seconds keep their names.
  class Apart {
   public:
    explicit Apart(bool wanted) : before_(std::exchange(apart_, apart_ || wanted)) {}
    Apart(const Apart&) = delete;
    ~Apart() { apart_ = before_; }

   private:
    bool before_;
  };

  /// Adds to a counter.
  void add(const std::string& name, double amount = 1) {
    const std::lock_guard lock(mutex_);
    values_[placed(name)] += amount;
  }
  /// Sets a measure.
  void measure(const std::string& name, double value) {
    const std::lock_guard lock(mutex_);
    measures_.insert(placed(name));
    values_[placed(name)] = value;
  }
  /// A measure that is the sum of its values.
  void keep_sum(const std::string& name, double value) {
    const std::lock_guard lock(mutex_);
    measures_.insert(placed(name));
    values_[placed(name)] += value;
  }
  /// A measure that is the largest of its values.
  void keep_largest(const std::string& name, double value) {
    const std::lock_guard lock(mutex_);
    measures_.insert(placed(name));
    double& kept = values_.try_emplace(placed(name), value).first->second;
    kept = std::max(kept, value);
  }
  /// It is 0 for a name that has none.
  [[nodiscard]] double value(const std::string& name) const {
    const std::lock_guard lock(mutex_);
    const auto found = values_.find(name);
    return found != values_.end() ? found->second : 0;
  }
  [[nodiscard]] Values values() const {
    const std::lock_guard lock(mutex_);
    return values_;
  }
  [[nodiscard]] Names measures() const {
    const std::lock_guard lock(mutex_);
    return measures_;
  }

 private:
  static std::string placed(const std::string& name) {
    return apart_ && !name.ends_with("seconds") ? "heuristic_" + name : name;
  }

  static inline thread_local bool apart_ = false;
  mutable std::mutex mutex_;
  Values values_;
  Names measures_;
};

/// Adds its own lifetime to a counter of seconds.
class Timed {
 public:
  Timed(Stats& stats, std::string name) : stats_(stats), name_(std::move(name)) {}
  Timed(const Timed&) = delete;
  ~Timed() { stats_.add(name_, watch_.seconds()); }

 private:
  Stats& stats_;
  std::string name_;
  Stopwatch watch_;
};

}  // namespace geocut
