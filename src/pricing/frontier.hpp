#pragma once

#include <condition_variable>
#include <map>

#include "base/memory.hpp"
#include "pricing/columns.hpp"

namespace geocut::pricing {

/// The open nodes of a tree, and the bounds of those that its threads hold.
class Frontier {
 public:
  Frontier(int threads, long node_limit) : held_(threads), nodes_left_(node_limit) {}

  void add(Node node) {
    const std::lock_guard lock(mutex_);
    const double bound = node.bound;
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
    changed_.wait(lock, [&] { return !open_.empty() || is_over(); });
    if (is_over()) {
      changed_.notify_all();
      return std::nullopt;
    }
    // The worst nodes have the smallest subtrees, so taking them keeps the memory in bounds.
    const double bytes = 1.0 * length(open_) * length(open_.begin()->second.duals) * sizeof(double);
    const auto next = bytes > memory_budget() / 10 ? std::prev(open_.end()) : open_.begin();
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

  [[nodiscard]] double bound() const {
    const std::lock_guard lock(mutex_);
    double least = std::min(abandoned_, open_.empty() ? infinity : open_.begin()->first);
    for (const std::optional<double> each : held_) least = std::min(least, each.value_or(infinity));
    return least;
  }

 private:
  mutable std::mutex mutex_;
  std::condition_variable changed_;
  std::multimap<double, Node> open_;
  std::vector<std::optional<double>> held_;
  double abandoned_ = infinity;
  long nodes_left_;
};

}  // namespace geocut::pricing
