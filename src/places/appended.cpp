#include "places/appended.hpp"

#include <fmt/format.h>

namespace geocut {

using geometry::Vec;

namespace {

bool holds_position(const Places& places, const std::string& title) {
  const io::Table& table = places.table;
  return !table.has_geometry() &&
         (title == table.title(places.columns.across) || title == table.title(places.columns.up));
}

/// With the name of the first, and a type that holds the values of both.
io::Field common_field(io::Field first, const io::Field& second) {
  using enum io::FieldType;
  if (first.width != second.width) first.width = 0;
  if (first.type == second.type && first.subtype == second.subtype) return first;
  const auto both_among = [&](io::FieldType a, io::FieldType b) {
    return (first.type == a || first.type == b) && (second.type == a || second.type == b);
  };
  if (both_among(integer, long_integer)) return {first.name, long_integer};
  return {first.name, both_among(integer, real) ? real : text};
}

/// For each field of the sites the input's field that takes it, or -1. Those that the input lacks are added.
IntList join_fields(io::Layer& layer, const Places& places, const io::Layer& sites, const Places& others) {
  const auto find = [&, known = length(layer.fields)](const std::string& name) {
    for (int at = 0; at < known; ++at) {
      if (io::folded(layer.fields[at].name) == io::folded(name)) return at;
    }
    return length(layer.fields);
  };
  const std::optional<io::Column> their_names = name_column(others.table);
  // Where several columns make up a position, those of the two files must not mix.
  const bool stay_apart = places.is_completed || others.is_completed;
  IntList targets;
  for (io::Field field : sites.fields) {
    if (!stay_apart && holds_position(others, field.name)) {
      targets.push_back(-1);
      continue;
    }
    const bool is_name = places.look.names && their_names && field.name == others.table.title(*their_names);
    if (stay_apart && !is_name) field.name.insert(0, "site_");
    int target = find(is_name ? places.table.title(*places.look.names) : field.name);
    const bool clashes =
        target < length(layer.fields) && (target == layer.key || holds_position(places, layer.fields[target].name) ||
                                          std::ranges::count(targets, target) > 0);
    if (clashes) {
      field.name.insert(0, "site_");
      target = length(layer.fields);
    }
    if (target == length(layer.fields)) layer.fields.push_back(field);
    io::Field& joined = layer.fields[target];
    joined = common_field(joined, field);
    targets.push_back(target);
  }
  return targets;
}

/// A site's position in the input's own columns and notation.
void fill_position(std::vector<Json>& cells, const std::vector<io::Field>& fields, const Places& places, Vec at) {
  using enum PositionColumns::Cells;
  const auto [across, up, space, notation] = places.columns;
  const auto set = [&](io::Column column, const Json& value) {
    const auto field = std::ranges::find(fields, places.table.title(column), &io::Field::name);
    if (field != fields.end()) cells[field - fields.begin()] = value;
  };
  set(across, io::json_number(at.x));
  set(up, io::json_number(at.y));
  if (notation == wkt) set(up, fmt::format("POINT ({} {})", at.x, at.y));
  if (notation == across_first) set(up, fmt::format("{}, {}", at.x, at.y));
  if (notation == up_first) set(up, fmt::format("{}, {}", at.y, at.x));
}

}  // namespace

Vec position_in(const Places& places, const Places& others, int place) {
  if (!places.projection)
    return others.stretch == places.stretch ? others.coordinates[place]
                                            : places.in_file(others.points[place].approx()).value();
  const geometry::LonLat degrees = others.degrees[place];
  const std::optional<Vec> at = places.system ? places.system->from_degrees(degrees) : Vec{degrees.lon, degrees.lat};
  if (!at)
    others.table.fail(others.rows[place], "the place lies outside the table's system " + quote(places.system->name()));
  return *at;
}

void append_places(io::Layer& layer, const Places& places, const Places& written, const Places& others,
                   const IntList& chosen, TableFormat format) {
  const io::Layer sites = own_columns(others, pick(others.rows, chosen), format);
  const IntList targets = join_fields(layer, places, sites, others);
  // The sites may lie between the input's whole coordinates.
  for (io::Field& field : layer.fields) {
    if (holds_position(places, field.name) && field.type != io::FieldType::text) field.type = io::FieldType::real;
  }
  layer.has_heights = layer.has_heights || sites.has_heights;
  layer.feature = [&, sites, targets, own = std::move(layer.feature), fields = layer.fields,
                   first = layer.size](int at) {
    if (at < first) {
      io::Feature feature = own(at);
      feature.cells.resize(fields.size());
      return feature;
    }
    io::Feature site = sites.feature(at - first);
    io::Feature feature{std::move(site.geometry), std::vector<Json>(fields.size())};
    for (int field = 0; field < length(targets); ++field) {
      if (targets[field] >= 0) feature.cells[targets[field]] = std::move(site.cells[field]);
    }
    const int place = chosen[at - first];
    const Vec position = position_in(written, others, place);
    feature.geometry["coordinates"][0] = position.x;
    feature.geometry["coordinates"][1] = position.y;
    if (!places.table.has_geometry() && !places.is_completed)
      fill_position(feature.cells, fields, places, position_in(places, others, place));
    return feature;
  };
  layer.size += sites.size;
}

}  // namespace geocut
