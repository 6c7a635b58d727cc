#include "places/annotated.hpp"

#include "base/errors.hpp"
#include "base/lists.hpp"
#include "io/escape.hpp"
#include "io/json.hpp"

namespace geocut {
namespace {

bool wants_geojson(const std::string& path) {
  return lower_case(path).ends_with(".geojson") || lower_case(path).ends_with(".json");
}

std::string free_title(std::string title, const std::vector<AddedColumn>& added) {
  const bool taken = std::any_of(added.begin(), added.end(),
                                 [&](const AddedColumn& column) { return column.name == lower_case(title); });
  return taken ? "input_" + title : title;
}

/// A column counts as numbers if all its cells do. Postal codes with a zero in front do not.
std::vector<bool> numeric_columns(const io::Table& table) {
  std::vector<bool> numeric(table.header().size(), true);
  for (int column = 0; column < length(numeric); ++column) {
    for (int row = 0; row < table.size() && numeric[column]; ++row) {
      const std::string_view text = table.text(RowId{row}, io::Column{column});
      const bool padded = text.size() > 1 && text[0] == '0' && text[1] >= '0' && text[1] <= '9';
      numeric[column] = table.missing(RowId{row}, io::Column{column}) ||
                        (!padded && table.try_decimal(RowId{row}, io::Column{column}));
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

std::string as_csv(const io::Table& table, const std::vector<RowId>& rows, const std::vector<AddedColumn>& added) {
  const std::vector<bool> numeric = numeric_columns(table);
  Words cells;
  for (const std::string& title : table.header()) cells.push_back(free_title(title, added));
  for (const AddedColumn& column : added) cells.push_back(column.name);
  std::string text = io::csv_line(cells);
  for (int at = 0; at < length(rows); ++at) {
    cells.clear();
    for (int column = 0; column < length(numeric); ++column)
      cells.push_back(cell_text(table, rows[at], column, numeric[column]));
    for (const AddedColumn& column : added) cells.push_back(column.cells[at]);
    text += io::csv_line(cells);
  }
  return text;
}

Json collection_of(const Places& places) {
  const io::Table& table = places.table;
  if (table.format() == io::Format::geojson) return Json::parse(table.json_source);
  const std::vector<bool> numeric = numeric_columns(table);
  Json features = Json::array();
  for (int row = 0; row < table.size(); ++row) {
    Json properties = Json::object();
    for (int column = 0; column < length(numeric); ++column) {
      const std::string text = cell_text(table, RowId{row}, column, numeric[column]);
      properties[table.header()[column]] =
          numeric[column] ? io::json_number(to_real(text).value_or(infinity)) : Json(text);
    }
    const Json point{{"type", "Point"},
                     {"coordinates", {std::remainder(places.degrees[row].lon, 360), places.degrees[row].lat}}};
    features.push_back({{"type", "Feature"}, {"geometry", point}, {"properties", properties}});
  }
  return {{"type", "FeatureCollection"}, {"features", features}};
}

std::string as_geojson(const Places& places, const std::vector<RowId>& rows, const std::vector<AddedColumn>& added) {
  Json collection = collection_of(places);
  Json features = Json::array();
  for (int at = 0; at < length(rows); ++at) {
    Json feature = std::move(collection["features"][number(rows[at])]);
    Json properties = Json::object();
    for (const auto& property : feature["properties"].items())
      properties[free_title(property.key(), added)] = property.value();
    for (const AddedColumn& column : added)
      properties[column.name] = column.cells[at].empty() ? Json() : Json::parse(column.cells[at]);
    feature["properties"] = std::move(properties);
    features.push_back(std::move(feature));
  }
  collection["features"] = std::move(features);
  return io::json_text(collection);
}

}  // namespace

Option table_option(const std::string& help) {
  return {"table", OptionType::text, OptionRole::output, "",
          help + ", as CSV or, if the name ends in .geojson, as GeoJSON"};
}

void check_table_option(const Options& options, const Places& places) {
  if (wants_geojson(options.text("table")) && places.degrees.empty()) {
    throw InputError("--table " + options.text("table") +
                     ": GeoJSON needs places in degrees, and the file has x and y; write a .csv");
  }
}

std::string annotated_table(const Places& places, const std::vector<RowId>& rows, const std::vector<AddedColumn>& added,
                            const std::string& path) {
  return wants_geojson(path) ? as_geojson(places, rows, added) : as_csv(places.table, rows, added);
}

}  // namespace geocut
