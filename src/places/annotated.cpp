#include "places/annotated.hpp"

#include <fmt/format.h>

#include <set>

#include "base/errors.hpp"
#include "base/lists.hpp"
#include "io/escape.hpp"
#include "io/gis.hpp"
#include "io/json.hpp"

namespace geocut {
namespace {

using geometry::Vec;

enum class TableFormat { csv, geojson, geopackage };

TableFormat table_format(const std::string& path) {
  const std::string name = lower_case(path);
  if (name.ends_with(".geojson") || name.ends_with(".json")) return TableFormat::geojson;
  return name.ends_with(".gpkg") ? TableFormat::geopackage : TableFormat::csv;
}

/// Titles that differ from the added ones, and in a GeoPackage from each other, in any letter case.
class FreeTitles {
 public:
  FreeTitles(const std::vector<AddedColumn>& added, bool distinct) : distinct_(distinct) {
    for (const AddedColumn& column : added) taken_.insert(column.name);
  }

  const std::string& operator()(const std::string& title) {
    const auto [entry, is_new] = chosen_.try_emplace(title, title);
    if (!is_new) return entry->second;
    while (taken_.contains(lower_case(entry->second))) entry->second.insert(0, "input_");
    if (distinct_) taken_.insert(lower_case(entry->second));
    return entry->second;
  }

 private:
  bool distinct_;
  std::set<std::string> taken_;
  std::map<std::string, std::string> chosen_;
};

/// A column counts as numbers if its cells do for all places. Postal codes with a zero in front do not.
std::vector<bool> numeric_columns(const Places& places) {
  const io::Table& table = places.table;
  std::vector<bool> numeric(table.header().size(), true);
  for (int column = 0; column < length(numeric); ++column) {
    for (int at = 0; at < places.size() && numeric[column]; ++at) {
      const RowId row = places.rows[at];
      const std::string_view text = table.text(row, io::Column{column});
      const bool padded = text.size() > 1 && text[0] == '0' && text[1] >= '0' && text[1] <= '9';
      numeric[column] =
          table.missing(row, io::Column{column}) || (!padded && table.try_decimal(row, io::Column{column}));
    }
  }
  return numeric;
}

/// Numbers lose their local notation, so that any program reads them.
std::string cell_text(const io::Table& table, RowId row, int column, bool numeric) {
  const std::string text(table.text(row, io::Column{column}));
  const std::optional<Decimal> value = numeric ? table.try_decimal(row, io::Column{column}) : std::nullopt;
  return value && to_real(text) != value->approx() ? value->text() : text;
}

/// A geometry's coordinates are x and y unless they are degrees.
Words titles_of(const Places& places) {
  Words titles = places.table.header();
  const bool in_degrees =
      places.projection && (!places.system || places.system->kind() == geometry::System::Kind::geographic);
  if (!places.table.has_geometry() || places.columns.across != io::Column{0} || in_degrees) return titles;
  for (std::string& title : titles) title.insert(0, contains({"x", "y"}, io::column_key(title)) ? "input_" : "");
  titles[0] = "x";
  titles[1] = "y";
  return titles;
}

void append_added(const std::vector<AddedColumn>& added, int at, Words& cells) {
  for (const AddedColumn& column : added) {
    const std::string& cell = at < 0 ? column.name : column.cells[at];
    cells.push_back(cell.starts_with('"') ? Json::parse(cell).get<std::string>() : cell);
  }
}

std::string as_csv(const Places& places, const std::vector<RowId>& rows, const std::vector<AddedColumn>& added) {
  const std::vector<bool> numeric = numeric_columns(places);
  FreeTitles free_title(added, false);
  Words cells;
  for (const std::string& title : titles_of(places)) cells.push_back(free_title(title));
  append_added(added, -1, cells);
  std::string text = io::csv_line(cells);
  for (int at = 0; at < length(rows); ++at) {
    cells.clear();
    for (int column = 0; column < length(numeric); ++column)
      cells.push_back(cell_text(places.table, rows[at], column, numeric[column]));
    append_added(added, at, cells);
    text += io::csv_line(cells);
  }
  return text;
}

Json feature_of(Json shape, Json properties, const std::vector<AddedColumn>& added, int at) {
  for (const AddedColumn& column : added)
    properties[column.name] = column.cells[at].empty() ? Json() : Json::parse(column.cells[at]);
  return {{"type", "Feature"}, {"geometry", std::move(shape)}, {"properties", std::move(properties)}};
}

Json point_of(const Places& places, RowId row) {
  const auto found = std::lower_bound(places.rows.begin(), places.rows.end(), row);
  if (found == places.rows.end() || *found != row) return nullptr;
  const Vec at = places.coordinates[found - places.rows.begin()];
  return {{"type", "Point"},
          {"coordinates", {places.projection && !places.system ? std::remainder(at.x, 360) : at.x, at.y}}};
}

Json properties_of(const Places& places, RowId row, const std::vector<bool>& numeric) {
  Json properties = Json::object();
  for (int column = places.table.has_geometry() ? 2 : 0; column < length(numeric); ++column) {
    const std::string text = cell_text(places.table, row, column, numeric[column]);
    properties[places.table.header()[column]] =
        numeric[column] ? io::json_number(to_real(text).value_or(infinity)) : Json(text);
  }
  return properties;
}

/// GeoJSON that was read goes back with all its members, such as ids and nested properties.
Json as_collection(const Places& places, const std::vector<RowId>& rows, const std::vector<AddedColumn>& added,
                   bool distinct) {
  Json collection =
      places.table.format() == io::Format::geojson ? Json::parse(places.table.json_source) : Json::object();
  Json read = std::move(collection["features"]);
  const std::vector<bool> numeric = numeric_columns(places);
  FreeTitles free_title(added, distinct);
  Json features = Json::array();
  for (int at = 0; at < length(rows); ++at) {
    const bool was_read = number(rows[at]) < length(read);
    Json feature = was_read ? std::move(read[number(rows[at])]) : Json::object();
    const Json own = was_read ? feature["properties"] : properties_of(places, rows[at], numeric);
    Json properties = Json::object();
    for (const auto& property : own.items()) properties[free_title(property.key())] = property.value();
    const bool is_point = feature["geometry"].is_object() && feature["geometry"].value("type", Json()) == "Point";
    feature.update(
        feature_of(is_point ? feature["geometry"] : point_of(places, rows[at]), std::move(properties), added, at));
    features.push_back(std::move(feature));
  }
  collection["features"] = std::move(features);
  return collection;
}

std::string layer_name(const std::string& path) {
  const std::string stem = std::filesystem::path(path).stem();
  // GeoPackage keeps these beginnings for itself.
  return stem.starts_with("gpkg") || stem.starts_with("sqlite_") ? "layer_" + stem : stem;
}

std::string file_of(Json features, const Places& places, const std::string& path) {
  Json collection{{"type", "FeatureCollection"}};
  if (table_format(path) == TableFormat::geopackage) {
    collection["features"] = std::move(features["features"]);
    const std::string system = places.system ? places.system->wkt() : (places.projection ? "EPSG:4326" : "");
    return io::geopackage_of(collection.dump(), system, layer_name(path));
  }
  if (places.system) {
    features.erase("crs");
    collection["crs"] = {{"type", "name"},
                         {"properties", {{"name", "urn:ogc:def:crs:EPSG::" + places.system->epsg_code()}}}};
  }
  for (const auto& member : features.items()) collection[member.key()] = std::move(member.value());
  return io::json_text(collection);
}

/// Takes the corners of polygons from the plane back to the file's coordinates.
class WayBack {
 public:
  explicit WayBack(const Places& places) : places_(places) {
    Vec sum;
    for (int at = 0; at < places.size(); ++at) {
      const Vec point = places.points[at].approx();
      original_.emplace(places.points[at], places.coordinates[at]);
      sum = {sum.x + point.x / places.size(), sum.y + point.y / places.size()};
      tolerance_ = std::max(tolerance_, 1e-8 * squared_distance(point, places.points[0].approx()));
    }
    if (!places.projection || (places.system && places.system->kind() != geometry::System::Kind::geographic)) return;
    const double first = places.coordinates[0].x;
    middle_ = first + std::remainder(places.in_file(sum).value_or(Vec()).x - first, 360);
  }

  [[nodiscard]] std::vector<Vec> outline(const std::vector<geometry::Point>& corners) const {
    std::vector<Vec> line;
    for (int at = 0; at < length(corners); ++at) {
      const geometry::Point& next = corners[(at + 1) % corners.size()];
      line.push_back(corner(corners[at]));
      if (places_.projection && (at == 0 || corners.size() > 2))
        bend(corners[at].approx(), next.approx(), corner(corners[at]), corner(next), 0, line);
    }
    if (corners.size() > 2) line.push_back(line.front());
    return line;
  }

 private:
  /// Longitudes run on across the date line, so that a polygon there stays whole.
  [[nodiscard]] Vec unbroken(Vec at) const {
    return {middle_ ? at.x - 360 * std::round((at.x - *middle_) / 360) : at.x, at.y};
  }

  [[nodiscard]] Vec corner(const geometry::Point& point) const {
    const auto found = original_.find(point);
    const std::optional<Vec> at = found == original_.end() ? places_.in_file(point.approx()) : found->second;
    if (!at) throw InputError("--table: a corner lies off the globe; take another --projection");
    return unbroken(*at);
  }

  [[nodiscard]] std::optional<Vec> on_plane(Vec at) const {
    const auto place = places_.system ? places_.system->to_degrees(at) : geometry::LonLat{at.x, at.y};
    return place ? places_.projection->forward(*place) : std::nullopt;
  }

  /// A straight side of the plane is a curve in the file's system, so it is halved until chords follow it.
  void bend(Vec from, Vec to, Vec start, Vec end, int depth, std::vector<Vec>& line) const {
    const Vec half{(from.x + to.x) / 2, (from.y + to.y) / 2};
    const std::optional<Vec> chord = on_plane({(start.x + end.x) / 2, (start.y + end.y) / 2});
    const std::optional<Vec> middle = places_.in_file(half);
    if (depth == 8 || !middle || (chord && squared_distance(*chord, half) <= std::max(tolerance_, 1e-4))) return;
    bend(from, half, start, unbroken(*middle), depth + 1, line);
    line.push_back(unbroken(*middle));
    bend(half, to, unbroken(*middle), end, depth + 1, line);
  }

  const Places& places_;
  std::map<geometry::Point, Vec> original_;
  double tolerance_ = 0;  ///< squared: a ten-thousandth of the map
  std::optional<double> middle_;
};

}  // namespace

Option table_option(const std::string& help, const std::string& name) {
  return {name, OptionType::text, OptionRole::output, "", help + ", as .csv, .geojson or .gpkg"};
}

void check_table_option(const Options& options, const Places& places, const std::string& name) {
  const std::string& path = options.text(name);
  const auto refuse = [&](const std::string& cause) {
    throw InputError(fmt::format("--{} {}: {}", name, path, cause));
  };
  if (table_format(path) == TableFormat::geojson) {
    if (!places.projection)
      refuse("GeoJSON needs places in degrees, and the file has x and y; write a .csv or .gpkg, or give --crs");
    if (places.system && places.system->epsg_code().empty())
      refuse("GeoJSON cannot name the system " + quote(places.system->name()) +
             ", which has no EPSG code; write a .gpkg");
  }
  if (table_format(path) != TableFormat::geopackage) return;
  for (const std::string& layer : io::layers_in_geopackage(path)) {
    if (layer != layer_name(path)) refuse("writing it would lose its layer " + quote(layer) + "; take another file");
  }
}

std::vector<RowId> all_rows(const io::Table& table) {
  std::vector<RowId> rows(table.size());
  for (int row = 0; row < table.size(); ++row) rows[row] = RowId{row};
  return rows;
}

std::string annotated_table(const Places& places, const std::vector<RowId>& rows, const std::vector<AddedColumn>& added,
                            const std::string& path) {
  if (table_format(path) == TableFormat::csv) return as_csv(places, rows, added);
  return file_of(as_collection(places, rows, added, table_format(path) == TableFormat::geopackage), places, path);
}

void append_place(Places& places, const Places& other, int place) {
  using enum PositionColumns::Cells;
  const bool same_system = !places.system && !other.system && places.stretch == other.stretch;
  const Vec at = same_system ? other.coordinates[place] : places.in_file(other.points[place].approx()).value_or(Vec());
  Words cells(places.table.header().size());
  const auto cell = [&](io::Column column) -> std::string& { return cells[static_cast<int>(column)]; };
  if (const auto [own, theirs] = std::pair(places.look.names, name_column(other.table)); own && theirs)
    cell(*own) = other.table.text(other.rows[place], *theirs);
  const auto [across, up, space, notation] = places.columns;
  cell(across) = fmt::to_string(at.x);
  cell(up) = fmt::to_string(at.y);
  if (notation == wkt) cell(up) = fmt::format("POINT ({} {})", at.x, at.y);
  if (notation == across_first) cell(up) = fmt::format("{}, {}", at.x, at.y);
  if (notation == up_first) cell(up) = fmt::format("{}, {}", at.y, at.x);
  places.rows.push_back(RowId{places.table.size()});
  places.coordinates.push_back(at);
  places.table.add_row(cells, 0);
}

std::string shape_table(const Places& places, const std::vector<std::vector<geometry::Point>>& polygons,
                        const std::vector<AddedColumn>& columns, const std::string& path) {
  const WayBack way_back(places);
  Words cells{"WKT"};
  append_added(columns, -1, cells);
  std::string text = io::csv_line(cells);
  Json features = Json::array();
  for (int at = 0; at < length(polygons); ++at) {
    const int dimension = std::min(length(polygons[at]), 3) - 1;
    Json line = Json::array();
    Words pairs;
    for (const auto [x, y] : way_back.outline(polygons[at])) {
      line.push_back({x, y});
      pairs.push_back(fmt::format("{} {}", x, y));
    }
    if (table_format(path) == TableFormat::csv) {
      cells = {std::array{"POINT (", "LINESTRING (", "POLYGON (("}[dimension] + join(pairs) +
               (dimension == 2 ? "))" : ")")};
      append_added(columns, at, cells);
      text += io::csv_line(cells);
    } else {
      const Json shape{{"type", std::array{"Point", "LineString", "Polygon"}[dimension]},
                       {"coordinates", std::array{line[0], line, Json::array({line})}[dimension]}};
      features.push_back(feature_of(shape, Json::object(), columns, at));
    }
  }
  return table_format(path) == TableFormat::csv ? text : file_of({{"features", std::move(features)}}, places, path);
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
