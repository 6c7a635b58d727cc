#include "instance.hpp"

#include <fmt/format.h>

#include "base/errors.hpp"
#include "io/json.hpp"
#include "proof/plain_polygons.hpp"
#include "proof/solution_json.hpp"

namespace geocut::quadrangulation {

QuadInstance::QuadInstance(Places read, const Options& options, Reading so_far)
    : places(std::move(read)), sites(places.points), classes(places.table, options, so_far) {
  reading = std::move(so_far);
  reading.counts["point_count"] = sites.points.size();
}

std::unique_ptr<Instance> read(const std::string& path, const Options& options) {
  Reading reading;
  Places places = read_places(path, options, geometry::Preserve::looks, reading);
  auto instance = std::make_unique<QuadInstance>(std::move(places), options, reading);
  if (const auto repeats = instance->sites.repeats(); !repeats.empty()) {
    const auto [repeat, first] = repeats.front();
    const io::Table& table = instance->places.table;
    table.fail(repeat, fmt::format("row {} repeats the position of row {} (line {}); remove one of them",
                                   number(repeat), number(first), table.line(first)));
  }
  return instance;
}

std::vector<Color> QuadInstance::given_colors() const {
  return pick(classes.colors, sites.first_rows(first_numbers(sites.points.size())));
}

void QuadInstance::offer(const IntLists& quadrangles, Run& run) const {
  IntLists polygons;
  IntLists neighbours(classes.colors.size());
  for (const IntList& corners : quadrangles) {
    polygons.push_back(sites.first_rows(corners));
    for (int at = 0; at < 4; ++at) neighbours[polygons.back()[at]].push_back(polygons.back()[(at + 1) % 4]);
  }
  std::vector<std::optional<Color>> colors(neighbours.size());
  colors[0] = Color::red;
  std::array<IntList, 2> flipped;  // under this colouring, and under its opposite
  for (IntList reached{0}; !reached.empty();) {
    const int row = reached.back();
    reached.pop_back();
    const Color color = colors[row].value_or(Color::red);
    flipped[color == classes.colors[row] ? 1 : 0].push_back(row);
    for (const int next : neighbours[row]) {
      if (!std::exchange(colors[next], other_than(color))) reached.push_back(next);
    }
  }
  IntList& fewer = flipped[flipped[0].size() <= flipped[1].size() ? 0 : 1];
  std::sort(fewer.begin(), fewer.end());
  if (length(fewer) < run.best().value_or(infinity)) run.offer({{"polygons", polygons}, {"flipped", fewer}});
}

std::vector<Color> QuadInstance::colors_in(const Json& solution) const {
  std::vector<Color> colors = classes.colors;
  for (const Json& id : list_member(solution, "flipped")) {
    const int row = number_below(id, length(colors), "id");
    if (colors[row] != classes.colors[row]) throw WrongSolution(fmt::format("row {} is flipped twice", row));
    colors[row] = other_than(colors[row]);
  }
  return colors;
}

double QuadInstance::verify(const Json& solution) const {
  const IntLists polygons = plain::row_lists(solution, "polygons", length(places.points));
  const std::vector<Color> colors = colors_in(solution);
  const std::vector<plain::Place> positions = plain::exact_places(places.points);
  for (const IntList& polygon : polygons) {
    const std::string name = fmt::format("the polygon [{}]", fmt::join(polygon, ", "));
    if (polygon.size() != 4) throw WrongSolution(name + " is no quadrangle");
    for (int at = 0; at < 4; ++at) {
      const int next = polygon[(at + 1) % 4];
      if (plain::turn(positions[polygon[at]], positions[next], positions[polygon[(at + 2) % 4]]) <= 0)
        throw WrongSolution(name + " is not strictly convex and counter-clockwise");
      if (colors[polygon[at]] == colors[next])
        throw WrongSolution(
            fmt::format("the side from row {} to row {} has one colour at both ends", polygon[at], next));
    }
  }
  plain::check_tiling(positions, polygons);
  return length(list_member(solution, "flipped"));
}

std::string QuadInstance::draw(const Json& solution) const {
  const bool solved = !solution.is_null();
  const IntLists polygons = solved ? plain::row_lists(solution, "polygons", length(places.points)) : IntLists();
  const std::vector<Color> colors = solved ? colors_in(solution) : classes.colors;
  drawing::Svg svg = canvas_for(places, solved ? fmt::format("{} points, {} quadrangles, {} flips", colors.size(),
                                                             polygons.size(), solution["flipped"].size())
                                               : fmt::format("{} points, no quadrangulation", colors.size()));
  const std::vector<geometry::Vec> positions = geometry::approx(places.points);
  svg.open_group(R"(stroke="#444444" stroke-width="1" stroke-linejoin="round" fill="#f2f2f2")");
  for (const IntList& polygon : polygons) svg.polygon(pick(positions, polygon));
  svg.close_group();
  const std::string ring = R"(fill="white" stroke="black" stroke-width="1.5")";
  const double radius = dot_radius(length(colors));
  for (int row = 0; row < length(colors); ++row) {
    if (colors[row] != classes.colors[row]) svg.dot(positions[row], 1.8 * radius, ring);
    svg.dot(positions[row], radius, fmt::format(R"(fill="{}")", paint(colors[row])));
  }
  const geometry::Vec at = classes.draw_legend(svg);
  svg.mark(at, 8, ring);
  svg.label({at.x + 14, at.y + 5}, "flipped to the colour shown");
  return svg.finish();
}

}  // namespace geocut::quadrangulation
