#pragma once

#include "places/positions.hpp"

/// Titles and further columns that change what a position means. Each is used, or named in a warning.
namespace geocut {

/// For degrees in two columns: minutes and seconds in columns of their own, and a hemisphere in a column or a title.
/// Returns whether any was used.
bool complete_degrees(const io::Table& table, const PositionColumns& columns, Positions& positions, Reading& reading);
/// For a column that names each row's zone or coordinate system.
void warn_of_systems_in_columns(const io::Table& table, const std::vector<RowId>& rows, bool has_system,
                                bool in_degrees, Words& warnings);

}  // namespace geocut
