#pragma once

#include "certificate/check/derivation.hpp"
#include "symbol_arcs.hpp"

namespace geocut::check {

/// A variable for each face and each of its disks, which says that this disk lies above the face's others.
class BorderProgramme final : public proof::Programme {
 public:
  /// A key's first number. `one_top` has a face. `inherited` has a face, a part of it, and a disk of that part. `cycle`
  /// has a face, or -1 for stacking, and then disks that cannot each lie above the next.
  enum Kind { one_top, inherited, cycle };

  BorderProgramme(const Disks& disks, Drawing drawing);
  [[nodiscard]] proof::Row row(const IntList& key) const override;

  /// The number of a face, or -1.
  [[nodiscard]] int find(const IntList& disks) const;
  [[nodiscard]] int top(int face, int disk) const;

  Arcs arcs;

 private:
  Drawing drawing_;
  IntList first_;
};

}  // namespace geocut::check
