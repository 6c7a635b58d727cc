#include "base/errors.hpp"
#include "instance.hpp"
#include "io/json.hpp"

namespace geocut::symbol_map {
namespace {

using geometry::Vec;
using Lines = std::vector<std::vector<Vec>>;

bool is_position(const Json& value) {
  return value.is_array() && value.size() >= 2 && value[0].is_number() && value[1].is_number();
}

/// Breaks the line where it leaves the projection, or jumps across its seam.
void add_projected(const std::vector<Vec>& line, const geometry::Projection& projection, Lines& lines) {
  lines.emplace_back();
  for (int k = 0; k < length(line); ++k) {
    const Vec from = line[std::max(k - 1, 0)];
    const Vec step{std::remainder(line[k].x - from.x, 360), line[k].y - from.y};
    // A straight side in degrees is a curve on the map.
    const int pieces = std::max(1, static_cast<int>(std::min(std::hypot(step.x, step.y), 500.0)));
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

void collect(const Json& value, Lines& lines) {
  if (value.is_object()) {
    for (const char* member : {"features", "geometry", "geometries", "coordinates"}) {
      if (value.contains(member) && value.value("type", Json()) != "MultiPoint") collect(value[member], lines);
    }
  } else if (value.is_array() && value.size() > 1 && std::all_of(value.begin(), value.end(), is_position)) {
    std::vector<Vec>& line = lines.emplace_back();
    for (const Json& position : value) line.push_back({position[0].get<double>(), position[1].get<double>()});
  } else if (value.is_array()) {
    for (const Json& item : value) collect(item, lines);
  }
}

}  // namespace

Lines read_outlines(const std::string& path, const Places& places) {
  Lines read;
  collect(io::read_json(path), read);
  if (read.empty()) throw InputError(path, 1, "found no GeoJSON polygons or lines to draw as outlines");
  if (!places.projection) return read;
  Lines projected;
  for (const std::vector<Vec>& line : read) add_projected(line, *places.projection, projected);
  std::erase_if(projected, [](const std::vector<Vec>& line) { return line.size() < 2; });
  return projected;
}

}  // namespace geocut::symbol_map
