#include "io/spots.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "io/gdal.hpp"

namespace geocut::io {
namespace {

struct Part {
  void* shape = nullptr;
  double area = -1;
};

/// A square degree shrinks towards the poles. Coordinates that fit the globe are taken for degrees.
Part largest_part(const Gdal& gdal, void* shape) {
  if (gdal->dimension(shape) != 2 || gdal->is_empty(shape) != 0) return {};
  const std::string_view kind = gdal->geometry_name(shape);
  if (kind.starts_with("MULTI") || kind == "GEOMETRYCOLLECTION") {
    Part largest;
    for (int at = 0; at < gdal->part_count(shape); ++at) {
      if (const Part part = largest_part(gdal, gdal->part(shape, at)); part.area > largest.area) largest = part;
    }
    return largest;
  }
  std::array<double, 4> box{};
  gdal->envelope(shape, box.data());
  const auto [west, east, south, north] = box;
  const bool fits_globe = west >= -360 && east <= 360 && south >= -90 && north <= 90;
  return {shape, gdal->area(shape) * (fits_globe ? std::cos((south + north) * std::numbers::pi / 360) : 1)};
}

Spot spot_of_new(const Gdal& gdal, void* shape, Edition edition) {
  const Gdal::Owned owner(shape, gdal->destroy_geometry);
  if (!owner || Gdal::has_failed()) throw BadNumber("is a faulty polygon or other geometry");
  return spot_of(gdal, shape, edition);
}

}  // namespace

Spot spot_of(const Gdal& gdal, void* shape, Edition edition) {
  if (shape == nullptr || gdal->is_empty(shape) != 0) return {};
  if (gdal->dimension(shape) == 1) throw BadNumber("is a line, not a point or a polygon");
  if (gdal->dimension(shape) == 2) {
    void* const part = edition == Edition::first ? shape : largest_part(gdal, shape).shape;
    const Gdal::Owned inside(part == nullptr ? nullptr : gdal->point_inside(part), gdal->destroy_geometry);
    if (!inside || gdal->dimension(inside.get()) != 0) throw BadNumber("is a polygon with no point inside it");
    return {spot_of(gdal, inside.get(), edition).coordinates, true};
  }
  if (gdal->part_count(shape) > 1) throw BadNumber("holds several points, and a row has one position");
  if (gdal->part_count(shape) == 1) return spot_of(gdal, gdal->part(shape, 0), edition);
  // The shortest decimals that give these doubles, so that a file made from a table reads as that table does.
  return {{fmt::to_string(gdal->x(shape, 0)), fmt::to_string(gdal->y(shape, 0))},
          false,
          gdal->has_heights(shape) != 0 ? std::optional(gdal->z(shape, 0)) : std::nullopt};
}

Spot spot_in_polygon(std::string wkt, Edition edition) {
  const Gdal gdal("a polygon");
  char* text = wkt.data();
  void* shape = nullptr;
  gdal->geometry_from_wkt(&text, nullptr, &shape);
  return spot_of_new(gdal, shape, edition);
}

Spot spot_of_geojson(const std::string& geometry, Edition edition) {
  const Gdal gdal("a collection of geometries");
  return spot_of_new(gdal, gdal->geometry_from_json(geometry.c_str()), edition);
}

Spot spot_of_wkb(const std::string& digits, Edition edition) {
  const Gdal gdal("well-known binary");
  int size = 0;
  const Gdal::Owned bytes(gdal->bytes_of_hex(digits.c_str(), &size), gdal->release);
  void* shape = nullptr;
  gdal->geometry_from_wkb(bytes.get(), nullptr, &shape, size);
  return spot_of_new(gdal, shape, edition);
}

}  // namespace geocut::io
