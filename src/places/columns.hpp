#pragma once

#include "io/read_table.hpp"
#include "problem/problem.hpp"

/// Which columns of a table hold what, by the options or by their usual names.
namespace geocut {

/// Where a table has its positions, and how it writes them.
struct PositionColumns {
  enum class Cells { two, wkt, across_first, up_first };
  /// `unstated` leaves it to the numbers, or to the file's coordinate system.
  enum class Space { plane, degrees, unstated };

  io::Column across{};
  io::Column up{};  ///< the same column, unless there are two cells
  Space space = Space::plane;
  Cells cells = Cells::two;
};

/// What the readers need to find the header of a table of places.
io::TableRequest request_for_places(const Options& options);
/// Throws InputError, and warns where the choice is not clear.
PositionColumns position_columns(const io::Table& table, const Options& options, Words& warnings);

std::optional<io::Column> radius_column(const io::Table& table, const Options& options);
/// The usual names of a column that says how large a place is.
const Words& size_names();
std::optional<io::Column> name_column(const io::Table& table);

/// Whether the option `literal` is on.
bool reads_literally(const Options& options);
io::Edition edition_of(const Options& options);

}  // namespace geocut
