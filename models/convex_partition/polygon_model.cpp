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
  for (int span = 2; span < edges_.points().size(); ++span) {
    for (Side side{0, span}; side.to < edges_.points().size(); ++side.from, ++side.to) {
      if (edges_.number(side) < 0) long_sides_.insert(long_sides_.end(), {side, side.reversed()});
    }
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

std::optional<Decision> PolygonModel::question(const Mixture& mixture) {
  const std::vector<double> values = edge_values(mixture);
  const auto doubt_of = [&](int edge) { return edges_.on_border(edge) ? 0 : pricing::doubt_of(values[edge]); };
  double most = 0;
  for (int edge = 0; edge < edges_.size(); ++edge) most = std::max(most, doubt_of(edge));
  const auto crossings = [&](int edge) {
    int count = 0;
    for (int other = 0; other < edges_.size(); ++other)
      count += edges_.points().cross(edges_.ends(edge), edges_.ends(other)) ? 1 : 0;
    return count;
  };
  constexpr double about_equal = 0.1;
  pricing::BestDecision choice;
  for (int edge = 0; edge < edges_.size(); ++edge) {
    if (doubt_of(edge) > std::max(most - about_equal, most / 2)) choice.consider({0, edge}, 1 + crossings(edge));
  }
  return choice.best();
}

void PolygonModel::offer(const pricing::Shapes& solution) {
  IntLists faces;
  for (const Shape& corners : solution) faces.push_back(edges_.whole_border(corners));
  instance_.offer(faces, run_);
}

void PolygonModel::decide(const pricing::Decisions& decisions) {
  barred_.clear();
  for (int edge = 0; edge < edges_.size() && chords_ == Chords::barred; ++edge) {
    const Side ends = edges_.ends(edge);
    if (!edges_.is_inner(ends.from) && !edges_.is_inner(ends.to) && !edges_.on_border(edge)) barred_.push_back(ends);
  }
  geometry::Sides drawn;
  for (const Decision decision : decisions) (decision.yes ? drawn : barred_).push_back(edges_.ends(decision.first));
  polygons_.keep_clear(drawn);
}

const Square<double>& PolygonModel::side_weights(const pricing::Prices& prices) {
  std::vector<double> corners;
  for (const int row : degree_rows_) corners.push_back(row < 0 ? 0 : prices.duals[row]);
  for (int edge = 0; edge < edges_.size(); ++edge) {
    const auto [a, b] = edges_.ends(edge);
    weights_(a, b) = -prices.duals[edge] - corners[a];
    weights_(b, a) = (edges_.leads_along_border({b, a}) ? -1 : 1) * prices.duals[edge] - corners[b];
  }
  for (const auto [a, b] : barred_) weights_(a, b) = weights_(b, a) = infinity;
  for (const Side side : long_sides_) {
    const int middle = edges_.step(side);
    weights_(side.from, side.to) =
        weights_(side.from, middle) + weights_(middle, side.to) - (straight_share - 1) * corners[middle];
  }
  return weights_;
}

std::vector<pricing::Priced> PolygonModel::price(const pricing::Prices& prices) {
  std::vector<pricing::Priced> found;
  for (auto& [weight, corners] : polygons_.lightest(side_weights(prices), -prices.cost_weight, prices.threads))
    found.push_back({prices.cost_weight + weight, std::move(corners)});
  return found;
}

/// An edge's dual moves weight between the polygons on its two sides, so it can even out the lightest of each. A
/// polygon has several sides that do so at once, and so each goes only part of the way.
void PolygonModel::centre(std::vector<double>& duals, const std::vector<bool>& in_use) {
  constexpr float ample = -0.5;  // a weight, which leaves out the cost of 1
  constexpr float share = 0.35F;
  polygons_.weigh_sides(weights_, lightest_);
  for (auto side = long_sides_.rbegin(); side != long_sides_.rend(); ++side) {
    const int middle = edges_.step(*side);
    for (float* part : {&lightest_(side->from, middle), &lightest_(middle, side->to)})
      *part = std::min(*part, lightest_(side->from, side->to));
  }
  for (int edge = 0; edge < edges_.size(); ++edge) {
    const auto [a, b] = edges_.ends(edge);
    if (in_use[edge]) continue;
    duals[edge] += share * (std::min(lightest_(a, b), ample) - std::min(lightest_(b, a), ample));
    // No polygon has this edge, and a certificate need not list a dual of 0.
    if (std::isinf(std::min(lightest_(a, b), lightest_(b, a)))) duals[edge] = 0;
  }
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

pricing::Settings StrongModel::settings() const {
  pricing::Settings settings = pricing::settings_of(run_.options());
  settings.step = 1;
  settings.hasty = true;
  settings.another = [&instance = instance_, &run = run_] { return std::make_shared<StrongModel>(instance, run); };
  return settings;
}

std::optional<Decision> StrongModel::question(const Mixture& mixture) {
  const std::vector<pricing::Question> found = alternatives(mixture);
  return found.empty() ? std::nullopt : std::optional(found.front().decision);
}

/// An edge promises more the further it is drawn, and the more of the other edges it would undo.
std::vector<pricing::Question> StrongModel::alternatives(const Mixture& mixture) {
  const std::vector<double> values = edge_values(mixture);
  IntList used;
  double most = 0;
  for (int edge = 0; edge < edges().size(); ++edge) {
    if (edges().on_border(edge) || values[edge] < 1e-5) continue;
    most = std::max(most, pricing::doubt_of(values[edge]));
    if (values[edge] > most / 10) used.push_back(edge);
  }
  std::vector<std::pair<double, int>> ranked;
  for (const int edge : used) {
    if (pricing::doubt_of(values[edge]) <= most * 0.4) continue;
    double crossed = 0;
    for (const int other : used)
      crossed += edges().points().cross(edges().ends(edge), edges().ends(other)) ? values[other] : 0;
    ranked.emplace_back(-crossed * values[edge], edge);
  }
  constexpr int most_questions = 60;
  std::ranges::sort(ranked);
  ranked.resize(std::min(length(ranked), most_questions));
  std::vector<pricing::Question> found;
  for (const auto& [promise, edge] : ranked) found.push_back({{0, edge}, values[edge]});
  return found;
}

}  // namespace geocut::convex_partition
