#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Spatial_sort_traits_adapter_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>
#include <CGAL/gmpxx.h>
#include <CGAL/hilbert_sort.h>
#include <CGAL/property_map.h>

#include "geometry/wide_points.hpp"

namespace geocut::geometry {
namespace {

using Exact = CGAL::Simple_cartesian<Rational>;
using Structure = CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_with_info_2<int, Exact>,
                                                       CGAL::Constrained_triangulation_face_base_2<Exact>>;
using Triangulation = CGAL::Constrained_Delaunay_triangulation_2<Exact, Structure>;

/// Neighbours follow each other, so that each point is located in a few steps.
std::vector<std::size_t> along_a_curve(const PointSet& points) {
  using Rough = CGAL::Simple_cartesian<double>;
  std::vector<Rough::Point_2> places;
  for (int point = 0; point < points.size(); ++point)
    places.emplace_back(points.approx(point).x, points.approx(point).y);
  std::vector<std::size_t> order(places.size());
  std::iota(order.begin(), order.end(), 0);
  using Traits = CGAL::Spatial_sort_traits_adapter_2<Rough, CGAL::Pointer_property_map<Rough::Point_2>::type>;
  CGAL::hilbert_sort(order.begin(), order.end(), Traits(CGAL::make_property_map(places)));
  return order;
}

}  // namespace

Sides PointSet::delaunay(const Sides& required) const {
  const std::shared_ptr<const Wide> whole = wide();
  Triangulation triangulation;
  std::vector<Triangulation::Vertex_handle> vertices(size());
  Triangulation::Face_handle near;
  for (const std::size_t point : along_a_curve(*this)) {
    vertices[point] = triangulation.insert({Rational(whole->x[point]), Rational(whole->y[point])}, near);
    vertices[point]->info() = static_cast<int>(point);
    near = vertices[point]->face();
  }
  for (const auto [from, to] : required) triangulation.insert_constraint(vertices[from], vertices[to]);
  Sides sides;
  for (const auto& [face, opposite] : triangulation.finite_edges()) {
    const int a = face->vertex(Triangulation::cw(opposite))->info();
    const int b = face->vertex(Triangulation::ccw(opposite))->info();
    sides.push_back({std::min(a, b), std::max(a, b)});
  }
  std::sort(sides.begin(), sides.end());
  return sides;
}

}  // namespace geocut::geometry
