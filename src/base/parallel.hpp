#pragma once

#include <atomic>
#include <functional>
#include <future>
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

}  // namespace geocut
