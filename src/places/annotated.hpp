#pragma once

#include "places/places.hpp"

namespace geocut {

/// A column to add to a user's table. A cell is a number or a list of numbers, in JSON's notation, or empty.
struct AddedColumn {
  std::string name;
  Words cells;  ///< one for each of the rows written
};

Option table_option(const std::string& help);
/// Throws InputError if the option `table` asks for GeoJSON and the places are not in degrees.
void check_table_option(const Options& options, const Places& places);

/// Some rows of a table as they were read, with columns added: GeoJSON if `path` ends in .geojson or .json, else CSV. A
/// column of the input that has an added one's name gets `input_` before it.
std::string annotated_table(const Places& places, const std::vector<RowId>& rows, const std::vector<AddedColumn>& added,
                            const std::string& path);

}  // namespace geocut
