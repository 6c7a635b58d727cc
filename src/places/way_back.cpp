#include "places/way_back.hpp"

#include "base/errors.hpp"
#include "base/lists.hpp"

namespace geocut {

using geometry::Vec;

namespace {

/// The part east of a meridian, or west of it for the side -1 (Sutherland and Hodgman, 1974).
std::vector<Vec> part_beside(const std::vector<Vec>& line, double meridian, double side, bool is_ring) {
  std::vector<Vec> part;
  for (int at = 0; at < length(line); ++at) {
    const Vec from = line[std::max(at - 1, 0)];
    const Vec to = line[at];
    if ((from.x - meridian) * (to.x - meridian) < 0)
      part.push_back({meridian, from.y + (to.y - from.y) * (meridian - from.x) / (to.x - from.x)});
    if (side * (to.x - meridian) >= 0) part.push_back(to);
  }
  if (is_ring && !part.empty() && squared_distance(part.front(), part.back()) > 0) part.push_back(part.front());
  return part;
}

Lines cut_at_date_line(const std::vector<Vec>& line, bool is_ring) {
  const auto [west, east] = std::ranges::minmax(line, {}, &Vec::x);
  if (west.x >= -180 && east.x <= 180) return {line};
  Lines parts;
  const int first = static_cast<int>(std::floor((west.x + 180) / 360));
  const int last = std::max(first, static_cast<int>(std::ceil((east.x - 180) / 360)));
  for (int turn = first; turn <= last; ++turn) {
    const double middle = 360.0 * turn;
    parts.push_back(part_beside(part_beside(line, middle - 180, 1, is_ring), middle + 180, -1, is_ring));
    for (Vec& point : parts.back()) point.x -= middle;
  }
  return parts;
}

}  // namespace

WayBack::WayBack(const Places& places) : places_(places) {
  Vec sum;
  for (int at = 0; at < places.size(); ++at) {
    const Vec point = places.points[at].approx();
    original_.emplace(places.points[at], places.coordinates[at]);
    sum = {sum.x + point.x / places.size(), sum.y + point.y / places.size()};
    tolerance_ = std::max(tolerance_, 1e-8 * squared_distance(point, places.points[0].approx()));
  }
  if (!places.projection || (places.system && places.system->kind() != geometry::System::Kind::geographic)) return;
  const double first = places.coordinates[0].x;
  middle_ = first + std::remainder(places.in_file(sum).value_or(Vec()).x - first, 360);
}

Lines WayBack::outline(const std::vector<geometry::Point>& corners) const {
  std::vector<Vec> line;
  for (int at = 0; at < length(corners); ++at) {
    const geometry::Point& next = corners[(at + 1) % corners.size()];
    line.push_back(corner(corners[at]));
    if (places_.projection && (at == 0 || corners.size() > 2))
      bend(corners[at].approx(), next.approx(), corner(corners[at]), corner(next), 0, line);
  }
  if (corners.size() > 2) line.push_back(line.front());
  return middle_ ? cut_at_date_line(line, corners.size() > 2) : Lines{line};
}

Vec WayBack::unbroken(Vec at) const {
  return {middle_ ? at.x - 360 * std::round((at.x - *middle_) / 360) : at.x, at.y};
}

Vec WayBack::corner(const geometry::Point& point) const {
  const auto found = original_.find(point);
  const std::optional<Vec> at = found == original_.end() ? places_.in_file(point.approx()) : found->second;
  if (!at) throw InputError("--table: a corner lies off the globe; take another --projection");
  return unbroken(*at);
}

std::optional<Vec> WayBack::on_plane(Vec at) const {
  const auto place = places_.system ? places_.system->to_degrees(at) : geometry::LonLat{at.x, at.y};
  return place ? places_.projection->forward(*place) : std::nullopt;
}

void WayBack::bend(Vec from, Vec to, Vec start, Vec end, int depth, std::vector<Vec>& line) const {
  const Vec half{(from.x + to.x) / 2, (from.y + to.y) / 2};
  const std::optional<Vec> chord = on_plane({(start.x + end.x) / 2, (start.y + end.y) / 2});
  const std::optional<Vec> middle = places_.in_file(half);
  if (depth == 8 || !middle || (chord && squared_distance(*chord, half) <= std::max(tolerance_, 1e-4))) return;
  bend(from, half, start, unbroken(*middle), depth + 1, line);
  line.push_back(unbroken(*middle));
  bend(half, to, unbroken(*middle), end, depth + 1, line);
}

}  // namespace geocut
