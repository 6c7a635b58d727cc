#include "geometry/circles.hpp"

#include <CGAL/Sqrt_extension.h>
#include <CGAL/gmpxx.h>

#include <numbers>
#include <unordered_set>

#include "base/rational.hpp"
#include "base/subsets.hpp"
#include "geometry/point_index.hpp"

namespace geocut::geometry {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;
/// Angles come from exact integers and err by a few 1e-16, so those farther apart than this are in the right order.
constexpr double sure_angle = 1e-13;

/// a + b sqrt(c), comparable across different roots.
using Surd = CGAL::Sqrt_extension<Rational, Rational, CGAL::Tag_true, CGAL::Tag_true>;

struct WholeDisk {
  Integer x;
  Integer y;
  Integer radius;
};

std::vector<WholeDisk> in_common_units(const std::vector<Disk>& disks) {
  int unit = 0;
  for (const Disk& disk : disks) {
    unit = std::min({unit, disk.centre.x.exponent(), disk.centre.y.exponent(), disk.radius.exponent()});
  }
  std::vector<WholeDisk> whole;
  whole.reserve(disks.size());
  for (const Disk& disk : disks) {
    whole.push_back({in_units(disk.centre.x, unit), in_units(disk.centre.y, unit), in_units(disk.radius, unit)});
  }
  return whole;
}

/// a / b, also where each alone overflows a double.
double ratio(const Integer& a, const Integer& b) {
  long a_power = 0;
  long b_power = 0;
  const double quotient = mpz_get_d_2exp(&a_power, a.get_mpz_t()) / mpz_get_d_2exp(&b_power, b.get_mpz_t());
  return std::ldexp(quotient, static_cast<int>(a_power - b_power));
}

/// Two circles cross at (along * d -+ sqrt(spread) * perp(d)) / (2 |d|^2) from the first centre, where d leads to the
/// second.
struct Pair {
  Pair(const WholeDisk& own, const WholeDisk& other)
      : dx(other.x - own.x),
        dy(other.y - own.y),
        squared(dx * dx + dy * dy),
        along(own.radius * own.radius - other.radius * other.radius + squared),
        scale(4 * squared * own.radius * own.radius),
        spread(scale - along * along) {}

  [[nodiscard]] double direction() const {
    const Integer size = abs(dx) + abs(dy);
    return std::atan2(ratio(dy, size), ratio(dx, size));
  }
  [[nodiscard]] double half_width() const {
    return std::atan2(std::sqrt(ratio(spread, scale)), sgn(along) * std::sqrt(ratio(along * along, scale)));
  }
  [[nodiscard]] Surd x(bool enters) const { return surd(along * dx, enters ? dy : Integer(-dy)); }
  [[nodiscard]] Surd y(bool enters) const { return surd(along * dy, enters ? Integer(-dx) : dx); }
  [[nodiscard]] Surd surd(const Integer& plain, const Integer& factor) const {
    const Rational first = Rational(plain) / squared;
    return spread == 0 ? Surd(first) : Surd(first, Rational(Rational(factor) / squared), Rational(spread));
  }

  Integer dx, dy, squared, along, scale, spread;
};

class Walker {
 public:
  Walker(const std::vector<WholeDisk>& disks, int own) : disks_(disks), own_(disks[own]) {}

  Circle walk(const IntList& neighbours) {
    for (const int other : neighbours) add(other);
    std::vector<Crossing>& crossings = circle_.crossings;
    std::sort(crossings.begin(), crossings.end(), [&](const Crossing& a, const Crossing& b) {
      const int order = compare(a, b);
      return order != 0 ? order < 0 : std::pair(!a.enters, a.other) < std::pair(!b.enters, b.other);
    });
    for (int k = 1; k < length(crossings); ++k) {
      crossings[k].ties_previous = compare(crossings[k - 1], crossings[k]) == 0;
      crossings[k].angle = std::max(crossings[k].angle, crossings[k - 1].angle);
    }
    return std::move(circle_);
  }

 private:
  void add(int other) {
    const Pair pair(own_, disks_[other]);
    const Integer larger_by = disks_[other].radius - own_.radius;
    if (pair.squared == 0 && larger_by == 0) {
      circle_.twins.push_back(other);
    } else if (larger_by > 0 && pair.squared <= larger_by * larger_by) {
      circle_.holders.push_back(other);
    } else if (pair.spread >= 0 && pair.scale > 0) {
      const Crossing entry{normalised(pair.direction() - pair.half_width(), pair, true), other, true};
      const Crossing exit{normalised(pair.direction() + pair.half_width(), pair, false), other, false};
      if (compare(entry, exit) > 0) circle_.open.push_back(other);
      circle_.crossings.push_back(entry);
      circle_.crossings.push_back(exit);
    }
  }

  static double normalised(double angle, const Pair& pair, bool enters) {
    angle -= full_turn * std::floor(angle / full_turn);
    if (angle > sure_angle && angle < full_turn - sure_angle) return angle;
    const double from_axis = std::abs(angle < 1 ? angle : full_turn - angle);
    return pair.y(enters).sign() == CGAL::NEGATIVE ? full_turn - from_axis : from_axis;
  }

  [[nodiscard]] int compare(const Crossing& a, const Crossing& b) const {
    if (std::abs(a.angle - b.angle) > sure_angle) return a.angle < b.angle ? -1 : 1;
    const Pair first(own_, disks_[a.other]);
    const Pair second(own_, disks_[b.other]);
    // The two are close, so the coordinate that changes faster there is monotone between them.
    const double sine = std::sin(a.angle);
    const double cosine = std::cos(a.angle);
    if (std::abs(cosine) > std::abs(sine)) return (cosine > 0 ? 1 : -1) * first.y(a.enters).compare(second.y(b.enters));
    return (sine > 0 ? -1 : 1) * first.x(a.enters).compare(second.x(b.enters));
  }

  const std::vector<WholeDisk>& disks_;
  const WholeDisk& own_;
  Circle circle_;
};

}  // namespace

std::vector<Circle> walk_circles(const std::vector<Disk>& disks, const IntLists& neighbours, const Deadline& deadline) {
  const std::vector<WholeDisk> whole = in_common_units(disks);
  std::vector<Circle> circles;
  circles.reserve(disks.size());
  for (int disk = 0; disk < length(disks); ++disk) {
    deadline.check();
    circles.push_back(Walker(whole, disk).walk(neighbours[disk]));
  }
  return circles;
}

IntLists common_point_sets(const std::vector<Disk>& disks, bool maximal_only, const Deadline& deadline) {
  const std::vector<Circle> circles = walk_circles(disks, meeting_disks(disks, deadline), deadline);
  std::unordered_set<IntList, IntListHash> seen;
  IntLists sets;
  for (int disk = 0; disk < length(disks); ++disk) {
    deadline.check();
    const Circle& circle = circles[disk];
    IntList over{disk};
    for (const IntList* list : {&circle.holders, &circle.twins, &circle.open}) {
      over.insert(over.end(), list->begin(), list->end());
    }
    std::sort(over.begin(), over.end());
    if (circle.crossings.empty() && seen.insert(over).second) sets.push_back(over);
    for (int k = 0; k < length(circle.crossings); ++k) {
      const Crossing& crossing = circle.crossings[k];
      const auto place = over.begin() + sorted_position(over, crossing.other);
      crossing.enters ? over.insert(place, crossing.other) : over.erase(place);
      const bool peak = crossing.enters && !circle.crossings[(k + 1) % length(circle.crossings)].enters;
      if ((peak || !maximal_only) && seen.insert(over).second) sets.push_back(over);
    }
  }
  return maximal_only ? pick(sets, maximal_sets(sets, length(disks), deadline)) : sets;
}

}  // namespace geocut::geometry
