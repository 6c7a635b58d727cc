#pragma once

#include <array>

#include "io/read_table.hpp"
#include "io/source.hpp"

/// The formats that GDAL reads for us. All functions throw InputError.
namespace geocut::io {

/// The features of one layer, or of all folders of a KML file, or the rows of one sheet.
Table read_layer(Source& source, const TableRequest& request);

/// Lines in a coordinate system; that is empty where the file names none.
struct Linework {
  std::string system;
  std::vector<std::vector<std::array<double, 2>>> lines;
};
/// The lines and rings of each layer, or of the one asked for.
std::vector<Linework> read_linework(Source& source);

/// Refuses content with a PROJ string that names a file, such as a grid, which PROJ would open.
void check_names_no_file(std::string_view content, const std::string& name);

}  // namespace geocut::io
