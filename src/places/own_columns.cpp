#include "places/own_columns.hpp"

#include <fmt/format.h>

#include <set>

#include "base/lists.hpp"

namespace geocut {
namespace {

using io::Column, io::Field, io::FieldSubtype, io::FieldType;

Json position_of(const Places& places, RowId row, const Json& height) {
  const auto found = std::lower_bound(places.rows.begin(), places.rows.end(), row);
  if (found == places.rows.end() || *found != row) return nullptr;
  const geometry::Vec at = places.coordinates[found - places.rows.begin()];
  Json coordinates{places.projection && !places.system ? std::remainder(at.x, 360) : at.x, at.y};
  if (height.is_number()) coordinates.push_back(height);
  return {{"type", "Point"}, {"coordinates", std::move(coordinates)}};
}

/// Whether the cell is a number and nothing more. A code such as -01, +33123, 555 123, 12E3 or 1.10 is not, nor is a
/// long id, nor the list 1,2 in a file with decimal points.
bool loses_nothing_as_number(std::string_view text, const Decimal& value, bool file_has_points) {
  constexpr int exact_digits = 15;
  if (text.find_first_not_of("0123456789-+.,eE") != std::string_view::npos || text.starts_with('+')) return false;
  if (text.starts_with("-0") && text.size() > 2 && std::isdigit(static_cast<unsigned char>(text[2])) != 0) return false;
  // Programs write an exponent with a sign and two digits.
  if (const std::size_t exponent = text.find_first_of("eE"); exponent != std::string_view::npos)
    return text.size() >= exponent + 4 && text.find_first_of("+-", exponent) == exponent + 1;
  const bool is_whole = value.approx() == std::round(value.approx());
  if (std::ranges::count_if(text, ::isdigit) > exact_digits) return !is_whole && fmt::to_string(value.approx()) == text;
  if (is_whole) return true;
  if (to_real(text)) return !text.ends_with('0');
  return !file_has_points || text.find('.') != std::string_view::npos;
}

/// Null where the cell holds none.
Json number_in(const io::Table& table, RowId row, Column column) {
  const std::string_view text = table.text(row, column);
  const std::optional<Decimal> value = table.missing(row, column) ? std::nullopt : table.try_decimal(row, column);
  if (!value) return nullptr;
  const bool shows_fraction = to_real(text) == value->approx() && !to_integer(text);
  return shows_fraction ? Json(value->approx()) : io::json_number(value->approx());
}

/// For a file that declares no types. Its rows of data decide.
Field guessed_field(const Places& places, Column column) {
  const io::Table& table = places.table;
  const bool is_measured = std::ranges::count(places.measured, column) > 0;
  Field field{table.title(column)};
  const bool has_points = table.text(places.rows[0], places.columns.across).find('.') != std::string_view::npos;
  std::vector<RowId> rows = places.rows;
  if (!is_measured) rows.insert(rows.end(), places.unplaced.begin(), places.unplaced.end());
  for (const RowId row : rows) {
    if (table.missing(row, column)) continue;
    const std::string_view text = table.text(row, column);
    const std::optional<Decimal> value = table.try_decimal(row, column);
    const bool is_padded = text.size() > 1 && text[0] == '0' && text[1] >= '0' && text[1] <= '9';
    const bool is_number =
        value && !is_padded &&
        (is_measured || table.is_typed_number(row, column).value_or(loses_nothing_as_number(text, *value, has_points)));
    if (!is_number) return {field.name, FieldType::text};
    widen(field, number_in(table, row, column));
  }
  if (field.type == FieldType::undeclared) return {field.name, FieldType::text};
  // A row of totals may need more digits than any place.
  for (int row = 0; row < table.size() && places.size() < table.size(); ++row) {
    if (!std::ranges::binary_search(places.rows, RowId{row})) widen(field, number_in(table, RowId{row}, column));
  }
  return field;
}

/// Numbers lose their local notation, so that any program reads them.
Json guessed_cell(const io::Table& table, RowId row, Column column, const Field& field, TableFormat format) {
  const std::string_view text = table.text(row, column);
  if (field.type == FieldType::text) return text;
  if (!is_text(format)) return number_in(table, row, column);
  const std::optional<Decimal> value = table.missing(row, column) ? std::nullopt : table.try_decimal(row, column);
  return value && to_real(text) != value->approx() ? value->text() : std::string(text);
}

/// From GDAL's 2020/01/31 10:20:30+0530 to ISO 8601.
std::string iso_date(std::string_view gdal_text) {
  std::string text = replace_all(replace_all(gdal_text, "/", "-"), " ", "T");
  const std::size_t zone = text.find_first_of("+-", text.find('T'));
  if (zone == std::string::npos) return text;
  if (text.size() == zone + 3) text += "00";
  text.insert(zone + 3, ":");
  return text.ends_with("+00:00") ? text.substr(0, zone) + "Z" : text;
}

Json declared_cell(const io::Table& table, RowId row, Column column, const Field& field) {
  using enum FieldType;
  if (const auto found = table.declared.untrimmed.find({row, column}); found != table.declared.untrimmed.end())
    return found->second;
  const std::string_view cell = table.text(row, column);
  if (cell.empty()) return nullptr;
  if (field.subtype == FieldSubtype::json) return Json::accept(cell) ? Json::parse(cell) : Json(cell);
  if (field.subtype == FieldSubtype::boolean) return cell != "0";
  if (field.type == integer || field.type == long_integer) return to_integer(cell).value_or(0);
  if (field.type == date || field.type == date_and_time) return iso_date(cell);
  const std::optional<double> value = field.type == real ? to_real(cell) : std::nullopt;
  if (!value) return cell;
  return field.subtype == FieldSubtype::short_real
             ? to_real(fmt::to_string(static_cast<float>(*value))).value_or(*value)
             : *value;
}

/// A GeoPackage has no type for a list or a time of day.
Field storable(const Field& field) {
  using enum FieldType;
  if (field.type == integers || field.type == long_integers || field.type == reals || field.type == texts)
    return {field.name, text, FieldSubtype::json};
  return field.type == time ? Field{field.name, text} : field;
}

/// A key that only counts the rows says nothing outside a GeoPackage.
bool keeps_key(const io::Declared& declared, TableFormat format) {
  if (declared.key_name.empty() || std::ranges::count(declared.fields, declared.key_name, &Field::name) > 0)
    return false;
  if (format == TableFormat::geopackage || !declared.key_name.ends_with("fid")) return true;
  for (int row = 0; row < length(declared.keys); ++row) {
    if (declared.keys[row] != row + 1) return true;
  }
  return false;
}

io::Layer layer_of_table(const Places& places, const std::vector<RowId>& rows, TableFormat format) {
  const io::Table& table = places.table;
  const io::Declared& declared = table.declared;
  const int first = table.has_geometry() ? 2 : 0;
  io::Layer layer{.has_heights = !declared.heights.empty(), .size = length(rows)};
  for (int at = first; at < length(table.header()); ++at)
    layer.fields.push_back(declared.fields.empty() ? guessed_field(places, Column{at})
                                                   : storable(declared.fields[at - first]));
  const bool has_key = keeps_key(declared, format);
  layer.feature = [&places, &table, &declared, rows, format, first, has_key, fields = layer.fields](int at) {
    const RowId row = rows[at];
    const double height = number(row) < length(declared.heights) ? declared.heights[number(row)] : NAN;
    io::Feature feature{position_of(places, row, std::isnan(height) ? Json() : Json(height))};
    for (const Field& field : fields) {
      const Column column{first + length(feature.cells)};
      feature.cells.push_back(declared.fields.empty() ? guessed_cell(table, row, column, field, format)
                                                      : declared_cell(table, row, column, field));
    }
    if (has_key) feature.cells.emplace_back(declared.keys[number(row)]);
    return feature;
  };
  if (has_key) {
    layer.key = length(layer.fields);
    layer.fields.push_back({declared.key_name, FieldType::long_integer});
  }
  return layer;
}

/// A whole number too long for 64 bits becomes a text, since a double would round it.
std::string with_long_numbers_quoted(std::string_view json) {
  std::string text;
  for (std::size_t at = 0; at < json.size();) {
    std::size_t end = at + 1;
    if (json[at] == '"') {
      while (json[end] != '"') end += json[end] == '\\' ? 2 : 1;
      ++end;
    } else if (json[at] == '-' || std::isdigit(static_cast<unsigned char>(json[at])) != 0) {
      end = json.find_first_not_of("0123456789+-.eE", at);
    }
    const std::string_view token = json.substr(at, end - at);
    const bool is_long =
        token.size() > 18 && token.find_first_not_of("-0123456789") == std::string_view::npos && !to_integer(token);
    text += is_long ? fmt::format("\"{}\"", token) : token;
    at = end;
  }
  return text;
}

Json height_in(const Json& feature) {
  const Json::json_pointer height("/geometry/coordinates/2");
  return feature.contains(height) && feature[height].is_number() ? feature[height] : Json();
}

Json other_members(const Json& feature) {
  Json members = Json::object();
  for (const auto& member : feature.items()) {
    if (!contains({"geometry", "properties", "bbox"}, member.key())) members[member.key()] = member.value();
  }
  return members;
}

/// GeoJSON goes back with all its members. Other formats get a feature's id as a column.
io::Layer layer_of_json(const Places& places, const std::vector<RowId>& rows, TableFormat format) {
  const bool has_features = places.table.format() == io::Format::geojson;
  Json source = Json::parse(with_long_numbers_quoted(places.table.json_source));
  const auto items = std::make_shared<Json>(std::move(source[has_features ? "features" : "points"]));
  io::Layer layer{.size = length(rows)};
  if (has_features) layer.members = std::move(source);
  layer.members.erase("crs");
  layer.members.erase("bbox");
  std::map<std::string, int> field_of;
  std::set<int> too_long_for_reals;
  for (int row = 0; row < places.table.size(); ++row) {
    Json& item = (*items)[row];
    if (!has_features) item = {{"properties", std::move(item)}};
    Json& properties = item["properties"];
    if (!properties.is_object()) properties = Json::object();
    if (format != TableFormat::geojson && item.contains("id"))
      properties[properties.contains("id") ? "feature_id" : "id"] = item["id"];
    for (const auto& property : properties.items()) {
      const auto [entry, is_new] = field_of.try_emplace(property.key(), length(layer.fields));
      if (is_new) layer.fields.push_back({property.key()});
      widen(layer.fields[entry->second], property.value());
      if (property.value().is_number_integer() && std::abs(property.value().get<double>()) >= 0x1p53)
        too_long_for_reals.insert(entry->second);
    }
    layer.has_heights = layer.has_heights || !height_in(item).is_null();
  }
  for (const int field : too_long_for_reals) {
    if (layer.fields[field].type == FieldType::real) layer.fields[field].type = FieldType::text;
  }
  layer.feature = [&places, rows, items, field_of](int at) {
    const Json& item = (*items)[number(rows[at])];
    io::Feature feature{position_of(places, rows[at], height_in(item)),
                        std::vector<Json>(field_of.size(), Json(Json::value_t::discarded))};
    for (const auto& property : item["properties"].items())
      feature.cells[field_of.at(property.key())] = property.value();
    feature.members = other_members(item);
    return feature;
  };
  return layer;
}

}  // namespace

io::Layer own_columns(const Places& places, const std::vector<RowId>& rows, TableFormat format) {
  return places.table.json_source.empty() ? layer_of_table(places, rows, format) : layer_of_json(places, rows, format);
}

}  // namespace geocut
