#include "base/errors.hpp"
#include "base/lists.hpp"
#include "drawing/svg.hpp"
#include "io/encoding.hpp"
#include "io/gis.hpp"
#include "io/json.hpp"
#include "places/places.hpp"

namespace geocut {
namespace {

using geometry::Vec;

bool is_position(const Json& value) {
  return value.is_array() && value.size() >= 2 && value[0].is_number() && value[1].is_number();
}

void collect_lines(const Json& value, io::Linework& found) {
  if (value.is_object()) {
    for (const char* member : {"features", "geometry", "geometries", "coordinates"}) {
      if (value.contains(member) && value.value("type", Json()) != "MultiPoint") collect_lines(value[member], found);
    }
  } else if (value.is_array() && value.size() > 1 && std::all_of(value.begin(), value.end(), is_position)) {
    auto& line = found.lines.emplace_back();
    for (const Json& position : value) line.push_back({position[0].get<double>(), position[1].get<double>()});
  } else if (value.is_array()) {
    for (const Json& item : value) collect_lines(item, found);
  }
}

std::vector<io::Linework> linework_in(io::Source& source) {
  if (source.kind != io::SourceKind::text) return io::read_linework(source);
  const Json read = io::parse_json(io::as_collection(io::decode(std::move(source.bytes), source.name)), source.name);
  io::Linework found;
  if (read.contains("crs") && !read["crs"].is_null()) found.system = io::system_in_geojson(read["crs"], source.name);
  collect_lines(read, found);
  return {found};
}

/// Lines with no system of their own are in degrees if they can be, and else in the coordinates of the places' file.
std::shared_ptr<const geometry::System> system_of(const io::Linework& work, const Places& places,
                                                  const std::string& name) {
  using Kind = geometry::System::Kind;
  if (work.system.empty()) {
    const auto leaves_globe = [](const auto& line) {
      return std::any_of(line.begin(), line.end(),
                         [](const auto& at) { return std::abs(at[0]) > 361 || std::abs(at[1]) > 91; });
    };
    return std::any_of(work.lines.begin(), work.lines.end(), leaves_globe) ? places.system : nullptr;
  }
  auto system = std::make_shared<geometry::System>(work.system, name + ": its coordinate system " + quote(work.system));
  if (system->kind() == Kind::other || system->kind() == Kind::local)
    throw InputError(name + ": its coordinate system " + quote(system->name()) + " gives no position on a map");
  return system;
}

void add_to_plane(const io::Linework& work, const Places& places, const std::string& name, Lines& lines) {
  const std::shared_ptr<const geometry::System> system = places.projection ? system_of(work, places, name) : nullptr;
  for (const auto& line : work.lines) {
    std::vector<Vec> points;
    for (const auto& [x, y] : line) {
      if (!system) {
        points.push_back({x * places.stretch.x.approx(), y * places.stretch.y.approx()});
      } else if (const std::optional<geometry::LonLat> place = system->to_degrees({x, y})) {
        points.push_back({place->lon, place->lat});
      }
    }
    if (places.projection) {
      add_projected(points, *places.projection, lines);
    } else {
      lines.push_back(std::move(points));
    }
  }
}

bool come_near(const Lines& lines, const Places& places) {
  drawing::Bounds map;
  for (const geometry::Point& point : places.points) map.include(point.approx());
  return std::any_of(lines.begin(), lines.end(), [&](const std::vector<Vec>& line) {
    drawing::Bounds bounds;
    for (const Vec point : line) bounds.include(point, std::max(map.right - map.left, map.top - map.bottom));
    return bounds.meets(map);
  });
}

}  // namespace

void add_projected(const std::vector<Vec>& line, const geometry::Projection& projection, Lines& lines) {
  lines.emplace_back();
  for (int k = 0; k < length(line); ++k) {
    const Vec from = line[std::max(k - 1, 0)];
    const Vec step{std::remainder(line[k].x - from.x, 360), line[k].y - from.y};
    // A straight side in degrees is a curve on the map.
    const int pieces = std::max(1, static_cast<int>(std::min(500.0, std::hypot(step.x, step.y))));
    for (int piece = 1; piece <= pieces; ++piece) {
      const std::optional<Vec> image =
          projection.forward({from.x + step.x * piece / pieces, from.y + step.y * piece / pieces});
      constexpr double longest_step = 2e6;
      if (!image ||
          (!lines.back().empty() && squared_distance(*image, lines.back().back()) > longest_step * longest_step))
        lines.emplace_back();
      if (image) lines.back().push_back(*image);
    }
  }
}

Lines read_outlines(const std::string& path, const std::string& layer, const Places& places, Words& warnings) {
  io::Source source = io::read_source(path, layer);
  Lines lines;
  for (const io::Linework& work : linework_in(source)) add_to_plane(work, places, source.name, lines);
  if (lines.empty()) throw InputError(source.name, 1, "found no polygons or lines to draw as outlines");
  std::erase_if(lines, [](const std::vector<Vec>& line) { return line.size() < 2; });
  if (!come_near(lines, places))
    warnings.push_back(source.name + ": no outline comes near the places; is it in another coordinate system?");
  return lines;
}

}  // namespace geocut
