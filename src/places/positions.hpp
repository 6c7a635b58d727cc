#pragma once

#include "geometry/shapes.hpp"
#include "places/columns.hpp"

namespace geocut {

/// Rows that are left out, counted by cause.
class SkippedRows {
 public:
  void add(RowId row, const std::string& cause) { rows_[cause].push_back(row); }
  /// Those that are data with no position.
  [[nodiscard]] std::vector<RowId> unplaced() const;
  /// Lists, counts and warns of them.
  void report(const io::Table& table, Reading& reading) const;

 private:
  std::map<std::string, std::vector<RowId>> rows_;
};

/// Adds ascending rows to those that `reading` lists as skipped.
void list_as_skipped(const std::vector<RowId>& rows, Reading& reading);

/// The rows of a table that are places, with their coordinates as the file has them.
struct Positions {
  std::vector<RowId> rows;
  std::vector<geometry::Point> points;
  std::optional<RowId> row_of_units;
};

/// Passes over rows with no position, totals, notes, and a row of units. Any other fault is an InputError.
Positions read_positions(const io::Table& table, const PositionColumns& columns, const io::TableRequest& request,
                         SkippedRows& skipped, Words& warnings);

/// Drops the rows that have a value such as -9999 in place of their degrees.
void drop_sentinels(Positions& positions, SkippedRows& skipped);

/// Geocoders put what they cannot find at 0, 0. Drops such rows where they cannot be meant, and else warns. `reach` is
/// how near a true place may be, in the file's unit.
void drop_null_island(const io::Table& table, double reach, Positions& positions, SkippedRows& skipped,
                      Words& warnings);

}  // namespace geocut
