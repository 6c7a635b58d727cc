#pragma once

#include <algorithm>
#include <condition_variable>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "base/deadline.hpp"
#include "base/lists.hpp"
#include "base/memory.hpp"

namespace geocut::milp {

/// The open nodes of a minimising tree, the bounds of those that its threads hold, and so the bound of the tree.
template <class Node>
class Frontier {
 public:
  /// `bytes_of` tells the size of a typical open node from the best one.
  Frontier(int threads, std::function<double(const Node&)> bytes_of, long node_limit = std::numeric_limits<long>::max())
      : bytes_of_(std::move(bytes_of)), held_(threads), nodes_left_(node_limit) {}

  void add(double bound, Node node) {
    const std::lock_guard lock(mutex_);
    open_.emplace(bound, std::move(node));
    changed_.notify_one();
  }

  /// Lets go of the thread's last node, and waits for the best open one. Returns nothing once none can come.
  std::optional<Node> take(int thread) {
    std::unique_lock lock(mutex_);
    held_[thread].reset();
    const auto is_over = [&] {
      return nodes_left_ <= 0 || (open_.empty() && std::ranges::count(held_, std::optional<double>()) == length(held_));
    };
    ++idle_;
    changed_.wait(lock, [&] { return !open_.empty() || is_over(); });
    --idle_;
    if (is_over()) {
      changed_.notify_all();
      return std::nullopt;
    }
    // The worst nodes have the smallest subtrees, so taking them keeps the memory in bounds.
    const bool is_crowded = length(open_) * bytes_of_(open_.begin()->second) > memory_budget() / 10;
    const auto next = is_crowded ? std::prev(open_.end()) : open_.begin();
    held_[thread] = next->first;
    return std::move(open_.extract(next).mapped());
  }

  /// A thread's own node has this bound now.
  void hold(int thread, double bound) {
    const std::lock_guard lock(mutex_);
    held_[thread] = bound;
  }
  /// Whether the limit allows one more node.
  bool count_node() {
    const std::lock_guard lock(mutex_);
    return nodes_left_-- > 0;
  }
  /// A node that stays undecided.
  void abandon(double bound) {
    const std::lock_guard lock(mutex_);
    abandoned_ = std::min(abandoned_, bound);
  }
  /// After an exception. The thread's node stays held, so its bound still counts.
  void stop() {
    const std::lock_guard lock(mutex_);
    nodes_left_ = 0;
    changed_.notify_all();
  }

  [[nodiscard]] int open_count() const {
    const std::lock_guard lock(mutex_);
    return length(open_);
  }
  /// Those that wait for a node that is not there.
  [[nodiscard]] int idle_threads() const {
    const std::lock_guard lock(mutex_);
    return std::max(0, idle_ - length(open_));
  }
  [[nodiscard]] double bound() const {
    const std::lock_guard lock(mutex_);
    double least = std::min(abandoned_, open_.empty() ? infinity : open_.begin()->first);
    for (const std::optional<double> each : held_) least = std::min(least, each.value_or(infinity));
    return least;
  }

 private:
  std::function<double(const Node&)> bytes_of_;
  mutable std::mutex mutex_;
  std::condition_variable changed_;
  std::multimap<double, Node> open_;
  std::vector<std::optional<double>> held_;
  double abandoned_ = infinity;
  long nodes_left_;
  int idle_ = 0;
};

}  // namespace geocut::milp
