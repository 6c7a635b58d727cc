#pragma once

#include <atomic>
#include <functional>
#include <future>
#include <mutex>
#include <vector>

namespace geocut {

/// Calls `work` for 0 to count - 1, on up to `threads` threads. After an exception no new call starts, and it is thrown
/// here.
inline void for_each_in_parallel(int count, int threads, const std::function<void(int)>& work) {
  std::atomic<int> next = 0;
  const auto take_turns = [&] {
    try {
      for (int item = next++; item < count; item = next++) work(item);
    } catch (...) {
      next = count;
      throw;
    }
  };
  std::vector<std::future<void>> helpers;
  for (int thread = 1; thread < std::min(threads, count); ++thread)
    helpers.push_back(std::async(std::launch::async, take_turns));
  take_turns();
  for (std::future<void>& helper : helpers) helper.get();
}

/// Lets go of a held mutex, if there is one, for its lifetime.
class Unlocked {
 public:
  explicit Unlocked(std::mutex* held) : held_(held) {
    if (held_ != nullptr) held_->unlock();
  }
  Unlocked(const Unlocked&) = delete;
  ~Unlocked() {
    if (held_ != nullptr) held_->lock();
  }

 private:
  std::mutex* held_;
};

/// What the calls have each gathered, in their order.
template <class T>
std::vector<T> flattened(std::vector<std::vector<T>> lists) {
  std::vector<T> all;
  for (std::vector<T>& list : lists)
    all.insert(all.end(), std::make_move_iterator(list.begin()), std::make_move_iterator(list.end()));
  return all;
}

}  // namespace geocut
