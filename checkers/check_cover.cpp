#include "check_cover.hpp"

#include <set>

namespace geocut::check {
namespace {

using namespace proof;

Disks with_points(Disks disks, const Points& points) {
  for (const geometry::Point& point : points) disks.push_back({point, Decimal()});
  return disks;
}

/// Exhaustive search, which takes the vertex that sees most colours next, and opens new colours in order.
bool extends(const IntLists& neighbours, IntList& color_of, int used, int colors, long& steps_left) {
  require((steps_left -= length(color_of)) > 0, "a colouring takes too long to refute");
  int next = -1;
  std::set<int> its_taken;
  for (int vertex = 0; vertex < length(color_of); ++vertex) {
    if (color_of[vertex] >= 0) continue;
    steps_left -= length(neighbours[vertex]);
    std::set<int> taken;
    for (const int other : neighbours[vertex]) taken.insert(color_of[other]);
    taken.erase(-1);
    if (next < 0 ||
        std::pair(taken.size(), neighbours[vertex].size()) > std::pair(its_taken.size(), neighbours[next].size()))
      std::tie(next, its_taken) = std::pair(vertex, taken);
  }
  if (next < 0) return true;
  for (int color = 0; color < std::min(used + 1, colors); ++color) {
    color_of[next] = color;
    if (!its_taken.contains(color) && extends(neighbours, color_of, std::max(used, color + 1), colors, steps_left))
      return true;
  }
  color_of[next] = -1;
  return false;
}

}  // namespace

CoverProgramme::CoverProgramme(const Points& points, const Disks& disks, int colors)
    : plane_(with_points(disks, points)), colors_(colors) {
  costs.assign(disks.size(), 1);
  for (const Integer& radius : plane_.r) largest_radius_ = std::max(largest_radius_, radius);
}

bool CoverProgramme::meet(int a, int b) const {
  const Integer reach = plane_.r[a] + plane_.r[b];
  return plane_.squared(a, b) <= reach * reach;
}

bool CoverProgramme::can_color(const IntList& disks, int colors) const {
  IntLists neighbours(disks.size());
  for (int a = 0; a < length(disks); ++a) {
    for (int b = 0; b < a; ++b) {
      if (meet(disks[a], disks[b])) neighbours[a].push_back(b), neighbours[b].push_back(a);
    }
  }
  IntList color_of(disks.size(), -1);
  long steps_left = 50'000'000;
  return extends(neighbours, color_of, 0, colors, steps_left);
}

Row CoverProgramme::row(const IntList& key) const {
  const int count = length(costs);
  const int kind = item(key, 0, wheel + 1);
  Row row{{}, 1};
  if (kind == covered) {
    const int point = count + item(key, 1, plane_.size() - count);
    for (const int disk : plane_.near(point, largest_radius_)) {
      if (disk < count && meet(disk, point)) row.terms.push_back({disk});
    }
    return row;
  }
  IntList disks;
  for (int at = kind == wheel ? 2 : 1; at < length(key); ++at) disks.push_back(item(key, at, count));
  require(length(disks) <= 3000 && std::set(disks.begin(), disks.end()).size() == disks.size(),
          "a cut repeats a disk, or has too many");
  const int rim = kind == wheel ? item(key, 1, length(disks)) : (kind == clique ? 0 : length(disks));
  for (int hub = rim; hub < length(disks); ++hub) {
    for (int other = 0; other < hub; ++other) require(meet(disks[hub], disks[other]), "two disks of a cut do not meet");
  }
  require(kind != wheel || colors_ == 3, "a wheel needs three colours");
  require(kind == clique || !can_color({disks.begin(), disks.begin() + rim}, kind == wheel ? 2 : colors_),
          "the disks of a cut can be coloured");
  row.side = kind == clique ? -std::min(colors_, count) : (kind == wheel ? -rim : 1 - rim);
  for (const int disk : disks) row.terms.push_back({disk, -1});
  return row;
}

double cover(const Points& points, const Disks& disks, int colors, io::Tokens& tokens, double claim) {
  return Goal(claim, length(disks)).settled(least_of_programme(CoverProgramme(points, disks, colors), tokens));
}

}  // namespace geocut::check
