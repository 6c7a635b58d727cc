#include "shades.hpp"

#include <mpfr.h>

#include <algorithm>
#include <cmath>

namespace geocut::verifier {
namespace {

/// The angle of a direction whose coordinates are given by their squares, with their signs, and are at most 1.
template <class Angle>
Angle angle_of(const Rational& y, const Rational& x);

template <>
double angle_of(const Rational& y, const Rational& x) {
  return std::atan2(sgn(y) * std::sqrt(std::abs(y.get_d())), sgn(x) * std::sqrt(std::abs(x.get_d())));
}

template <>
Rational angle_of(const Rational& y, const Rational& x) {
  constexpr int bits = 1024;
  const auto take_root = [](mpfr_t root, const Rational& square) {
    mpfr_init2(root, bits);
    mpfr_set_q(root, Rational(abs(square)).get_mpq_t(), MPFR_RNDN);
    mpfr_sqrt(root, root, MPFR_RNDN);
    mpfr_mul_si(root, root, sgn(square), MPFR_RNDN);
  };
  mpfr_t up;
  mpfr_t across;
  take_root(up, y);
  take_root(across, x);
  mpfr_atan2(up, up, across, MPFR_RNDN);
  Rational angle;
  mpfr_get_q(angle.get_mpq_t(), up);
  mpfr_clear(up);
  mpfr_clear(across);
  return angle;
}

/// For two calls of `angle_of` and the five sums that follow, each within two units in the last place of 4 pi.
template <class Angle>
constexpr double least_error = std::is_same_v<Angle, double> ? 1e-14 : 1e-300;

/// It is more than a half turn either way, however pi is rounded.
constexpr int all_around = 4;

template <class Angle>
Shade<Angle> exact_shade(const ExactDisk& own, const ExactDisk& other) {
  const Rational dx = other.x - own.x;
  const Rational dy = other.y - own.y;
  const Rational squared = dx * dx + dy * dy;
  if (squared >= (other.r + own.r) * (other.r + own.r)) return {};
  if (squared <= (other.r - own.r) * (other.r - own.r)) return {true, 0, Angle(other.r > own.r ? all_around : 0)};
  const Rational along = own.r * own.r + squared - other.r * other.r;
  const Rational cosine = along * abs(along) / (4 * squared * own.r * own.r);
  return {true, angle_of<Angle>(dy * abs(dy) / squared, dx * abs(dx) / squared),
          angle_of<Angle>(1 - abs(cosine), cosine), least_error<Angle>};
}

std::array<double, 2> in_two_doubles(const Rational& value) {
  return {value.get_d(), Rational(value - value.get_d()).get_d()};
}

}  // namespace

ExactDisk::ExactDisk(const geometry::Disk& disk)
    : x(exact(disk.centre.x)),
      y(exact(disk.centre.y)),
      r(exact(disk.radius)),
      split_x(in_two_doubles(x)),
      split_y(in_two_doubles(y)),
      radius(disk.radius.approx()) {}

Shade<double> quick_shade(const ExactDisk& own, const ExactDisk& other) {
  const double dx = (other.split_x[0] - own.split_x[0]) + (other.split_x[1] - own.split_x[1]);
  const double dy = (other.split_y[0] - own.split_y[0]) + (other.split_y[1] - own.split_y[1]);
  const double distance = std::sqrt(dx * dx + dy * dy);
  // In the triangle of both centres and a crossing, by how much each side is shorter than the other two together.
  const double past_distance = own.radius + other.radius - distance;
  const double past_own = other.radius + distance - own.radius;
  const double past_other = own.radius + distance - other.radius;
  const double perimeter = own.radius + other.radius + distance;
  const double margin = 1e-4 * perimeter + 1e-12 * (std::abs(own.split_x[0]) + std::abs(own.split_y[0]));
  if (past_distance < -margin) return {};
  if (past_own < -margin) return {true};
  if (past_other < -margin) return {true, 0, all_around};
  // Fractions decide whatever is anywhere near a tangency.
  if (std::min({past_distance, past_own, past_other}) < margin) return exact_shade<double>(own, other);
  // The half-angle formula. Each of its factors is right within 1e-15 of the perimeter, and the angle's error is at
  // most half the sum of their relative errors.
  return {true, std::atan2(dy, dx),
          2 * std::atan2(std::sqrt(past_own * past_distance), std::sqrt(perimeter * past_other)),
          least_error<double> + 1e-15 * perimeter * (1 / past_distance + 1 / past_own + 1 / past_other)};
}

Shade<Rational> precise_shade(const ExactDisk& own, const ExactDisk& other) {
  return exact_shade<Rational>(own, other);
}

template <class Angle>
std::vector<std::array<Angle, 2>> uncovered(const std::vector<Shade<Angle>>& shades, Estimate estimate) {
  static const Angle full_turn = 2 * angle_of<Angle>(0, -1);
  std::vector<std::array<Angle, 2>> hidden{{full_turn, full_turn}};
  for (const Shade<Angle>& shade : shades) {
    const Angle half = shade.half + static_cast<int>(estimate) * shade.error;
    if (half <= 0) continue;
    if (shade.middle + half > 0) hidden.push_back({shade.middle - half, shade.middle + half});
    if (shade.middle - half < 0) hidden.push_back({shade.middle - half + full_turn, shade.middle + half + full_turn});
  }
  std::sort(hidden.begin(), hidden.end());
  std::vector<std::array<Angle, 2>> visible;
  Angle reached = 0;
  for (const auto& [from, to] : hidden) {
    if (from > reached) visible.push_back({reached, from});
    reached = std::max(reached, to);
    if (reached >= full_turn) break;
  }
  return visible;
}

template std::vector<std::array<double, 2>> uncovered(const std::vector<Shade<double>>&, Estimate);
template std::vector<std::array<Rational, 2>> uncovered(const std::vector<Shade<Rational>>&, Estimate);

}  // namespace geocut::verifier
