#pragma once

#include "io/layer.hpp"
#include "places/places.hpp"

namespace geocut {

enum class TableFormat { csv, tsv, geojson, geopackage };
constexpr bool is_text(TableFormat format) { return format == TableFormat::csv || format == TableFormat::tsv; }

/// Some rows with the user's own columns, each with the type and the value that it came with. The position is in the
/// geometry and in no column, unless the user had it in one. The layer refers to the places.
io::Layer own_columns(const Places& places, const std::vector<RowId>& rows, TableFormat format);

}  // namespace geocut
