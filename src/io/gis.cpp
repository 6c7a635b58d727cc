#include "io/gis.hpp"

#include <fmt/format.h>

#include "base/lists.hpp"
#include "io/files.hpp"
#include "io/gdal.hpp"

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
        {SourceKind::topojson, {"TopoJSON", "layer.topojson"}},
        {SourceKind::xlsx, {"XLSX", "layer.xlsx"}},
        {SourceKind::ods, {"ODS", "layer.ods"}}};
    if (source_.kind == SourceKind::shapefile) {
      for (const char* ending : {".shx", ".dbf"}) {
        if (!source_.beside.contains(ending)) gdal.fail(fmt::format("a shapefile needs its {} file beside it", ending));
      }
      source_.layer.clear();
    }
    // Bytes 18 and 19 say that a write-ahead log may lie beside the file. There is none in memory.
    if (source_.kind == SourceKind::geopackage && source_.bytes.size() > 19) source_.bytes[18] = source_.bytes[19] = 1;
    check_names_no_file(source_.bytes, source_.name);
    if (source_.beside.contains(".prj")) check_names_no_file(source_.beside[".prj"], source_.name);
    for (auto& [ending, bytes] : source_.beside) gdal.show("layer" + ending, bytes);
    const auto [driver, file] = drivers.at(source_.kind);
    return gdal.open(gdal.show(file, source_.bytes), driver);
  }

  Source& source_;
  Gdal::Owned dataset_;
};

/// The attributes of a layer's features, as text.
class Attributes {
 public:
  Attributes(const Dataset& dataset, Handle layer) : gdal_(dataset.gdal), rounds_(dataset.is_workbook()) {
    constexpr int real = 2;
    Handle fields = gdal_->layer_fields(layer);
    for (int at = 0; at < gdal_->field_count(fields); ++at) {
      titles.push_back(as_utf8(gdal_->field_name(gdal_->field(fields, at))));
      is_real_.push_back(gdal_->field_type(gdal_->field(fields, at)) == real);
    }
  }

  void append(Handle feature, Words& cells) const {
    for (int at = 0; at < length(titles); ++at) {
      std::string& cell = cells.emplace_back();
      if (gdal_->has_value(feature, at) == 0) continue;
      cell = is_real_[at] ? fmt::to_string(gdal_->real_value(feature, at))
                          : as_utf8(std::string(trim(gdal_->text_value(feature, at))));
      // A spreadsheet shows 15 digits, and may store 0.1 as 0.10000000000000001.
      if (rounds_ && cell.size() > 16 && cell.find('.') != std::string::npos) {
        if (const std::optional<double> value = to_real(cell)) cell = fmt::format("{:.15g}", *value);
      }
    }
  }

  Words titles;

 private:
  const Gdal& gdal_;
  bool rounds_;
  std::vector<bool> is_real_;
};

Spot spot_of(const Gdal& gdal, Handle shape) {
  if (shape == nullptr || gdal->is_empty(shape) != 0) return {};
  if (gdal->dimension(shape) == 1) throw BadNumber("is a line, not a point or a polygon");
  if (gdal->dimension(shape) == 2) {
    const Gdal::Owned inside(gdal->point_inside(shape), gdal->destroy_geometry);
    if (!inside || gdal->dimension(inside.get()) != 0) throw BadNumber("is a polygon with no point inside it");
    return {spot_of(gdal, inside.get()).coordinates, true};
  }
  if (gdal->part_count(shape) > 1) throw BadNumber("holds several points, and a row has one position");
  if (gdal->part_count(shape) == 1) return spot_of(gdal, gdal->part(shape, 0));
  // The shortest decimals that give these doubles, so that a file made from a table reads as that table does.
  return {{fmt::to_string(gdal->x(shape, 0)), fmt::to_string(gdal->y(shape, 0))}};
}

void count_size(const Words& cells, std::size_t& bytes, const Gdal& gdal) {
  for (const std::string& cell : cells) bytes += cell.size() + 1;
  if (bytes > max_file_bytes)
    gdal.fail(fmt::format("as a table, it is larger than the limit of {} MB", max_file_bytes >> 20U));
}

/// A sheet has titles, notes and totals as a text file has, so it is read as one. Its rows keep their numbers.
std::string sheet_as_text(const Dataset& dataset, Handle sheet) {
  const Attributes attributes(dataset, sheet);
  std::string text;
  std::size_t bytes = 0;
  dataset.for_features(sheet, [&](Handle row) {
    Words cells;
    attributes.append(row, cells);
    count_size(cells, bytes, dataset.gdal);
    for (std::string& cell : cells)
      cell = '"' + replace_all(replace_all(replace_all(cell, "\"", "\"\""), "\n", " "), "\r", "") + '"';
    text += join(cells, "\t") + "\n";
    return true;
  });
  return text;
}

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
  const Dataset dataset(source);
  const std::vector<Handle> layers = dataset.layers();
  if (layers.size() > 1) dataset.gdal.fail("choose one of its layers with --layer: " + dataset.names(layers));
  if (dataset.is_workbook()) return parse_table(sheet_as_text(dataset, layers[0]), source.name, request);
  const Attributes attributes(dataset, layers[0]);
  Table table = Table::of_features(source.name, attributes.titles);
  Words cells;
  table.system = dataset.system_of(layers[0]);
  std::size_t bytes = 0;
  dataset.for_features(layers[0], [&](Handle feature) {
    const long id = dataset.gdal->feature_id(feature);
    try {
      Spot spot = spot_of(dataset.gdal, dataset.gdal->geometry(feature));
      table.polygons += spot.is_polygon ? 1 : 0;
      cells.assign(std::make_move_iterator(spot.coordinates.begin()), std::make_move_iterator(spot.coordinates.end()));
    } catch (const BadNumber& cause) {
      throw InputError(fmt::format("{}: feature {} {}", source.name, id, cause.what()));
    }
    attributes.append(feature, cells);
    count_size(cells, bytes, dataset.gdal);
    table.add_row(cells, id);
    return table.size() < request.first;
  });
  if (table.size() == 0) table.fail_at_header("the layer has no features");
  return table;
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

Spot spot_in_polygon(std::string wkt) {
  const Gdal gdal("a polygon");
  char* text = wkt.data();
  Handle shape = nullptr;
  const int error = gdal->geometry_from_wkt(&text, nullptr, &shape);
  const Gdal::Owned owner(shape, gdal->destroy_geometry);
  if (error != 0) throw BadNumber("is a faulty polygon");
  return spot_of(gdal, shape);
}

std::string geopackage_of(std::string geojson, const std::string& system, const std::string& layer) {
  Gdal gdal("the GeoPackage");
  const Gdal::Owned features = gdal.open(gdal.show("answer.geojson", geojson), "GeoJSON", {"DATE_AS_STRING=YES"});
  const std::string target = gdal.path("answer.gpkg");
  const std::array<const char*, 13> arguments{
      "-f",
      "GPKG",
      "-nln",
      layer.c_str(),
      "-unsetFid",
      "-lco",
      "FID=geocut_fid",
      "-lco",
      "GEOMETRY_NAME=geocut_geometry",
      "-a_srs",
      system.empty() ? R"(LOCAL_CS["Undefined Cartesian SRS"])" : system.c_str(),
      nullptr};
  const Gdal::Owned options(gdal->new_translation(arguments.data(), nullptr), gdal->destroy_translation);
  Handle input = features.get();
  if (!options ||
      !Gdal::Owned(gdal->translate(target.c_str(), nullptr, 1, &input, options.get(), nullptr), gdal->close))
    gdal.fail("it cannot be written");
  std::uint64_t size = 0;
  const char* bytes = gdal->memory_of_file(target.c_str(), &size, 0);
  return {bytes, size};
}

Words layers_in_geopackage(const std::string& path) {
  // A missing GDAL should show now, and not after the solve.
  const Gdal loaded(path);
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return {};
  Source source = read_source(path, "");
  if (source.kind != SourceKind::geopackage) return {};
  const Dataset dataset(source);
  Words names;
  for (Handle layer : dataset.all_layers()) names.emplace_back(dataset.gdal->layer_name(layer));
  return names;
}

}  // namespace geocut::io
