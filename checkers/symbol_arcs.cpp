#include "symbol_arcs.hpp"

#include <mpfr.h>

#include <set>

#include "base/errors.hpp"

namespace geocut::check {
namespace {

/// The angle of (x, the root of y_squared), in whole units and less than 2 of them off. Each of MPFR's steps is rounded
/// correctly to 128 bits, and relative errors in the two sides move an angle by no more than their sum.
std::int64_t angle_of(const Integer& x, const Integer& y_squared) {
  constexpr int bits = 128;
  mpfr_t across;
  mpfr_t up;
  mpfr_init2(across, bits);
  mpfr_init2(up, bits);
  mpfr_set_z(across, x.get_mpz_t(), MPFR_RNDN);
  mpfr_set_z(up, y_squared.get_mpz_t(), MPFR_RNDN);
  mpfr_sqrt(up, up, MPFR_RNDN);
  mpfr_atan2(up, up, across, MPFR_RNDN);
  mpfr_mul_2si(up, up, Arcs::angle_bits, MPFR_RNDN);
  const std::int64_t angle = mpfr_get_si(up, MPFR_RNDN);
  mpfr_clear(across);
  mpfr_clear(up);
  return angle;
}

}  // namespace

Arcs::Arcs(const Disks& disks) : plane(disks), angles(disks.size()), overlaps(disks.size()) {
  double entries = 0;
  for (int a = 0; a < size(); ++a) {
    for (const int b : plane.near(a, 2 * plane.r[a])) {
      const Integer reach = plane.r[a] + plane.r[b];
      if (std::pair(plane.r[b], b) >= std::pair(plane.r[a], a) || plane.squared(a, b) >= reach * reach) continue;
      overlaps[a].push_back(b);
      overlaps[b].push_back(a);
      if (++entries > 2e6) throw TooLarge("the symbols overlap too much to check");
    }
  }
  for (int disk = 0; disk < size(); ++disk) {
    std::ranges::sort(overlaps[disk]);
    cut_circle(disk);
    IntList twins = overlaps[disk];
    std::erase_if(twins, [&](int other) { return disks[other] != disks[disk]; });
    // Just inside an arc lie its disk, that disk's twins and all that cover it.
    for (const auto& [cover, angle] : angles[disk]) {
      IntList face = cover;
      for (const IntList& more : {IntList(), IntList{disk}, twins}) {
        face.insert(face.end(), more.begin(), more.end());
        sort_unique(face);
        if (face.size() > 1 && (faces.empty() || faces.back() != face)) faces.push_back(face);
      }
      entries += length(face);
      if (entries > 1e7) throw TooLarge("the symbols overlap too much to check");
    }
    for (const int other : overlaps[disk]) faces.push_back({std::min(disk, other), std::max(disk, other)});
  }
  sort_unique(faces);
}

void Arcs::cut_circle(int disk) {
  static const std::int64_t turn = 2 * angle_of(-1, 0);
  constexpr std::int64_t margin = 10;  // more than the errors of a middle, a half and a turn together
  const std::int64_t end = turn + margin;
  // Each event lets a disk begin or cease to cover the circle.
  std::vector<std::pair<std::int64_t, int>> events{{end, -1}};
  const Integer& r = plane.r[disk];
  for (const int other : overlaps[disk]) {
    const Integer squared = plane.squared(disk, other);
    const Integer& s = plane.r[other];
    if (squared <= (s - r) * (s - r)) {
      if (s > r) events.emplace_back(0, other);
      continue;
    }
    const Integer dy = plane.y[other] - plane.y[disk];
    const Integer along = squared + r * r - s * s;
    const std::int64_t middle = angle_of(plane.x[other] - plane.x[disk], dy * dy) * (dy < 0 ? -1 : 1);
    const std::int64_t half = angle_of(along, 4 * squared * r * r - along * along) - margin;
    for (const std::int64_t centre : {middle, middle + turn}) {
      const std::int64_t from = std::max<std::int64_t>(centre - half, 0);
      const std::int64_t to = std::min(centre + half, end);
      if (from < to) events.insert(events.end(), {{from, other}, {to, other}});
    }
  }
  std::ranges::sort(events);
  std::set<int> cover;
  std::int64_t reached = 0;
  for (const auto& [angle, other] : events) {
    if (angle > reached) angles[disk][{cover.begin(), cover.end()}] += angle - std::exchange(reached, angle);
    if (other >= 0 && cover.erase(other) == 0) cover.insert(other);
  }
}

}  // namespace geocut::check
