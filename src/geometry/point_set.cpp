#include <optional>

#include "geometry/wide_points.hpp"

namespace geocut::geometry {
namespace {

std::vector<Integer> whole_coordinates(const std::vector<Point>& points, Decimal Point::*axis, int unit) {
  std::vector<Integer> values;
  values.reserve(points.size());
  for (const Point& point : points) values.push_back(in_units(point.*axis, unit));
  if (values.empty()) return values;
  const Integer least = *std::min_element(values.begin(), values.end());
  for (Integer& value : values) value -= least;
  return values;
}

/// In units of 10^unit, if that is so small that a double also holds differences of such.
std::optional<std::int64_t> small_units(const Decimal& value, int unit) {
  constexpr std::int64_t most = std::int64_t{1} << 52U;
  std::int64_t units = value.short_digits();
  for (int power = value.exponent(); power > unit && units != 0 && std::abs(units) < most; --power) units *= 10;
  return value.is_short() && std::abs(units) < most ? std::optional(units) : std::nullopt;
}

}  // namespace

PointSet::PointSet(const std::vector<Point>& places, const IntList& positions) {
  int unit = std::numeric_limits<int>::max();
  for (const Point& place : places) unit = std::min({unit, place.x.exponent(), place.y.exponent()});
  if (!take_small(places, positions, unit)) take_any(pick(places, positions), unit);
}

bool PointSet::take_small(const std::vector<Point>& places, const IntList& positions, int unit) {
  std::vector<Narrow> whole;
  whole.reserve(places.size());
  Narrow least{std::numeric_limits<std::int64_t>::max(), std::numeric_limits<std::int64_t>::max()};
  for (const Point& place : places) {
    const std::optional<std::int64_t> x = small_units(place.x, unit);
    const std::optional<std::int64_t> y = small_units(place.y, unit);
    if (!x || !y) return false;
    whole.push_back({*x, *y});
    least = {std::min(least.x, *x), std::min(least.y, *y)};
  }
  narrow_ = pick(whole, positions);
  shifted_.reserve(narrow_.size());
  for (Narrow& point : narrow_) {
    point = {point.x - least.x, point.y - least.y};
    shifted_.push_back({static_cast<double>(point.x), static_cast<double>(point.y)});
  }
  return true;
}

std::shared_ptr<const PointSet::Wide> PointSet::wide() const {
  if (wide_) return wide_;
  auto made = std::make_shared<Wide>();
  for (const auto [x, y] : narrow_) {
    made->x.emplace_back(x);
    made->y.emplace_back(y);
  }
  return made;
}

void PointSet::take_any(const std::vector<Point>& points, int unit) {
  wide_ = std::make_shared<Wide>(
      Wide{whole_coordinates(points, &Point::x, unit), whole_coordinates(points, &Point::y, unit)});
  std::size_t bits = 0;
  for (int point = 0; point < length(points); ++point) {
    bits = std::max(
        {bits, mpz_sizeinbase(wide_->x[point].get_mpz_t(), 2), mpz_sizeinbase(wide_->y[point].get_mpz_t(), 2)});
  }

  // Products of four differences must stay within a double's range.
  const mp_bitcnt_t dropped = bits > 200 ? bits - 200 : 0;
  for (int point = 0; point < length(points); ++point) {
    const Integer& x = wide_->x[point];
    const Integer& y = wide_->y[point];
    shifted_.push_back({Integer(x >> dropped).get_d(), Integer(y >> dropped).get_d()});
    if (bits <= 62) narrow_.push_back({x.get_si(), y.get_si()});
  }
}

int PointSet::wide_turn(Side first, Side second) const {
  const auto& [x, y] = *wide_;
  return sgn(Integer((x[first.to] - x[first.from]) * (y[second.to] - y[second.from]) -
                     (y[first.to] - y[first.from]) * (x[second.to] - x[second.from])));
}

bool PointSet::enters(Side segment, const IntList& polygon) const {
  // Convex sets are apart if and only if the line through one of their sides keeps them apart.
  bool left = false;
  bool right = false;
  for (const int corner : polygon) {
    const int side = turn(segment.from, segment.to, corner);
    left = left || side > 0;
    right = right || side < 0;
  }
  if (!left || !right) return false;
  for (int at = 0; at < length(polygon); ++at) {
    const auto [a, b] = side_of(polygon, at);
    if (turn(a, b, segment.from) <= 0 && turn(a, b, segment.to) <= 0) return false;
  }
  return true;
}

bool PointSet::comes_before(Side first, Side second) const {
  const bool forward = first.from < first.to;
  if (forward != (second.from < second.to)) return forward;
  if (const int sign = turn(first, second); sign != 0) return sign > 0;
  return forward ? first > second : first < second;
}

double PointSet::slope(Side segment) const {
  const auto [a, b] = std::minmax(segment.from, segment.to);
  if (!wide_) {
    const double run = shifted_[b].x - shifted_[a].x;
    return run == 0 ? std::numeric_limits<double>::max() : (shifted_[b].y - shifted_[a].y) / run;
  }
  const Integer rise = wide_->y[b] - wide_->y[a];
  Rational share(rise, wide_->x[b] - wide_->x[a] + abs(rise));
  share.canonicalize();
  return share.get_d();
}

IntList PointSet::hull(const IntList& points, Straight straight) const {
  if (points.size() < 3) return points;
  const int least_turn = straight == Straight::keep ? 0 : 1;
  IntList chain;
  // Andrew's (1979) monotone chains.
  const auto add_chain = [&](auto begin, auto end) {
    const std::size_t floor = chain.size() + 2;
    for (auto point = begin; point != end; ++point) {
      while (chain.size() >= floor && turn(chain[chain.size() - 2], chain.back(), *point) < least_turn)
        chain.pop_back();
      chain.push_back(*point);
    }
    chain.pop_back();
  };
  add_chain(points.begin(), points.end());
  add_chain(points.rbegin(), points.rend());
  return chain;
}

}  // namespace geocut::geometry
