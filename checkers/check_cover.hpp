#pragma once

#include "certificate/check/derivation.hpp"
#include "certificate/check/plane.hpp"
#include "checks.hpp"

namespace geocut::check {

/// A variable for each disk.
class CoverProgramme final : public proof::Programme {
 public:
  /// A key's first number. `covered` has a point. The others have disks: `clique` some that all meet, `uncolorable`
  /// some that have no colouring, and `wheel` the length of a rim, that rim, and its hubs.
  enum Kind { covered, clique, uncolorable, wheel };

  CoverProgramme(const Points& points, const Disks& disks, int colors);
  [[nodiscard]] proof::Row row(const IntList& key) const override;

 private:
  [[nodiscard]] bool meet(int a, int b) const;
  [[nodiscard]] bool can_color(const IntList& disks, int colors) const;

  proof::Plane plane_;  ///< the disks, and then the points
  int colors_;
  Integer largest_radius_;
};

}  // namespace geocut::check
