#pragma once

#include "color_check.hpp"
#include "milp/model.hpp"

namespace geocut::disk_cover {

/// A covering master without its geometry: choose the fewest columns that cover all rows and keep all limits.
struct SetCover {
  IntList disks;     ///< the disk of each column, sorted
  IntLists rows_of;  ///< for each column, sorted
  int row_count = 0;
  Limits limits;  ///< over columns

  [[nodiscard]] long entries() const;
  [[nodiscard]] IntLists limits_of_columns() const;
  [[nodiscard]] milp::Model model() const;
  friend auto operator<=>(const SetCover&, const SetCover&) = default;
};

/// A master as disks that can be taken for granted, and independent parts. The optimum is the same.
struct ReducedCover {
  bool infeasible = false;
  IntList forced;
  std::vector<SetCover> parts;
};

/// Takes disks that alone cover a point, and drops dominated points and disks, until nothing changes. A disk is
/// dominated by one that covers all its points and is in no further limit, so a disk comes back once a limit names its
/// rival.
ReducedCover reduce(SetCover cover, bool drop_disks, const Deadline& deadline);

}  // namespace geocut::disk_cover
