#pragma once

#include <vector>

namespace geocut {

/// A value for each ordered pair of numbers below `size`.
template <class T>
class Square {
 public:
  explicit Square(int size = 0, T value = {}) : size_(size), values_(size_ * size_, value) {}

  [[nodiscard]] T& operator()(int row, int column) { return values_[row * size_ + column]; }
  [[nodiscard]] const T& operator()(int row, int column) const { return values_[row * size_ + column]; }

 private:
  std::size_t size_;
  std::vector<T> values_;
};

}  // namespace geocut
