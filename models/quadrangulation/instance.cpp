#include "instance.hpp"

#include <fmt/format.h>

#include "base/errors.hpp"
#include "certificate/check/plain_polygons.hpp"
#include "certificate/check/solution_json.hpp"
#include "io/json.hpp"
#include "places/annotated.hpp"

namespace geocut::quadrangulation {

QuadInstance::QuadInstance(Places read, const Options& options, Reading so_far)
    : places(std::move(read)), sites(places.points), classes(places, options, so_far) {
  reading = std::move(so_far);
  reading.measures["point_count"] = sites.points.size();
}

std::unique_ptr<Instance> read(const std::string& path, const Options& options) {
  Reading reading;
  Places places = read_places(path, options, geometry::Preserve::looks, reading);
  check_table_option(options, places, reading);
  auto instance = std::make_unique<QuadInstance>(std::move(places), options, reading);
  if (const auto repeats = instance->sites.repeats(); !repeats.empty()) {
    const RowId repeat = instance->places.rows[repeats.front().first];
    const RowId first = instance->places.rows[repeats.front().second];
    const io::Table& table = instance->places.table;
    table.fail(repeat, fmt::format("row {} repeats the position of row {} ({}); remove one of them", number(repeat),
                                   number(first), table.where(first)));
  }
  return instance;
}

std::vector<Color> QuadInstance::given_colors() const {
  return pick(classes.colors, sites.first_places(first_numbers(sites.points.size())));
}

void QuadInstance::offer(const IntLists& quadrangles, Run& run) const {
  IntLists polygons;
  IntLists neighbours(classes.colors.size());
  for (const IntList& corners : quadrangles) {
    polygons.push_back(sites.first_places(corners));
    for (int at = 0; at < 4; ++at) neighbours[polygons.back()[at]].push_back(polygons.back()[(at + 1) % 4]);
  }
  std::vector<std::optional<Color>> colors(neighbours.size());
  colors[0] = Color::red;
  std::array<IntList, 2> flipped;  // under this colouring, and under its opposite
  for (IntList reached{0}; !reached.empty();) {
    const int place = reached.back();
    reached.pop_back();
    const Color color = colors[place].value_or(Color::red);
    flipped[color == classes.colors[place] ? 1 : 0].push_back(place);
    for (const int next : neighbours[place]) {
      if (!std::exchange(colors[next], other_than(color))) reached.push_back(next);
    }
  }
  IntList& fewer = flipped[flipped[0].size() <= flipped[1].size() ? 0 : 1];
  std::sort(fewer.begin(), fewer.end());
  if (length(fewer) < run.best().value_or(infinity))
    run.offer({{"polygons", plain::row_lists(polygons, places.rows)}, {"flipped", pick(places.rows, fewer)}});
}

std::vector<Color> QuadInstance::colors_in(const Json& solution) const {
  std::vector<Color> colors = classes.colors;
  const std::vector<bool> flipped = question().flipped_in(solution);
  for (int place = 0; place < length(colors); ++place) {
    if (flipped[place]) colors[place] = other_than(colors[place]);
  }
  return colors;
}

std::string QuadInstance::draw(const Json& solution) const {
  const bool solved = !solution.is_null();
  const IntLists polygons = solved ? plain::place_lists(solution, "polygons", places.rows) : IntLists();
  const std::vector<Color> colors = solved ? colors_in(solution) : classes.colors;
  drawing::Svg svg = canvas_for(places, solved ? fmt::format("{} points, {} quadrangles, {} flips", colors.size(),
                                                             polygons.size(), solution["flipped"].size())
                                               : fmt::format("{} points, no quadrangulation", colors.size()));
  const std::vector<geometry::Vec> positions = geometry::approx(places.points);
  svg.open_group(R"(stroke="#444444" stroke-width="1" stroke-linejoin="round" fill="#888888" fill-opacity="0.12")");
  for (const IntList& polygon : polygons) svg.polygon(pick(positions, polygon));
  svg.close_group();
  const std::string ring = R"(fill="white" stroke="black" stroke-width="1.5")";
  const double radius = dot_radius(length(colors));
  for (int place = 0; place < length(colors); ++place) {
    if (colors[place] != classes.colors[place]) svg.dot(positions[place], 1.8 * radius, ring);
    svg.dot(positions[place], radius, fmt::format(R"(fill="{}")", paint(colors[place])));
  }
  classes.draw_legend(svg);
  svg.mark(svg.legend_entry("flipped to the colour shown"), 8, ring);
  return finish_map(svg, places);
}

std::string QuadInstance::write(const std::string& /*option*/, const std::string& path, const Json& solution) const {
  const IntLists polygons = plain::place_lists(solution, "polygons", places.rows);
  const std::vector<Color> colors = colors_in(solution);
  AddedColumn flipped{"flipped", {}};
  for (IntList corners : polygons) {
    std::erase_if(corners, [&](int place) { return colors[place] == classes.colors[place]; });
    flipped.cells.push_back(Json(pick(places.rows, corners)).dump());
  }
  return polygon_table(places, polygons, {flipped}, path);
}

}  // namespace geocut::quadrangulation
