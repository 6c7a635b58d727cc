#include "places/places.hpp"

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/lists.hpp"
#include "drawing/svg.hpp"
#include "io/read_table.hpp"

namespace geocut {
namespace {

using geometry::LonLat;

const Words radius_names{"r", "radius"};

/// The names that a pair of position columns may have.
struct Axes {
  Words across;
  Words up;
  bool in_degrees;
};

std::vector<Axes> candidate_axes(const Options& options) {
  Axes plane{{"x", "easting"}, {"y", "northing"}, false};
  Axes globe{{"lon", "longitude", "lng", "long", "lon_deg", "decimallongitude"},
             {"lat", "latitude", "lat_deg", "decimallatitude"},
             true};
  const bool plane_given = options.has("x") || options.has("y");
  const bool globe_given = options.has("lon") || options.has("lat");
  if (plane_given && globe_given) throw InputError("give --x and --y, or --lon and --lat, not both");
  if (options.has("x")) plane.across = {options.text("x")};
  if (options.has("y")) plane.up = {options.text("y")};
  if (options.has("lon")) globe.across = {options.text("lon")};
  if (options.has("lat")) globe.up = {options.text("lat")};
  if (plane_given) return {plane};
  if (globe_given) return {globe};
  return options.has("projection") ? std::vector{globe, plane} : std::vector{plane, globe};
}

io::TableRequest request_for(const Options& options, const std::vector<Axes>& candidates) {
  io::TableRequest request;
  if (options.has("columns")) request.columns = split(options.text("columns"), ',');
  request.decimal = options.choice<io::DecimalMark>("decimal");
  request.is_header = [&candidates](const Words& keys) {
    const auto among_keys = [&](const Words& names) {
      return std::any_of(names.begin(), names.end(),
                         [&](const std::string& name) { return contains(keys, io::column_key(name)); });
    };
    return std::any_of(candidates.begin(), candidates.end(),
                       [&](const Axes& axes) { return among_keys(axes.across) && among_keys(axes.up); });
  };
  return request;
}

const Axes& choose_axes(const io::Table& table, std::vector<Axes>& candidates) {
  if (table.format() == io::Format::geojson) sort_by(candidates, [](const Axes& axes) { return !axes.in_degrees; });
  for (const Axes& axes : candidates) {
    if (table.find(axes.across) && table.find(axes.up)) return axes;
  }
  for (const Axes& axes : candidates) {
    if (table.find(axes.across) || table.find(axes.up)) return axes;
  }
  return candidates.front();
}

LonLat read_degrees(const io::Table& table, RowId row, io::Column lon, io::Column lat) {
  const LonLat place{table.small_decimal(row, lon).approx(), table.small_decimal(row, lat).approx()};
  if (std::abs(place.lon) > 360 || std::abs(place.lat) > 360) {
    table.fail(row, std::abs(place.lon) > 360 ? lon : lat,
               "is out of range for degrees; if these are metres, name the columns with --x and --y");
  }
  if (std::abs(place.lat) > 90) table.fail(row, lat, "is no latitude (-90 to 90); are the columns swapped?");
  return place;
}

/// Fills in `points` for a plane, and `degrees` otherwise.
Places read_positions(const std::string& path, const Options& options, int first) {
  std::vector<Axes> candidates = candidate_axes(options);
  io::TableRequest request = request_for(options, candidates);
  request.first = first;
  Places places{io::read_table(path, request)};
  const io::Table& table = places.table;
  const Axes& axes = choose_axes(table, candidates);
  const std::string advice = "name the position's columns with --x and --y, or --lon and --lat";
  const io::Column across = table.require(axes.across, advice);
  const io::Column up = table.require(axes.up, advice);
  places.points.reserve(table.size());
  for (int at = 0; at < table.size(); ++at) {
    const RowId row{at};
    if (axes.in_degrees) {
      places.degrees.push_back(read_degrees(table, row, across, up));
    } else {
      places.points.push_back({table.decimal(row, across), table.decimal(row, up)});
    }
  }
  return places;
}

void project(Places& places) {
  for (const LonLat& place : places.degrees) {
    const std::optional<geometry::Vec> image = places.projection->forward(place);
    if (!image) {
      places.table.fail(RowId{static_cast<int>(places.points.size())},
                        "the place lies outside the projection " + quote(places.projection->definition()));
    }
    places.points.push_back({Decimal::rounded(image->x, 3), Decimal::rounded(image->y, 3)});
  }
}

/// A spreadsheet's last row of sums would pass for a place far out.
void warn_of_totals(const io::Table& table, Reading& reading) {
  const RowId last{table.size() - 1};
  for (int column = 0; column < length(table.header()); ++column) {
    const std::string_view cell = table.text(last, io::Column{column});
    if (!contains({"total", "totals", "total:", "grand total", "sum"}, lower_case(cell))) continue;
    reading.warnings.push_back(fmt::format("line {} says {} and is read as a place; if it holds sums, give --first {}",
                                           table.line(last), quote(cell), number(last)));
    return;
  }
}

std::string extent_of(const Places& places) {
  drawing::Bounds bounds;
  for (const LonLat& place : places.degrees) bounds.include({place.lon, place.lat});
  for (const geometry::Point& point : places.points) bounds.include(point.approx());
  const bool plane = places.degrees.empty();
  return fmt::format("{} rows, {} {} to {}, {} {} to {}", places.table.size(), plane ? "x" : "longitude",
                     number_text(bounds.left), number_text(bounds.right), plane ? "y" : "latitude",
                     number_text(bounds.bottom), number_text(bounds.top));
}

/// Some programs export longitude and latitude as X and Y. A radius on the ground then swallows the whole map.
void warn_of_unnamed_degrees(const Places& places, const Options& options, Reading& reading) {
  const auto fits_degrees = [](const geometry::Point& point) {
    return std::abs(point.x.approx()) <= 360 && std::abs(point.y.approx()) <= 90;
  };
  for (const char* name : {"radius", "max-radius"}) {
    if (options.find(name) == nullptr || !options.has(name) || options.real(name) < 200) continue;
    if (!std::all_of(places.points.begin(), places.points.end(), fits_degrees)) return;
    reading.warnings.push_back(
        fmt::format("--{} dwarfs the extent; if x and y are degrees, say so with --lon x --lat y", name));
  }
}

}  // namespace

std::vector<Option> with_place_options(const std::vector<Option>& own) {
  using enum OptionType;
  constexpr OptionRole input = OptionRole::input;
  std::vector<Option> table{
      {"x", text, input, "", "the column of x, where it has no usual name"},
      {"y", text, input, "", "the column of y"},
      {"lon", text, input, "", "the column of longitudes"},
      {"lat", text, input, "", "the column of latitudes"},
      {"columns", names, input, "", "names for a file with no header, such as lat,lon,r"},
      choice_option("decimal", input, {"detect", "point", "comma"}, "the decimal mark, where 1,234 is ambiguous"),
      {"first", integer, input, "", "read only so many rows", {}, 1},
      {"projection", text, input, "",
       "a PROJ string or EPSG code; by default one of low distortion, centred on the data"},
  };
  table.insert(table.begin(), own.begin(), own.end());
  return table;
}

Option radius_option() {
  return {"radius", OptionType::length, OptionRole::input, "",
          "one radius for all rows; on the ground in metres, or written 40km"};
}

Places read_places(const std::string& path, const Options& options, geometry::Preserve preserve, Reading& reading) {
  Places places = read_positions(path, options, options.has("first") ? options.integer("first") : io::max_rows + 1);
  reading.extent = extent_of(places);
  warn_of_totals(places.table, reading);
  if (places.degrees.empty()) {
    if (options.has("projection")) {
      places.table.fail_at_header(
          "a projection needs degrees, and the file has x and y; name them with --lon and --lat");
    }
    warn_of_unnamed_degrees(places, options, reading);
    return places;
  }
  reading.projection =
      options.has("projection") ? options.text("projection") : default_projection(places.degrees, preserve);
  places.projection = std::make_shared<geometry::Projection>(reading.projection);
  project(places);
  if (preserve == geometry::Preserve::distances) {
    if (const double error = places.projection->scale_error(places.degrees); error > 0.01) {
      reading.warnings.push_back(
          fmt::format("the projection has a scale error of up to {:.1f}%: distances on the plane differ "
                      "that much from those on the ground",
                      100 * error));
    }
  }
  return places;
}

Places read_more_places(const std::string& path, const Options& options, const Places& base) {
  const auto read = [&] {
    // A usual header of the second file's own comes before the names given for the first.
    Options usual(with_place_options({}));
    usual.set("decimal", options.text("decimal"));
    try {
      Places found = read_positions(path, usual, io::max_rows + 1);
      if (found.degrees.empty() == base.degrees.empty()) return found;
    } catch (const InputError&) {
      if (!options.has("columns") && !options.has("x") && !options.has("lon")) throw;
    }
    return read_positions(path, options, io::max_rows + 1);
  };
  Places places = read();
  if (places.degrees.empty() != base.degrees.empty()) {
    places.table.fail_at_header("this file and " + base.table.name() + " must both be in degrees, or both in x and y");
  }
  places.projection = base.projection;
  project(places);
  return places;
}

Radii::Radii(const Places& places, const Options& options) : table_(places.table) {
  if (options.find("radius") != nullptr && options.has("radius")) {
    common_ = options.decimal("radius");
  } else {
    column_ = table_.require(radius_names, "or give --radius");
    const std::string title = lower_case(table_.header()[static_cast<int>(*column_)]);
    const std::size_t bracket = title.find_first_of("([");
    if (bracket == std::string::npos || !places.projection) return;
    const std::string_view unit =
        trim(std::string_view(title).substr(bracket + 1, title.find_first_of(")]") - bracket - 1));
    in_kilometres_ = contains({"km", "kilometres", "kilometers"}, unit);
    if (!in_kilometres_ && !contains({"m", "metres", "meters"}, unit))
      table_.fail_at_header("the radius is in " + quote(unit) + "; give it in m or km");
  }
}

bool Radii::available(const io::Table& table, const Options& options) {
  return options.has("radius") || table.find(radius_names);
}

Decimal Radii::of(RowId row) const {
  if (!column_) return common_;
  Decimal radius = table_.decimal(row, *column_);
  if (radius.sign() < 0) table_.fail(row, *column_, "is a negative radius");
  return in_kilometres_ ? radius.times_power_of_ten(3) : radius;
}

}  // namespace geocut
