#include "certificate/check/plain_polygons.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "base/errors.hpp"
#include "certificate/check/solution_json.hpp"
#include "io/json.hpp"

namespace geocut::plain {
namespace {

/// Convex and counter-clockwise: it never turns right or back, and changes between going up and down the order of
/// places only twice.
bool is_convex(const std::vector<Place>& places, const IntList& cycle) {
  int reversals = 0;
  for (std::size_t at = 0; at < cycle.size(); ++at) {
    const Place& a = places[cycle[at]];
    const Place& b = places[cycle[(at + 1) % cycle.size()]];
    const Place& c = places[cycle[(at + 2) % cycle.size()]];
    const bool reverses = (a < b) != (b < c);
    if (a == b || turn(a, b, c) < (reverses ? 1 : 0)) return false;
    reversals += reverses ? 1 : 0;
  }
  return reversals == 2;
}

using Arcs = std::set<std::pair<int, int>>;

/// If the sides cancel to one convex cycle, the polygons cover its inside once and nothing else.
void check_outline(const std::vector<Place>& places, const Arcs& sides, const std::vector<RowId>& rows) {
  std::map<int, int> onward;
  for (const auto& [from, to] : sides) {
    if (!sides.contains({to, from}) && !onward.emplace(from, to).second)
      throw WrongSolution(fmt::format("the polygons do not fit together at row {}", number(rows[from])));
  }
  IntList outline;
  for (auto step = onward.begin(); step != onward.end();) {
    const int to = step->second;
    outline.push_back(to);
    onward.erase(step);
    step = onward.find(to);
  }
  if (!onward.empty())
    throw WrongSolution(fmt::format("the polygons do not fit together at row {}", number(rows[onward.begin()->first])));
  if (!is_convex(places, outline)) throw WrongSolution("the polygons do not fill the hull");
}

}  // namespace

std::vector<Place> exact_places(const std::vector<geometry::Point>& points) {
  std::vector<Place> places;
  places.reserve(points.size());
  for (const geometry::Point& point : points) places.emplace_back(exact(point.x), exact(point.y));
  return places;
}

int turn(const Place& a, const Place& b, const Place& c) {
  return sgn(Rational((b.first - a.first) * (c.second - a.second) - (b.second - a.second) * (c.first - a.first)));
}

IntLists place_lists(const Json& solution, const std::string& name, const std::vector<RowId>& rows) {
  IntLists lists;
  for (const Json& list : list_member(solution, name)) lists.push_back(positions_of_rows(list, rows, "place"));
  return lists;
}

std::vector<std::vector<RowId>> row_lists(const IntLists& lists, const std::vector<RowId>& rows) {
  std::vector<std::vector<RowId>> found;
  for (const IntList& list : lists) found.push_back(pick(rows, list));
  return found;
}

void check_tiling(const std::vector<Place>& places, const IntLists& polygons, const std::vector<RowId>& rows) {
  std::map<Place, int> first_at;
  IntList first;
  for (const Place& place : places) first.push_back(first_at.emplace(place, length(first)).first->second);
  Arcs sides;
  std::vector<bool> used(places.size());
  for (const IntList& polygon : polygons) {
    const IntList cycle = pick(first, polygon);
    if (!is_convex(places, cycle))
      throw WrongSolution(
          fmt::format("the polygon {} is not convex and counter-clockwise", rows_text(pick(rows, polygon))));
    for (std::size_t at = 0; at < cycle.size(); ++at) {
      const int to = cycle[(at + 1) % cycle.size()];
      used[to] = true;
      if (!sides.emplace(cycle[at], to).second)
        throw WrongSolution(fmt::format("two polygons overlap along the side from row {} to row {}",
                                        number(rows[cycle[at]]), number(rows[to])));
    }
  }
  for (const int place : first) {
    if (!used[place]) throw WrongSolution(fmt::format("row {} is a vertex of no polygon", number(rows[place])));
  }
  check_outline(places, sides, rows);
}

}  // namespace geocut::plain
