#include "geometry/point_index.hpp"
#include "base/memory.hpp"

#include <CGAL/Kd_tree.h>
#include <CGAL/Orthogonal_k_neighbor_search.h>
#include <CGAL/Search_traits.h>

#include <array>
#include <boost/iterator/function_output_iterator.hpp>

namespace geocut::geometry {
// Named, since a member of Tree has one of these types.
inline namespace kd_tree {

/// One position with all the points on it: CGAL's tree recurses once for each repeated point.
struct Spot {
  std::array<double, 2> xy{};
  int first = 0;
  int last = 0;
};

struct SpotCoordinates {
  using result_type = const double*;
  const double* operator()(const Spot& spot) const { return spot.xy.data(); }
  const double* operator()(const Spot& spot, int /*end*/) const { return spot.xy.data() + 2; }
};

using Traits = CGAL::Search_traits<double, Spot, const double*, SpotCoordinates, CGAL::Dimension_tag<2>>;
using NearestSearch = CGAL::Orthogonal_k_neighbor_search<Traits>;

/// The query of CGAL's range search. Fuzzy_sphere needs a kernel's point type.
struct Ball {
  Vec centre;
  double squared_radius;

  /// With room for rounding.
  static Ball around(Vec middle, double radius) {
    const double padded = radius + 1e-14 * (radius + std::abs(middle.x) + std::abs(middle.y));
    return {middle, padded * padded};
  }

  using Box = CGAL::Kd_tree_rectangle<double, CGAL::Dimension_tag<2>>;
  [[nodiscard]] bool contains(const Spot& spot) const { return holds(spot.xy[0], spot.xy[1]); }
  [[nodiscard]] bool inner_range_intersects(const Box& box) const {
    return holds(std::clamp(centre.x, box.min_coord(0), box.max_coord(0)),
                 std::clamp(centre.y, box.min_coord(1), box.max_coord(1)));
  }
  [[nodiscard]] bool outer_range_contains(const Box& box) const {
    return holds(box.min_coord(0), box.min_coord(1)) && holds(box.min_coord(0), box.max_coord(1)) &&
           holds(box.max_coord(0), box.min_coord(1)) && holds(box.max_coord(0), box.max_coord(1));
  }
  [[nodiscard]] bool holds(double x, double y) const { return squared_distance(centre, {x, y}) <= squared_radius; }
};

}  // namespace kd_tree

struct PointIndex::Tree {
  IntList by_position;
  NearestSearch::Tree spots;

  void append(const Spot& spot, IntList& found) const {
    for (int at = spot.first; at < spot.last; ++at) found.push_back(by_position[at]);
  }
};

PointIndex::PointIndex(const std::vector<Vec>& points) : tree_(std::make_unique<Tree>()) {
  IntList& order = tree_->by_position = first_numbers(length(points));
  const auto position = [&](int point) { return std::array{points[point].x, points[point].y}; };
  sort_by(order, position);
  for (int first = 0, last = 0; first < length(order); first = last) {
    while (last < length(order) && position(order[last]) == position(order[first])) ++last;
    tree_->spots.insert(Spot{position(order[first]), first, last});
  }
  if (!points.empty()) tree_->spots.build();
}

PointIndex::PointIndex(PointIndex&&) noexcept = default;
PointIndex::~PointIndex() = default;

IntList PointIndex::near(Vec centre, double radius) const {
  IntList found;
  const auto append = [&](const Spot& spot) { tree_->append(spot, found); };
  tree_->spots.search(boost::make_function_output_iterator(std::cref(append)), Ball::around(centre, radius));
  return found;
}

bool PointIndex::has_several_near(Vec centre, double radius) const {
  if (tree_->by_position.empty()) return false;
  int count = 0;
  for (const auto& [spot, distance] : NearestSearch(tree_->spots, Spot{{centre.x, centre.y}}, 2))
    count += Ball::around(centre, radius).contains(spot) ? spot.last - spot.first : 0;
  return count > 1;
}

IntList PointIndex::nearest(Vec centre, int count) const {
  IntList found;
  if (tree_->by_position.empty()) return found;
  for (const auto& [spot, distance] : NearestSearch(tree_->spots, Spot{{centre.x, centre.y}}, count)) {
    if (length(found) < count) tree_->append(spot, found);
  }
  found.resize(std::min(count, length(found)));
  return found;
}

IntLists meeting_disks(const std::vector<Disk>& disks, const Deadline& deadline) {
  const PointIndex index(centres(disks));
  const auto rank = [&](int disk) { return std::pair(disks[disk].radius.approx(), disk); };
  IntLists neighbours(disks.size());
  double pairs = 0;
  for (int large = 0; large < length(disks); ++large) {
    deadline.check();
    // Each pair is found from its larger disk, so one huge disk widens no other search.
    for (const int small : index.near(disks[large].centre.approx(), 2 * disks[large].radius.approx())) {
      if (rank(small) >= rank(large) || !meet(disks[large], disks[small])) continue;
      neighbours[large].push_back(small);
      neighbours[small].push_back(large);
      ++pairs;
    }
    if (large % 16 == 0)
      require_memory("the pairs of disks that meet", 100 * pairs, "smaller or fewer disks, or --method auto");
  }
  for (IntList& list : neighbours) std::sort(list.begin(), list.end());
  return neighbours;
}

IntLists overlapping_disks(const std::vector<Disk>& disks, const Deadline& deadline) {
  IntLists neighbours = meeting_disks(disks, deadline);
  for (int a = 0; a < length(disks); ++a) {
    std::erase_if(neighbours[a], [&](int b) {
      return compare_distance(disks[a].centre, disks[b].centre, disks[a].radius, disks[b].radius) == 0;
    });
  }
  return neighbours;
}

}  // namespace geocut::geometry
