#pragma once

#include <optional>

#include "base/lists.hpp"
#include "geometry/shapes.hpp"
#include "io/json_fwd.hpp"
#include "io/table.hpp"

/// Each `objective` takes a question and a solution that anyone may have written, and throws WrongSolution unless that
/// answers it. A question only refers to an instance's data. Its `rows` are the file's, by which a solution names
/// things.
namespace geocut::verifier {

using Points = std::vector<geometry::Point>;
using Disks = std::vector<geometry::Disk>;
using RowIds = std::vector<RowId>;

struct ColoredDisk {
  int disk;
  int color;
};

struct DiskCover {
  const Points& points;
  const RowIds& point_rows;
  const Disks& disks;
  const RowIds& disk_rows;
  int colors;

  [[nodiscard]] double objective(const Json& solution) const;
  [[nodiscard]] std::vector<ColoredDisk> cover_in(const Json& solution) const;
};

/// A stretch of a circle, counter-clockwise, with 0 <= from < to <= 2 pi.
struct Stretch {
  double from;
  double to;
};

struct SymbolMap {
  const Disks& disks;
  const RowIds& rows;
  bool is_stacking;
  bool counts_least;  ///< the least border of a disk, and not the total

  /// Never above the true value, and within a relative 1e-10 of it.
  [[nodiscard]] double objective(const Json& solution) const;
  /// Of each disk. Both take either form of solution.
  [[nodiscard]] std::vector<std::vector<Stretch>> visible_border(const Json& solution) const;
  [[nodiscard]] std::vector<double> visible_lengths(const Json& solution) const;
};

struct MergeDisks {
  const Disks& disks;
  const RowIds& rows;
  int file_rows;  ///< with the skipped ones
  bool may_skip;

  [[nodiscard]] double objective(const Json& solution) const;
  /// For each kept disk the others that join it, ascending; nothing for the rest.
  [[nodiscard]] std::vector<std::optional<IntList>> members_in(const Json& solution) const;
};

struct ConvexPartition {
  const Points& points;
  const RowIds& rows;

  [[nodiscard]] double objective(const Json& solution) const;
};

struct Quadrangulation {
  const Points& points;
  const RowIds& rows;
  std::vector<bool> is_red;

  [[nodiscard]] double objective(const Json& solution) const;
  [[nodiscard]] std::vector<bool> flipped_in(const Json& solution) const;
};

struct Coarseness {
  const Points& points;
  const RowIds& rows;
  std::vector<bool> is_red;

  [[nodiscard]] double objective(const Json& solution) const;
};

struct Box {
  geometry::Point low;
  geometry::Point high;
};

struct RectPartition {
  const Points& points;
  const RowIds& rows;
  const IntList& inner;  ///< the points that are no corners of the box
  const Box& box;
  /// The sorted coordinates of the box and the points. A solution's number that rounds to the same double means one of
  /// these.
  const std::vector<Decimal>& xs;
  const std::vector<Decimal>& ys;

  [[nodiscard]] double objective(const Json& solution) const;
  [[nodiscard]] std::vector<Box> boxes_in(const Json& solution) const;
};

}  // namespace geocut::verifier
