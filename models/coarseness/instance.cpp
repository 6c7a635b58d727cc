#include "instance.hpp"

#include <fmt/format.h>

#include "io/json.hpp"
#include "proof/plain_polygons.hpp"

namespace geocut::coarseness {

CoarseInstance::CoarseInstance(Places read, const Options& options, Reading so_far)
    : places(std::move(read)), sites(places.points), classes(places.table, options, so_far) {
  reading = std::move(so_far);
  reading.counts["point_count"] = length(places.points);
  for (const IntList& rows : sites.rows) excess.push_back(red_less_blue(rows));
}

std::unique_ptr<Instance> read(const std::string& path, const Options& options) {
  Reading reading;
  Places places = read_places(path, options, geometry::Preserve::looks, reading);
  return std::make_unique<CoarseInstance>(std::move(places), options, reading);
}

int CoarseInstance::red_less_blue(const IntList& rows) const {
  return std::accumulate(rows.begin(), rows.end(), 0,
                         [&](int sum, int row) { return sum + sign_of(classes.colors[row]); });
}

int CoarseInstance::excess_of(const IntList& points) const {
  return std::accumulate(points.begin(), points.end(), 0, [&](int sum, int point) { return sum + excess[point]; });
}

int CoarseInstance::total_excess(Color color) const {
  return std::accumulate(excess.begin(), excess.end(), 0,
                         [&](int sum, int here) { return sum + std::max(sign_of(color) * here, 0); });
}

void CoarseInstance::offer(const IntLists& islands, Run& run) const {
  IntLists by_rows;
  for (const IntList& island : islands) {
    if (std::abs(excess_of(island)) <= run.best().value_or(-1)) return;
    IntList& rows = by_rows.emplace_back();
    for (const int point : island) rows.insert(rows.end(), sites.rows[point].begin(), sites.rows[point].end());
    std::sort(rows.begin(), rows.end());
  }
  run.offer({{"islands", by_rows}});
}

Words CoarseInstance::remarks(const Result& result) const {
  if (!result.solution) return {};
  Words parts;
  for (const IntList& island : plain::row_lists(*result.solution, "islands", length(places.points))) {
    const int lead = red_less_blue(island);
    parts.push_back(lead == 0 ? fmt::format("{} rows, even", island.size())
                              : fmt::format("{} rows, {} leads by {}", island.size(),
                                            quote(classes.names[lead > 0 ? 0 : 1]), std::abs(lead)));
  }
  return {fmt::format("{} island{}: {}", parts.size(), parts.size() == 1 ? "" : "s", fmt::join(parts, "; "))};
}

std::string CoarseInstance::draw(const Json& solution) const {
  const IntLists islands =
      solution.is_null() ? IntLists() : plain::row_lists(solution, "islands", length(places.points));
  drawing::Svg svg = canvas_for(
      places, solution.is_null() ? fmt::format("{} points", places.points.size())
                                 : fmt::format("{} points; each island shows its discrepancy, and the least is {}",
                                               places.points.size(), verify(solution)));
  const std::vector<geometry::Vec> positions = geometry::approx(places.points);
  IntList point_of(positions.size());
  for (int point = 0; point < sites.points.size(); ++point) {
    for (const int row : sites.rows[point]) point_of[row] = point;
  }
  std::vector<std::pair<geometry::Vec, int>> labels;
  for (const IntList& island : islands) {
    IntList points = pick(point_of, island);
    sort_unique(points);
    const std::vector<geometry::Vec> corners =
        pick(positions, sites.first_rows(sites.points.hull(points, geometry::PointSet::Straight::skip)));
    const int lead = red_less_blue(island);
    svg.polygon(corners,
                fmt::format(R"(fill="{0}" fill-opacity="0.15" stroke="{0}" stroke-width="2" stroke-linejoin="round")",
                            paint(lead >= 0 ? Color::red : Color::blue)));
    geometry::Vec centre;
    for (const geometry::Vec corner : corners)
      centre = {centre.x + corner.x / length(corners), centre.y + corner.y / length(corners)};
    labels.emplace_back(svg.pixel(centre), std::abs(lead));
  }
  const double radius = dot_radius(length(positions));
  for (int row = 0; row < length(positions); ++row) {
    // Rows at one position are drawn as rings.
    const IntList& same = sites.rows[point_of[row]];
    const double grown = std::sqrt(length(same) - sorted_position(same, row));
    svg.dot(positions[row], radius * grown,
            fmt::format(R"(fill="{}" stroke="white" stroke-width="0.5")", paint(classes.colors[row])));
  }
  for (const auto& [at, discrepancy] : labels)
    svg.label({at.x, at.y - 7}, std::to_string(discrepancy),
              R"(font-size="26" font-weight="bold" text-anchor="middle")");
  classes.draw_legend(svg);
  return svg.finish();
}

}  // namespace geocut::coarseness
