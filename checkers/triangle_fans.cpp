#include "triangle_fans.hpp"

#include "base/errors.hpp"

namespace geocut::check {

Fans::Fans(const Points& points) : plane(proof::distinct_points(points)), onward(size(), -1), triangles(size()) {
  if (size() > 1000) throw TooLarge("more than 1,000 points are too many to check");
  find_edges();
  std::size_t count = 0;
  for (int first = 0; first < size(); ++first) {
    find_triangles(first);
    count += triangles[first].size();
    if (count > 20'000'000) throw TooLarge("the empty triangles are too many to check");
  }
  is_flat = count == 0;
}

void Fans::find_edges() {
  next = Square<int>(size());
  for (int a = 0; a < size(); ++a) {
    for (int b = 0; b < size(); ++b) {
      const int way = a < b ? 1 : -1;
      int point = a == b ? a : a + way;
      while (point != b && plane.turn(a, b, point) != 0) point += way;
      next(a, b) = point;
      bool is_border = a != b && point == b;
      for (int other = 0; other < size() && is_border; ++other) is_border = plane.turn(a, b, other) >= 0;
      if (is_border) onward[a] = b;
    }
  }
}

void Fans::find_triangles(int first) {
  IntList around = first_numbers(size());
  around.erase(around.begin(), around.begin() + first + 1);
  std::ranges::stable_sort(around, [&](int a, int b) { return plane.turn(first, a, b) > 0; });
  for (int last = 0; last < length(around); ++last) {
    for (int middle = 0; middle < last; ++middle) {
      const int a = around[middle];
      const int b = around[last];
      // Only points between the two in this order can be inside.
      const auto is_inside = [&](int p) {
        return plane.turn(a, b, p) > 0 && plane.turn(first, a, p) > 0 && plane.turn(first, p, b) > 0;
      };
      if (plane.turn(first, a, b) > 0 && std::none_of(around.begin() + middle + 1, around.begin() + last, is_inside))
        triangles[first].push_back({a, b});
    }
  }
}

bool Fans::enters(int a, int b, const IntList& polygon) const {
  bool has_left = false;
  bool has_right = false;
  for (int at = 0; at < length(polygon); ++at) {
    const int from = polygon[at];
    const int to = polygon[(at + 1) % length(polygon)];
    if (plane.turn(from, to, a) <= 0 && plane.turn(from, to, b) <= 0) return false;
    has_left = has_left || plane.turn(a, b, from) > 0;
    has_right = has_right || plane.turn(a, b, from) < 0;
  }
  return has_left && has_right;
}

}  // namespace geocut::check
