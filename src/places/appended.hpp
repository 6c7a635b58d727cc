#pragma once

#include "base/lists.hpp"
#include "places/own_columns.hpp"

namespace geocut {

/// Where a place of another file on the same plane lies, in the coordinates of `places`.
geometry::Vec position_in(const Places& places, const Places& others, int place);

/// Adds rows to the layer of `places` for the chosen places of another file, with all their columns. `written` has the
/// layer's coordinate system. The layer refers to all of these.
void append_places(io::Layer& layer, const Places& places, const Places& written, const Places& others,
                   const IntList& chosen, TableFormat format);

}  // namespace geocut
