#pragma once

#include "grid.hpp"

namespace geocut::rect_partition {

/// Some optimal partition has the `anchored` form: a crossing is one cut with two others that end on it, and every cut
/// has a point between its ends. docs/rect-partition.md has the proof.
enum class Form { any, anchored };

/// The rectangles of the grid that have no point inside and can be in a partition of that form.
class EmptyRectangles {
 public:
  EmptyRectangles(const Grid& grid, Form form)
      : grid_(grid), form_(form), on_column_(grid.xs.last() + 1), on_row_(grid.ys.last() + 1) {
    for (const auto [column, row] : grid.terminals) {
      on_column_[column].push_back(row);
      on_row_[row].push_back(column);
    }
  }

  /// Visits those with this lower left corner.
  template <class Visit>
  void from(Spot corner, Visit visit) const {
    int ceiling = grid_.ys.last();
    for (int right = corner.column + 1; right <= grid_.xs.last(); ++right) {
      for (int top = corner.row + 1; top <= ceiling; ++top) {
        const Rectangle rectangle{corner.column, corner.row, right, top};
        if (form_ == Form::any || can_be_anchored(rectangle)) visit(rectangle);
      }
      const IntList& stops = on_column_[right];
      if (const auto stop = std::upper_bound(stops.begin(), stops.end(), corner.row); stop != stops.end())
        ceiling = std::min(ceiling, *stop);
    }
  }

 private:
  /// A side whose line has all its points at or beyond a corner runs on past it. Two sides cannot both do so at one
  /// corner.
  [[nodiscard]] bool can_be_anchored(const Rectangle& r) const {
    const auto before = [](const IntList& points, int end) { return !points.empty() && points.back() <= end; };
    const auto after = [](const IntList& points, int end) { return !points.empty() && points.front() >= end; };
    return !(before(on_column_[r.left], r.bottom) && before(on_row_[r.bottom], r.left)) &&
           !(before(on_column_[r.right], r.bottom) && after(on_row_[r.bottom], r.right)) &&
           !(after(on_column_[r.left], r.top) && before(on_row_[r.top], r.left)) &&
           !(after(on_column_[r.right], r.top) && after(on_row_[r.top], r.right));
  }

  const Grid& grid_;
  Form form_;
  IntLists on_column_;  ///< the rows of a column's points, sorted
  IntLists on_row_;
};

}  // namespace geocut::rect_partition
