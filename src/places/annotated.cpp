#include "places/annotated.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <set>

#include "base/errors.hpp"
#include "places/appended.hpp"
#include "places/way_back.hpp"

namespace geocut {
namespace {

using geometry::System;
using geometry::Vec;

/// Nothing for an ending that names another format. One such as that of a temporary file names none.
std::optional<TableFormat> format_named_by(const std::string& path) {
  const std::string typed = std::filesystem::path(path).extension();
  const std::string ending = lower_case(typed);
  if (ending == ".geojson" || ending == ".json") return TableFormat::geojson;
  if (ending == ".gpkg") return TableFormat::geopackage;
  if (ending == ".tsv") return TableFormat::tsv;
  const auto only_has = [&](int (*is_letter)(int)) {
    return typed.size() > 1 &&
           std::all_of(typed.begin() + 1, typed.end(), [&](unsigned char c) { return is_letter(c) != 0; });
  };
  const bool is_word = only_has(::islower) || only_has(::isupper);
  if (is_word && !contains({".csv", ".txt", ".dat", ".out", ".tmp"}, ending)) return std::nullopt;
  return TableFormat::csv;
}

/// Throws InputError, which starts with `subject`, unless the file can hold the places.
TableFormat format_for(const Places& places, const std::string& path, const std::string& subject) {
  const auto refuse = [&](const std::string& cause) { return InputError(subject + ": " + cause); };
  const std::optional<TableFormat> format = format_named_by(path);
  if (!format)
    throw refuse("geocut does not write the format that this ending names; take .csv, .tsv, .geojson or .gpkg");
  if (format == TableFormat::geojson) {
    const System* system = places.table_system ? places.table_system.get() : places.system.get();
    if (!places.projection)
      throw refuse("GeoJSON needs places in degrees, and the file has x and y; write a .csv or .gpkg, or give --crs");
    if (system != nullptr && system->kind() != System::Kind::wgs84 && system->epsg_code().empty())
      throw refuse("GeoJSON cannot name the system " + quote(system->name()) +
                   ", which has no EPSG code; write a .gpkg, or give --table-crs EPSG:4326");
  }
  return *format;
}

/// A copy with its coordinates in the system of the table, if that is another than the file's.
std::optional<Places> in_table_system(const Places& read) {
  if (!read.table_system) return std::nullopt;
  Places moved = read;
  moved.system = read.table_system->kind() == System::Kind::wgs84 ? nullptr : read.table_system;
  for (int at = 0; at < read.size(); ++at) moved.coordinates[at] = position_in(moved, read, at);
  return moved;
}

/// Puts fields into each feature, before its others or after them.
void add_fields(io::Layer& layer, bool in_front, const std::vector<io::Field>& fields,
                const std::function<std::vector<Json>(int, const io::Feature&)>& cells_of) {
  layer.fields.insert(in_front ? layer.fields.begin() : layer.fields.end(), fields.begin(), fields.end());
  if (layer.key && in_front) *layer.key += length(fields);
  layer.feature = [before = std::move(layer.feature), cells_of, in_front](int at) {
    io::Feature feature = before(at);
    const std::vector<Json> cells = cells_of(at, feature);
    feature.cells.insert(in_front ? feature.cells.begin() : feature.cells.end(), cells.begin(), cells.end());
    return feature;
  };
}

/// Renames the user's fields that have the name of one of ours, or of each other where the format forbids that.
void free_titles(io::Layer& layer, std::set<std::string> taken, TableFormat format) {
  const bool is_database = format == TableFormat::geopackage;
  std::map<std::string, int> uses;
  for (const io::Field& field : layer.fields) uses[field.name] = 0;
  for (int at = 0; at < length(layer.fields); ++at) {
    std::string& name = layer.fields[at].name;
    if (const std::string twin = name; !is_text(format) && ++uses[twin] > 1) {
      for (int number = 2; uses.contains(name); ++number) name = fmt::format("{}_{}", twin, number);
      uses[name] = 1;
    }
    if (is_database && name.empty()) name = fmt::format("field_{}", at + 1);
    const auto is_taken = [&] {
      return taken.contains(lower_case(name)) || (is_database && at != layer.key && name.starts_with("geocut_"));
    };
    if (is_taken()) {
      while (is_taken() || uses.contains(name)) name.insert(0, "input_");
    }
    if (is_database) taken.insert(lower_case(name));
  }
}

void add_answer(io::Layer& layer, const std::vector<AddedColumn>& added, TableFormat format) {
  // As text a number keeps all its digits.
  const auto value_of = [format](const std::string& cell) {
    if (cell.empty()) return Json();
    return is_text(format) && !cell.starts_with('"') ? Json(cell) : Json::parse(cell);
  };
  std::set<std::string> taken;
  std::vector<io::Field> fields;
  for (const AddedColumn& column : added) {
    taken.insert(column.name);
    io::Field& field = fields.emplace_back(io::Field{column.name});
    for (int at = 0; at < layer.size && format == TableFormat::geopackage; ++at)
      widen(field, value_of(column.cells[at]));
  }
  free_titles(layer, taken, format);
  add_fields(layer, false, fields, [&added, value_of](int at, const io::Feature& /*feature*/) {
    std::vector<Json> cells;
    for (const AddedColumn& column : added) cells.push_back(value_of(column.cells[at]));
    return cells;
  });
}

/// In a text file a geometry becomes the first two columns. A file that had its position in columns keeps those, and
/// gets two more if the table has another system.
void add_position_columns(io::Layer& layer, const Places& places) {
  const bool is_from_geometry = places.table.has_geometry();
  if (!is_from_geometry && !places.table_system) return;
  const bool in_degrees = places.projection && (!places.system || places.system->kind() == System::Kind::geographic);
  Words titles = in_degrees ? Words{"lon", "lat"} : Words{"x", "y"};
  for (std::string& title : titles) title.insert(0, is_from_geometry ? "" : "table_");
  for (io::Field& field : layer.fields)
    field.name.insert(0, contains(titles, io::column_key(field.name)) ? "input_" : "");
  std::vector<io::Field> fields{{titles[0]}, {titles[1]}};
  add_fields(layer, is_from_geometry, fields, [](int /*at*/, const io::Feature& feature) {
    if (feature.geometry.is_null()) return std::vector<Json>(2);
    const Json& at = feature.geometry["coordinates"];
    return std::vector<Json>{fmt::to_string(at[0].get<double>()), fmt::to_string(at[1].get<double>())};
  });
}

std::string layer_name(const std::string& path) {
  const std::string stem = std::filesystem::path(path).stem();
  // GeoPackage keeps these beginnings for itself.
  return stem.starts_with("gpkg") || stem.starts_with("sqlite_") || stem.starts_with("rtree_") ? "layer_" + stem : stem;
}

std::string file_of(const io::Layer& layer, const Places& places, const std::string& path, TableFormat format) {
  if (is_text(format)) return delimited_text(layer, format == TableFormat::tsv ? '\t' : ',');
  if (format == TableFormat::geojson) return geojson_of(layer, places.system ? places.system->epsg_code() : "");
  return geopackage_of(layer, places.system ? places.system->wkt() : (places.projection ? "EPSG:4326" : ""),
                       layer_name(path));
}

/// `dimension` is 0 for a point, 1 for lines and 2 for rings.
Json geometry_of(const Lines& parts, int dimension, bool is_multiple) {
  Json all = Json::array();
  for (const std::vector<Vec>& part : parts) {
    Json line = Json::array();
    for (const auto [x, y] : part) line.push_back({x, y});
    all.push_back(std::array{line[0], line, Json::array({line})}[dimension]);
  }
  return {{"type", std::string(is_multiple ? "Multi" : "") + std::array{"Point", "LineString", "Polygon"}[dimension]},
          {"coordinates", is_multiple ? all : all[0]}};
}

std::string wkt_of(const Lines& parts, int dimension) {
  Words texts;
  for (const std::vector<Vec>& part : parts) {
    Words pairs;
    for (const auto [x, y] : part) pairs.push_back(fmt::format("{} {}", x, y));
    texts.push_back(dimension == 2 ? "((" + join(pairs) + "))" : "(" + join(pairs) + ")");
  }
  const char* kind = std::array{"POINT", "LINESTRING", "POLYGON"}[dimension];
  return parts.size() > 1 ? fmt::format("MULTI{} ({})", kind, join(texts)) : fmt::format("{} {}", kind, texts[0]);
}

}  // namespace

Option table_option(const std::string& help, const std::string& name) {
  return {name, OptionType::text, OptionRole::output, "", help + ", as .csv, .tsv, .geojson or .gpkg"};
}

void check_table_option(const Options& options, const Places& places, Reading& reading, const std::string& name) {
  const std::string& path = options.text(name);
  const std::string subject = fmt::format("--{} {}", name, path);
  const TableFormat format = format_for(places, path, subject);
  // A missing GDAL should show now, and not after the solve.
  if (format == TableFormat::geopackage) io::require_geopackages(path);
  const System* system = places.table_system ? places.table_system.get() : places.system.get();
  if (format == TableFormat::geojson && system != nullptr && system->kind() != System::Kind::wgs84) {
    reading.warnings.push_back(fmt::format(
        "{}: GeoJSON in {} does not follow RFC 7946, and web maps misplace it; --table-crs EPSG:4326 writes degrees",
        subject, quote(system->name())));
  }
}

std::vector<RowId> all_rows(const io::Table& table) {
  std::vector<RowId> rows(table.size());
  for (int row = 0; row < table.size(); ++row) rows[row] = RowId{row};
  return rows;
}

std::string annotated_table(const Places& places, const std::vector<RowId>& rows, const std::vector<AddedColumn>& added,
                            const std::string& path, const std::optional<OtherPlaces>& others) {
  const TableFormat format = format_for(places, path, path);
  const std::optional<Places> moved = in_table_system(places);
  const Places& written = moved ? *moved : places;
  io::Layer layer = own_columns(written, rows, format);
  if (others) append_places(layer, places, written, others->file, others->chosen, format);
  if (is_text(format)) add_position_columns(layer, written);
  add_answer(layer, added, format);
  return file_of(layer, written, path, format);
}

std::string shape_table(const Places& places, const std::vector<std::vector<geometry::Point>>& polygons,
                        const std::vector<AddedColumn>& columns, const std::string& path) {
  const TableFormat format = format_for(places, path, path);
  const std::optional<Places> moved = in_table_system(places);
  const Places& written = moved ? *moved : places;
  const WayBack way_back(written);
  std::vector<Lines> outlines;
  for (const std::vector<geometry::Point>& corners : polygons) outlines.push_back(way_back.outline(corners));
  const bool are_rings = std::ranges::all_of(polygons, [](const auto& corners) { return corners.size() > 2; });
  const bool has_cuts = std::ranges::any_of(outlines, [](const Lines& parts) { return parts.size() > 1; });
  io::Layer layer{.shape = are_rings ? (has_cuts ? io::Shape::polygons : io::Shape::polygon) : io::Shape::any,
                  .size = length(polygons)};
  if (is_text(format)) layer.fields.push_back({"WKT"});
  const bool all_multiple = format == TableFormat::geopackage && layer.shape == io::Shape::polygons;
  layer.feature = [&](int at) {
    const int dimension = std::min(length(polygons[at]), 3) - 1;
    if (is_text(format)) return io::Feature{nullptr, std::vector<Json>(1, wkt_of(outlines[at], dimension))};
    return io::Feature{geometry_of(outlines[at], dimension, all_multiple || outlines[at].size() > 1)};
  };
  add_answer(layer, columns, format);
  return file_of(layer, written, path, format);
}

std::string polygon_table(const Places& places, const IntLists& polygons, std::vector<AddedColumn> columns,
                          const std::string& path) {
  columns.insert(columns.begin(), {{"polygon", {}}, {"corners", {}}});
  std::vector<std::vector<geometry::Point>> shapes;
  for (const IntList& corners : polygons) {
    columns[0].cells.push_back(std::to_string(shapes.size()));
    columns[1].cells.push_back(Json(pick(places.rows, corners)).dump());
    shapes.push_back(pick(places.points, corners));
  }
  return shape_table(places, shapes, columns, path);
}

}  // namespace geocut
