#pragma once

#include <functional>
#include <optional>

#include "io/field.hpp"
#include "io/json.hpp"

/// Tables to write, and their formats. All functions throw InputError.
namespace geocut::io {

struct Feature {
  Json geometry{};  ///< as in GeoJSON, or null
  /// One for each field. A discarded value is a property that this feature lacks.
  std::vector<Json> cells{};
  Json members = Json::object();  ///< the others that it had in GeoJSON
};

/// The numbers are those of well-known binary.
enum class Shape { any = 0, point = 1, polygon = 3, polygons = 6 };

struct Layer {
  std::vector<Field> fields{};
  std::optional<int> key{};  ///< the field of the primary key
  Shape shape = Shape::point;
  bool has_heights = false;
  Json members = Json::object();  ///< the others that it had in GeoJSON
  int size = 0;
  /// Features are made one at a time, since a million of them would take gigabytes.
  std::function<Feature(int)> feature{};
};

/// Makes the field's type wide enough for the value.
void widen(Field& field, const Json& value);
/// A string as it is, nothing for null, and any other value in JSON's notation.
std::string cell_text(const Json& value);

/// The cells alone.
std::string delimited_text(const Layer& layer, char separator);
/// An empty code stands for degrees on WGS 84.
std::string geojson_of(const Layer& layer, const std::string& epsg_code);
/// An empty `system` is a bare plane.
std::string geopackage_of(const Layer& layer, const std::string& system, const std::string& name);

/// Throws unless GDAL is there.
void require_geopackages(const std::string& path);
/// Throws if the file is a GeoPackage, or another database, with anything in it but one answer of ours.
void check_holds_nothing_else(const std::string& path);

}  // namespace geocut::io
