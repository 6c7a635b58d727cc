#include "io/gis.hpp"

#include <fmt/format.h>

#include "base/lists.hpp"
#include "io/encoding.hpp"
#include "io/files.hpp"
#include "io/gdal.hpp"
#include "io/json.hpp"
#include "io/spots.hpp"
#include "io/workbook.hpp"

namespace geocut::io {
namespace {

using Handle = GdalCalls::Handle;

/// A source, opened by the one driver of its kind.
class Dataset {
 public:
  explicit Dataset(Source& source) : gdal(source.name), source_(source), dataset_(open()) {}

  [[nodiscard]] bool is_workbook() const { return source_.kind == SourceKind::xlsx || source_.kind == SourceKind::ods; }

  [[nodiscard]] std::vector<Handle> all_layers() const {
    std::vector<Handle> layers(gdal->layer_count(dataset_.get()));
    for (int at = 0; at < length(layers); ++at) layers[at] = gdal->layer(dataset_.get(), at);
    return layers;
  }

  /// The one asked for. Else those with geometry, since a GeoPackage also keeps styles as a table.
  [[nodiscard]] std::vector<Handle> layers() const {
    constexpr int no_geometry = 100;
    const std::vector<Handle> all = all_layers();
    std::vector<Handle> found = all;
    std::erase_if(found, [&](Handle layer) {
      if (!source_.layer.empty()) return folded(gdal->layer_name(layer)) != folded(source_.layer);
      return is_workbook() ? gdal->field_count(gdal->layer_fields(layer)) == 0
                           : gdal->layer_geometry(layer) == no_geometry;
    });
    if (found.empty() && !source_.layer.empty())
      gdal.fail("it has no layer " + quote(source_.layer) + ", only " + names(all));
    if (all.empty()) gdal.fail("it has no layer");
    return found.empty() ? all : found;
  }

  /// The layers that hold the places: one, or the folders of a KML file.
  [[nodiscard]] std::vector<Handle> layers_of_places() const {
    constexpr int point = 1;
    std::vector<Handle> found = layers();
    if (found.size() == 1 || source_.kind == SourceKind::kml) return found;
    if (source_.kind != SourceKind::gpx) gdal.fail("choose one of its layers with --layer: " + names(found));
    // Waypoints come first, and then the points of routes and of tracks.
    for (Handle layer : found) {
      if (gdal->layer_geometry(layer) == point && gdal->feature_count(layer, 1) > 0) return {layer};
    }
    return {found[0]};
  }

  [[nodiscard]] std::string names(const std::vector<Handle>& some) const {
    Words quoted;
    for (Handle layer : some) quoted.push_back(quote(gdal->layer_name(layer)));
    return join(quoted);
  }

  [[nodiscard]] std::string system_of(Handle layer) const {
    Handle system = gdal->layer_system(layer);
    if (system == nullptr && source_.beside.contains(".prj") && !trim(source_.beside[".prj"]).empty())
      gdal.fail("its .prj file holds no coordinate system that can be read");
    if (system == nullptr) return "";
    char* wkt = nullptr;
    const std::array<const char*, 3> format{"FORMAT=WKT2_2018", "MULTILINE=NO", nullptr};
    gdal->system_as_wkt(system, &wkt, format.data());
    const Gdal::Owned owner(wkt, gdal->release);
    // A GeoPackage must name a system, and has two that stand for none.
    return wkt == nullptr || std::string_view(wkt).substr(0, 24).find("[\"Undefined ") != std::string_view::npos ? ""
                                                                                                                 : wkt;
  }

  /// Calls `visit` for each feature, as long as it returns true.
  void for_features(Handle layer, const std::function<bool(Handle)>& visit) const {
    while (const Gdal::Owned feature{gdal->next_feature(layer), gdal->destroy_feature}) {
      if (!visit(feature.get())) break;
    }
    gdal.check("it is damaged or cut short");
  }

  Gdal gdal;

 private:
  Gdal::Owned open() {
    static const std::map<SourceKind, std::pair<const char*, const char*>> drivers{
        {SourceKind::geopackage, {"GPKG", "layer.gpkg"}},
        {SourceKind::shapefile, {"ESRI Shapefile", "layer.shp"}},
        {SourceKind::flatgeobuf, {"FlatGeobuf", "layer.fgb"}},
        {SourceKind::kml, {"LIBKML", "layer.kml"}},
        {SourceKind::gpx, {"GPX", "layer.gpx"}},
        {SourceKind::esri_json, {"ESRIJSON", "layer.json"}},
        {SourceKind::topojson, {"TopoJSON", "layer.topojson"}},
        {SourceKind::xlsx, {"XLSX", "layer.xlsx"}},
        {SourceKind::ods, {"ODS", "layer.ods"}}};
    if (source_.kind == SourceKind::shapefile) {
      for (const char* ending : {".shx", ".dbf"}) {
        if (!source_.beside.contains(ending)) gdal.fail(fmt::format("a shapefile needs its {} file beside it", ending));
      }
      source_.layer.clear();
    }
    check_names_no_file(source_.bytes, source_.name);
    if (source_.beside.contains(".prj")) check_names_no_file(source_.beside[".prj"], source_.name);
    for (auto& [ending, bytes] : source_.beside) gdal.show("layer" + ending, bytes);
    const auto [driver, file] = drivers.at(source_.kind);
    return gdal.open(gdal.show(file, source_.bytes), driver);
  }

  Source& source_;
  Gdal::Owned dataset_;
};

std::vector<Field> fields_of(const Gdal& gdal, Handle layer) {
  std::vector<Field> fields;
  for (int at = 0; at < gdal->field_count(gdal->layer_fields(layer)); ++at) {
    Handle field = gdal->field(gdal->layer_fields(layer), at);
    fields.push_back({as_utf8(gdal->field_name(field)), FieldType{gdal->field_type(field)},
                      FieldSubtype{gdal->field_subtype(field)}, gdal->field_width(field)});
  }
  return fields;
}

/// An attribute as text, with a list in JSON's notation.
std::string attribute_of(const Gdal& gdal, Handle feature, int at, FieldType type) {
  using enum FieldType;
  if (type == real) return fmt::to_string(gdal->real_value(feature, at));
  if (type == texts) {
    Words items;
    for (char** item = gdal->text_values(feature, at); item != nullptr && *item != nullptr; ++item)
      items.push_back(as_utf8(*item));
    return Json(items).dump();
  }
  std::string value = gdal->text_value(feature, at);
  if (type != integers && type != long_integers && type != reals) return value;
  // GDAL writes (3:1,2,3).
  const std::size_t first = value.find(':') + 1;
  return "[" + value.substr(first, value.size() - 1 - first) + "]";
}

void count_size(const Words& cells, std::size_t& bytes, const Gdal& gdal) {
  for (const std::string& cell : cells) bytes += cell.size() + 1;
  if (bytes > max_file_bytes)
    gdal.fail(fmt::format("as a table, it is larger than the limit of {} MB", max_file_bytes >> 20U));
}

/// A sheet has titles, notes and totals as a text file has, so it is read as one. Its rows keep their numbers.
Table read_sheet(const Dataset& dataset, Handle sheet, const std::string& name, const TableRequest& request) {
  const Gdal& gdal = dataset.gdal;
  const std::vector<Field> fields = fields_of(gdal, sheet);
  std::string text;
  std::vector<bool> is_number;
  std::size_t bytes = 0;
  dataset.for_features(sheet, [&](Handle row) {
    Words cells(fields.size());
    for (int at = 0; at < length(fields); ++at) {
      const std::string marked = gdal->has_value(row, at) == 0 ? "" : attribute_of(gdal, row, at, fields[at].type);
      std::string cell = as_utf8(std::string(trim(replace_all(marked, text_mark, ""))));
      const std::optional<double> value = to_real(cell);
      is_number.push_back(value && marked.find(text_mark) == std::string::npos);
      // GDAL writes a date as 2020/01/31.
      const bool is_date =
          marked.find(text_mark) == std::string::npos && cell.size() >= 10 && cell[4] == '/' && cell[7] == '/';
      if (is_date && request.edition >= Edition::second) cell[4] = cell[7] = '-';
      // A spreadsheet shows 15 digits, and may store 0.1 as 0.10000000000000001.
      const bool rounds = is_number.back() || (value && request.edition == Edition::first);
      if (rounds && cell.size() > 16 && cell.find('.') != std::string::npos) cell = fmt::format("{:.15g}", *value);
      cells[at] = '"' + replace_all(replace_all(replace_all(cell, "\"", "\"\""), "\n", " "), "\r", "") + '"';
    }
    count_size(cells, bytes, gdal);
    text += join(cells, "\t") + "\n";
    return true;
  });
  Table table = parse_table(std::move(text), name, request);
  if (request.edition >= Edition::second) {
    table.settle_cell_types(
        [&](long line, int column) {
          return column < length(fields) && is_number.at((line - 1) * fields.size() + column);
        },
        request.decimal);
  }
  return table;
}

/// Gathers the features of some layers in one table, with a column for each name of a field.
class FeatureReader {
 public:
  FeatureReader(const Dataset& dataset, const std::string& name, const TableRequest& request)
      : dataset_(dataset), gdal_(dataset.gdal), request_(request), table_(Table::of_features(name, {})) {}

  Table read(const std::vector<Handle>& layers) {
    std::vector<Field> fields;
    IntLists columns;
    for (Handle layer : layers) columns.push_back(join_fields(fields_of(gdal_, layer), fields));
    Words titles;
    for (const Field& field : fields) titles.push_back(field.name);
    table_ = Table::of_features(table_.name(), titles);
    table_.declared.fields = fields;
    table_.declared.key_name = as_utf8(gdal_->key_name(layers[0]));
    table_.system = dataset_.system_of(layers[0]);
    for (int at = 0; at < length(layers) && table_.size() < request_.first; ++at) {
      const std::vector<Field> own = fields_of(gdal_, layers[at]);
      dataset_.for_features(layers[at], [&](Handle feature) {
        add(feature, layers.size() > 1 ? table_.size() + 1 : gdal_->feature_id(feature), own, columns[at]);
        return table_.size() < request_.first;
      });
    }
    if (table_.size() == 0) table_.fail_at_header("the layer has no features");
    if (is_garbled_) table_.warnings.push_back(encoding_warning(table_.name(), "windows-1252"));
    return std::move(table_);
  }

 private:
  static constexpr int position_cells = 2;

  /// The table's column for each of `own`.
  static IntList join_fields(const std::vector<Field>& own, std::vector<Field>& all) {
    const int known = length(all);
    IntList columns;
    for (const Field& field : own) {
      int at =
          static_cast<int>(std::ranges::find(all.begin(), all.begin() + known, field.name, &Field::name) - all.begin());
      if (at == known) {
        at = length(all);
        all.push_back(field);
      }
      if (all[at].type != field.type) all[at] = {field.name, FieldType::text};
      columns.push_back(position_cells + at);
    }
    return columns;
  }

  void add_position(Handle feature, long id) {
    try {
      Spot spot = spot_of(gdal_, gdal_->geometry(feature), request_.edition);
      table_.polygons += spot.is_polygon ? 1 : 0;
      std::ranges::move(spot.coordinates, cells_.begin());
      if (!spot.height) return;
      table_.declared.heights.resize(table_.size(), NAN);
      table_.declared.heights.push_back(*spot.height);
    } catch (const BadNumber& cause) {
      throw InputError(fmt::format("{}: feature {} {}", table_.name(), id, cause.what()));
    }
  }

  void add(Handle feature, long id, const std::vector<Field>& fields, const IntList& columns) {
    cells_.assign(table_.header().size(), "");
    add_position(feature, id);
    for (int at = 0; at < length(fields); ++at) {
      if (gdal_->has_value(feature, at) == 0) continue;
      std::string value = attribute_of(gdal_, feature, at, fields[at].type);
      const std::size_t stored_size = value.size();
      value = as_utf8(std::move(value));
      is_garbled_ = is_garbled_ || value.size() != stored_size;
      cells_[columns[at]] = trim(value);
      if (value.empty() || cells_[columns[at]].size() != value.size())
        table_.declared.untrimmed[{RowId{table_.size()}, Column{columns[at]}}] = value;
    }
    if (!table_.declared.key_name.empty()) table_.declared.keys.push_back(id);
    count_size(cells_, bytes_, gdal_);
    table_.add_row(cells_, id);
  }

  const Dataset& dataset_;
  const Gdal& gdal_;
  const TableRequest& request_;
  Table table_;
  Words cells_;
  std::size_t bytes_ = 0;
  bool is_garbled_ = false;
};

void collect_lines(const Gdal& gdal, Handle shape, Linework& found) {
  for (int part = 0; part < gdal->part_count(shape); ++part) collect_lines(gdal, gdal->part(shape, part), found);
  if (gdal->part_count(shape) > 0 || gdal->dimension(shape) != 1) return;
  auto& line = found.lines.emplace_back();
  for (int at = 0; at < gdal->point_count(shape); ++at) line.push_back({gdal->x(shape, at), gdal->y(shape, at)});
}

}  // namespace

void check_names_no_file(std::string_view content, const std::string& name) {
  for (const std::string_view key :
       {"+init=", "nadgrids=", "geoidgrids=", "+grids=", "+file=", "+model=", "PARAMETERFILE["}) {
    for (std::size_t at = content.find(key); at != std::string_view::npos; at = content.find(key, at + 1)) {
      const std::string value = lower_case(content.substr(at + key.size(), 6));
      if (value.starts_with("epsg:") || (value.starts_with("@null") && !value.ends_with(','))) continue;
      throw InputError(name +
                       ": its coordinate system names another file, and geocut opens none; save it with an EPSG code");
    }
  }
}

Table read_layer(Source& source, const TableRequest& request) {
  if (source.kind == SourceKind::shapefile && !request.encoding.empty()) source.beside[".cpg"] = request.encoding;
  const Dataset dataset(source);
  const std::vector<Handle> layers = dataset.layers_of_places();
  return dataset.is_workbook() ? read_sheet(dataset, layers[0], source.name, request)
                               : FeatureReader(dataset, source.name, request).read(layers);
}

std::vector<Linework> read_linework(Source& source) {
  const Dataset dataset(source);
  const Gdal& gdal = dataset.gdal;
  std::vector<Linework> found;
  for (Handle layer : dataset.layers()) {
    found.push_back({dataset.system_of(layer), {}});
    dataset.for_features(layer, [&](Handle feature) {
      if (gdal->geometry(feature) == nullptr) return true;
      const Gdal::Owned shape(gdal->without_curves(gdal->geometry(feature), 0, nullptr), gdal->destroy_geometry);
      if (shape) collect_lines(gdal, shape.get(), found.back());
      return true;
    });
  }
  return found;
}

}  // namespace geocut::io
