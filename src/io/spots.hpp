#pragma once

#include "io/coordinates.hpp"

/// The one position that a geometry stands for, through GDAL. Each throws BadNumber for a line, for several points and
/// for a faulty geometry.
namespace geocut::io {

class Gdal;

Spot spot_of(const Gdal& gdal, void* shape, Edition edition);
Spot spot_in_polygon(std::string wkt, Edition edition);
Spot spot_of_geojson(const std::string& geometry, Edition edition);
/// Well-known binary in hexadecimal digits, with no SRID.
Spot spot_of_wkb(const std::string& digits, Edition edition);

}  // namespace geocut::io
