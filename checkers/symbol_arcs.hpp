#pragma once

#include <map>

#include "certificate/check/plane.hpp"
#include "checks.hpp"

namespace geocut::check {

/// The circles of a symbol map, cut where they pass into other disks. Each shade is rounded inwards, so an arc may lack
/// a disk that covers it but never has one that does not.
struct Arcs {
  /// Angles are whole multiples of 2 to the minus this.
  static constexpr int angle_bits = 58;

  explicit Arcs(const Disks& disks);
  [[nodiscard]] int size() const { return plane.size(); }

  proof::Plane plane;
  /// For each disk, the angle of its circle that lies in each sorted set of other disks.
  std::vector<std::map<IntList, std::int64_t>> angles;
  /// For each disk, the sorted others whose interiors meet its own.
  IntLists overlaps;
  /// Sorted sets of two or more disks whose interiors have a common point, so that every drawing orders them.
  IntLists faces;

 private:
  void cut_circle(int disk);
};

}  // namespace geocut::check
