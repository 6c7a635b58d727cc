#pragma once

#include "base/lists.hpp"
#include "places/places.hpp"

/// Answers as tables in the input's coordinate system, or that of `table-crs`. The ending of the file's name chooses
/// GeoJSON (.geojson, .json), GeoPackage (.gpkg), or text with commas or tabs (.tsv).
namespace geocut {

/// A column to add to a user's table. A cell is a value in JSON's notation, or empty.
struct AddedColumn {
  std::string name;
  Words cells;  ///< one for each of the rows written
};

Option table_option(const std::string& help, const std::string& name = "table");
/// Throws InputError if the option asks for a file that cannot hold these places.
void check_table_option(const Options& options, const Places& places, Reading& reading,
                        const std::string& name = "table");

/// Some places of another file on the same plane.
struct OtherPlaces {
  const Places& file;
  IntList chosen;
};

std::vector<RowId> all_rows(const io::Table& table);
/// Some rows of a table as they were read, with columns added. A column of the input that has an added one's name gets
/// `input_` before it. `others` follow, with the columns that they had.
std::string annotated_table(const Places& places, const std::vector<RowId>& rows, const std::vector<AddedColumn>& added,
                            const std::string& path, const std::optional<OtherPlaces>& others = {});

/// A row for each polygon of the plane. One with fewer than three corners is a line or a point.
std::string shape_table(const Places& places, const std::vector<std::vector<geometry::Point>>& polygons,
                        const std::vector<AddedColumn>& columns, const std::string& path);
/// The same for polygons whose corners are places. Their number and their corners' rows come before `columns`.
std::string polygon_table(const Places& places, const IntLists& polygons, std::vector<AddedColumn> columns,
                          const std::string& path);

}  // namespace geocut
