#include "io/layer.hpp"

#include "base/lists.hpp"
#include "io/escape.hpp"

namespace geocut::io {
namespace {

Field field_for(const Json& value) {
  if (value.is_boolean()) return {"", FieldType::integer, FieldSubtype::boolean};
  if (value.is_structured()) return {"", FieldType::text, FieldSubtype::json};
  if (value.is_number_float()) return {"", FieldType::real};
  if (value.is_string() || (value.is_number_unsigned() && value.get<std::uint64_t>() > INT64_MAX))
    return {"", FieldType::text};
  return {"", std::abs(value.get<double>()) <= INT32_MAX ? FieldType::integer : FieldType::long_integer};
}

std::string line_of(const Words& cells, char separator) {
  Words escaped;
  for (const std::string& cell : cells) escaped.push_back(csv_cell(cell));
  return join(escaped, {&separator, 1}) + "\n";
}

}  // namespace

void widen(Field& field, const Json& value) {
  using enum FieldType;
  if (value.is_null() || value.is_discarded()) return;
  const Field needed = field_for(value);
  const auto either_is = [&](FieldType type) { return field.type == type || needed.type == type; };
  if (field.type == undeclared) {
    field = {field.name, needed.type, needed.subtype};
  } else if (field.subtype != needed.subtype || (field.type != needed.type && either_is(text))) {
    field = {field.name, text};
  } else if (field.type != needed.type) {
    field.type = either_is(real) ? real : long_integer;
  }
}

std::string cell_text(const Json& value) {
  if (value.is_null() || value.is_discarded()) return "";
  return value.is_string() ? value.get<std::string>() : value.dump();
}

std::string delimited_text(const Layer& layer, char separator) {
  Words cells;
  for (const Field& field : layer.fields) cells.push_back(field.name);
  std::string text = line_of(cells, separator);
  for (int at = 0; at < layer.size; ++at) {
    std::ranges::transform(layer.feature(at).cells, cells.begin(), cell_text);
    text += line_of(cells, separator);
  }
  return text;
}

std::string geojson_of(const Layer& layer, const std::string& epsg_code) {
  Json collection{{"type", "FeatureCollection"}};
  if (!epsg_code.empty())
    collection["crs"] = {{"type", "name"}, {"properties", {{"name", "urn:ogc:def:crs:EPSG::" + epsg_code}}}};
  collection.update(layer.members);
  Json& features = collection["features"] = Json::array();
  for (int at = 0; at < layer.size; ++at) {
    Feature feature = layer.feature(at);
    Json properties = Json::object();
    for (int field = 0; field < length(layer.fields); ++field) {
      if (!feature.cells[field].is_discarded()) properties[layer.fields[field].name] = std::move(feature.cells[field]);
    }
    Json& written = features.emplace_back(Json{{"type", "Feature"}});
    written.update(feature.members);
    written["geometry"] = std::move(feature.geometry);
    written["properties"] = std::move(properties);
  }
  return json_text(collection);
}

}  // namespace geocut::io
