#include "certificate/check/plane.hpp"

namespace geocut::proof {

Plane::Plane(const std::vector<geometry::Disk>& disks) : by_x_(first_numbers(length(disks))) {
  int exponent = 0;
  for (const auto& [centre, radius] : disks)
    exponent = std::min({exponent, centre.x.exponent(), centre.y.exponent(), radius.exponent()});
  unit = exact(Decimal(1, exponent));
  for (const auto& [centre, radius] : disks) {
    x.push_back(in_units(centre.x, exponent));
    y.push_back(in_units(centre.y, exponent));
    r.push_back(in_units(radius, exponent));
  }
  constexpr std::size_t word_bits = 61;
  std::size_t bits = word_bits;
  for (std::vector<Integer>* axis : {&x, &y}) {
    const Integer least = disks.empty() ? Integer(0) : *std::min_element(axis->begin(), axis->end());
    for (Integer& value : *axis) bits = std::max(bits, mpz_sizeinbase((value -= least).get_mpz_t(), 2));
  }
  shift_ = bits - word_bits;
  for (int a = 0; a < size(); ++a) {
    short_x_.push_back(Integer(x[a] >> shift_).get_si());
    short_y_.push_back(Integer(y[a] >> shift_).get_si());
  }
  sort_by(by_x_, [&](int a) { return short_x_[a]; });
}

IntList Plane::near(int a, const Integer& reach) const {
  // Each short coordinate is off by less than 1.
  const std::int64_t wide = std::min(Integer((reach >> shift_) + 3), Integer(Integer(1) << 62U)).get_si();
  const std::int64_t narrow = std::max<std::int64_t>(wide - 6, 0);
  const Integer most = reach * reach;
  IntList found;
  auto other =
      std::partition_point(by_x_.begin(), by_x_.end(), [&](int b) { return short_x_[b] < short_x_[a] - wide; });
  for (; other != by_x_.end() && short_x_[*other] <= short_x_[a] + wide; ++other) {
    const Wide dx = short_x_[*other] - short_x_[a];
    const Wide dy = short_y_[*other] - short_y_[a];
    const Wide apart = dx * dx + dy * dy;
    if (apart < Wide{narrow} * narrow || (apart <= Wide{wide} * wide && squared(a, *other) <= most))
      found.push_back(*other);
  }
  std::sort(found.begin(), found.end());
  return found;
}

int Plane::turn(int a, int b, int c, int d) const {
  if (shift_ > 0) return sgn(Integer((x[b] - x[a]) * (y[d] - y[c]) - (y[b] - y[a]) * (x[d] - x[c])));
  const Wide left = Wide{short_x_[b] - short_x_[a]} * (short_y_[d] - short_y_[c]);
  const Wide right = Wide{short_y_[b] - short_y_[a]} * (short_x_[d] - short_x_[c]);
  return static_cast<int>(left > right) - static_cast<int>(left < right);
}

Plane distinct_points(std::vector<geometry::Point> points) {
  sort_unique(points);
  std::vector<geometry::Disk> disks;
  for (const geometry::Point& point : points) disks.push_back({point, Decimal()});
  return Plane(disks);
}

}  // namespace geocut::proof
