#include <set>

#include "base/subsets.hpp"
#include "geometry/circles.hpp"
#include "geometry/point_index.hpp"
#include "geometry/projection.hpp"
#include "solving.hpp"

namespace geocut::test::geometry_suite {
namespace {

using namespace geometry;

Disk disk(const char* x, const char* y, const char* r) {
  return {{Decimal::parse(x), Decimal::parse(y)}, Decimal::parse(r)};
}

std::set<IntList> convex_faces(const std::vector<Disk>& disks) {
  const IntLists sets = common_point_sets(disks, true, Deadline());
  return {sets.begin(), sets.end()};
}

}  // namespace

TEST_SUITE_BEGIN("geometry");

TEST_CASE("three circles through one point share it, and a hair apart they do not") {
  const auto with_third = [](const char* radius) {
    return convex_faces({disk("0.3", "0.4", "0.5"), disk("0.3", "-0.4", "0.5"), disk("-0.5", "0", radius)});
  };
  CHECK(with_third("0.5") == std::set<IntList>{{0, 1, 2}});
  CHECK(with_third("0.499999999999999999999999") == std::set<IntList>{{0, 1}, {0, 2}, {1, 2}});
  CHECK(with_third("0.500000000000000000000001") == std::set<IntList>{{0, 1, 2}});
}

TEST_CASE("tangent, nested, identical and point disks share points") {
  CHECK(convex_faces({disk("0", "0", "0.1"), disk("0.3", "0", "0.2"), disk("0.1", "0", "0")}) ==
        std::set<IntList>{{0, 1, 2}});
  CHECK(convex_faces({disk("0", "0", "3"), disk("0", "0", "3"), disk("2", "0", "1"), disk("9", "9", "1")}) ==
        std::set<IntList>{{0, 1, 2}, {3}});
}

TEST_CASE("every grid point's disks lie within a convex face, and every face is a clique") {
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    std::vector<Disk> disks;
    for (int k = 0; k < 10; ++k)
      disks.push_back({{Decimal(random.below(10)), Decimal(random.below(10))}, Decimal(random.below(6))});
    const std::set<IntList> faces = convex_faces(disks);
    for (const IntList& face : faces) {
      for (const int a : face)
        REQUIRE(std::all_of(face.begin(), face.end(), [&](int b) { return meet(disks[a], disks[b]); }));
    }
    for (int spot = 0; spot < 400; ++spot) {
      IntList over = first_numbers(10);
      std::erase_if(over, [&](int k) {
        return !covers(disks[k], {Decimal(spot % 20 * 5, -1), Decimal(spot / 20 * 5, -1)});
      });
      REQUIRE(std::any_of(faces.begin(), faces.end(), [&](const IntList& face) {
        return std::includes(face.begin(), face.end(), over.begin(), over.end());
      }));
    }
  }
}

TEST_CASE("the index takes many repeated points") {
  std::vector<Vec> points(200'000, Vec{1, 1});
  points.push_back({5, 4});
  const PointIndex index(points);
  CHECK(index.near({5, 4}, 4.9) == IntList{200'000});
  CHECK(index.near({5, 4}, 5).size() == points.size());
  CHECK(index.nearest({5, 5}, 2) == IntList{200'000, 0});
}

TEST_CASE("minimal and maximal sets keep the first of equals") {
  const IntLists sets{{1, 2}, {1, 2, 600}, {88}, {1, 2}, {2, 3}, {600}};
  CHECK(minimal_sets(sets, 601, Deadline()) == IntList{0, 2, 4, 5});
  CHECK(maximal_sets(sets, 601, Deadline()) == IntList{1, 2, 4});
}

TEST_CASE("default projections keep ground distances, also across the date line") {
  const auto metres = [](const std::vector<LonLat>& places, const std::string& definition = "") {
    const Projection projection(definition.empty() ? default_projection(places, Preserve::distances) : definition);
    return std::sqrt(squared_distance(projection.forward(places[0]).value(), projection.forward(places[1]).value()));
  };
  CHECK(metres({{179.5, 0}, {-179.5, 0}}) == doctest::Approx(111319.5).epsilon(1e-4));
  CHECK(metres({{3, 46}, {3, 47}}) == doctest::Approx(111161.1).epsilon(1e-4));
  CHECK(metres({{3, 46}, {3, 47}}, "EPSG:2154") == doctest::Approx(111161.1).epsilon(2e-3));
  CHECK(metres({{-74, 40.5}, {-74, 41}}, "2263") == doctest::Approx(55524.5).epsilon(1e-3));  // a system in feet
  CHECK(Projection("EPSG:3857").scale_error({{0, 60}}) == doctest::Approx(1).epsilon(0.01));
  CHECK_THROWS(Projection("EPSG:4326"));
  CHECK_THROWS(Projection("+proj=longlat"));
}

TEST_SUITE_END();

}  // namespace geocut::test::geometry_suite
