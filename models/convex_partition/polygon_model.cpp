#include "polygon_model.hpp"

namespace geocut::convex_partition {
namespace {

using geometry::Side;
using geometry::side_of;
using pricing::Decision;
using pricing::Mixture;
using pricing::Shape;

/// An inner point has three polygons around it, or two that both go straight through it.
constexpr float straight_share = 1.5;
constexpr double least_degree = 3;

}  // namespace

PolygonModel::PolygonModel(const ConvexInstance& instance, Degrees degrees, Chords chords, Run& run)
    : instance_(instance),
      run_(run),
      edges_(instance.sites.points, run.deadline()),
      polygons_(edges_, run.deadline()),
      degrees_(degrees),
      chords_(chords),
      degree_rows_(edges_.points().size(), -1),
      weights_(edges_.points().size(), infinity) {
  for (int edge = 0; edge < edges_.size(); ++edge)
    rows_.push_back(edges_.on_border(edge) ? pricing::Range{1, 1} : pricing::Range{0, 0});
  for (int point = 0; point < edges_.points().size(); ++point) {
    if (degrees == Degrees::at_once && edges_.is_inner(point)) add_degree_row(point);
  }
}

void PolygonModel::add_degree_row(int point) {
  degree_rows_[point] = length(rows_);
  rows_.push_back({least_degree, infinity});
}

template <class Visit>
void PolygonModel::each_entry(Side side, Visit visit) const {
  for (Side rest = side; rest.from != rest.to;) {
    const Side edge{rest.from, edges_.step(rest)};
    visit(edges_.number(edge), edge.from < edge.to || edges_.leads_along_border(edge) ? 1.0F : -1.0F);
    if (degree_rows_[edge.from] >= 0) visit(degree_rows_[edge.from], edge.from == side.from ? 1.0F : straight_share);
    rest.from = edge.to;
  }
}

pricing::Column PolygonModel::column(const Shape& corners) const {
  pricing::Column column{1};
  column.entries.reserve(2 * corners.size());
  for (int at = 0; at < length(corners); ++at)
    each_entry(side_of(corners, at), [&](int row, float factor) { column.entries.push_back({row, factor}); });
  return column;
}

bool PolygonModel::allows(const Shape& corners, Decision decision) const {
  if (decision.yes) return !edges_.points().enters(edges_.ends(decision.first), corners);
  bool uses = false;
  for (int at = 0; at < length(corners); ++at)
    each_entry(side_of(corners, at), [&](int row, float /*factor*/) { uses = uses || row == decision.first; });
  return !uses;
}

int PolygonModel::most_columns(double cost) const {
  return static_cast<int>(std::clamp(cost, 1.0, 2.0 * edges_.points().size()));
}

bool PolygonModel::separate(const Mixture& mixture) {
  if (degrees_ != Degrees::as_cuts) return false;
  constexpr double least_violation = 0.1;
  std::vector<double> degrees(degree_rows_.size());
  for (const auto [corners, value] : mixture) {
    for (const int point : edges_.whole_border(*corners)) degrees[point] += straight_share * value;
    for (const int point : *corners) degrees[point] += (1 - straight_share) * value;
  }
  const std::size_t before = rows_.size();
  for (int point = 0; point < length(degrees); ++point) {
    if (edges_.is_inner(point) && degree_rows_[point] < 0 && degrees[point] <= least_degree - least_violation)
      add_degree_row(point);
  }
  return rows_.size() > before;
}

std::vector<double> PolygonModel::edge_values(const Mixture& mixture) const {
  std::vector<double> values(edges_.size());
  for (const auto [corners, value] : mixture) {
    const IntList border = edges_.whole_border(*corners);
    for (int at = 0; at < length(border); ++at) {
      const int edge = edges_.number(side_of(border, at));
      values[edge] += edges_.on_border(edge) ? value : value / 2;
    }
  }
  return values;
}

double PolygonModel::importance(int edge, const std::vector<double>& /*values*/) const {
  int crossings = 0;
  for (int other = 0; other < edges_.size(); ++other)
    crossings += edges_.points().cross(edges_.ends(edge), edges_.ends(other)) ? 1 : 0;
  return crossings;
}

std::optional<Decision> PolygonModel::question(const Mixture& mixture) {
  const std::vector<double> values = edge_values(mixture);
  const auto doubt_of = [&](int edge) { return edges_.on_border(edge) ? 0 : pricing::doubt_of(values[edge]); };
  double most = 0;
  for (int edge = 0; edge < edges_.size(); ++edge) most = std::max(most, doubt_of(edge));
  pricing::BestDecision choice;
  for (int edge = 0; edge < edges_.size(); ++edge) {
    if (doubt_of(edge) > std::max(most - about_equal_, most / 2))
      choice.consider({0, edge}, 1 + importance(edge, values));
  }
  return choice.best();
}

void PolygonModel::offer(const pricing::Shapes& solution) {
  IntLists faces;
  for (const Shape& corners : solution) faces.push_back(edges_.whole_border(corners));
  instance_.offer(faces, run_);
}

void PolygonModel::decide(const pricing::Decisions& decisions) {
  barred_.assign(edges_.size(), false);
  for (int edge = 0; edge < edges_.size() && chords_ == Chords::barred; ++edge) {
    barred_[edge] =
        !edges_.on_border(edge) && !edges_.is_inner(edges_.ends(edge).from) && !edges_.is_inner(edges_.ends(edge).to);
  }
  geometry::Sides drawn;
  for (const Decision decision : decisions) {
    if (decision.yes) {
      drawn.push_back(edges_.ends(decision.first));
    } else {
      barred_[decision.first] = true;
    }
  }
  polygons_.keep_clear(drawn);
}

const Square<double>& PolygonModel::side_weights(const pricing::Prices& prices) {
  for (int from = 0; from < edges_.points().size(); ++from) {
    for (int to = 0; to < edges_.points().size(); ++to) {
      double weight = 0;
      each_entry({from, to}, [&](int row, float factor) {
        weight += row < edges_.size() && barred_[row] ? infinity : -factor * prices.duals[row];
      });
      weights_(from, to) = weight;
    }
  }
  return weights_;
}

std::vector<pricing::Priced> PolygonModel::price(const pricing::Prices& prices) {
  std::vector<pricing::Priced> found;
  for (auto& [weight, corners] : polygons_.lightest(side_weights(prices), -prices.cost_weight, prices.threads))
    found.push_back({prices.cost_weight + weight, std::move(corners)});
  return found;
}

bool PolygonModel::list(const pricing::Prices& prices, double most, const std::function<bool(const Shape&)>& visit) {
  return polygons_.visit(side_weights(prices), most - prices.cost_weight, visit);
}

pricing::Shapes PolygonModel::shapes_of(const IntLists& faces) const {
  pricing::Shapes shapes;
  for (IntList face : faces) {
    std::sort(face.begin(), face.end());
    shapes.push_back(edges_.points().hull(face, geometry::PointSet::Straight::skip));
  }
  return shapes;
}

pricing::Shapes PolygonModel::triangles() const {
  pricing::Shapes shapes;
  const auto keep = [&](const Shape& corners) {
    shapes.push_back(corners);
    return true;
  };
  polygons_.visit(Square<double>(edges_.points().size()), 0, keep, 3);
  return shapes;
}

}  // namespace geocut::convex_partition
