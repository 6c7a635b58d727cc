#include "colored_model.hpp"

namespace geocut::quadrangulation {
namespace {

using geometry::Side;
using pricing::Decision;
using pricing::Shape;

/// A decision's kind: whether a point is red, or whether an edge is drawn.
enum Question { is_red, is_drawn };

}  // namespace

Square<int> ColoredModel::ranks_around(const geometry::Edges& edges) {
  Square<int> ranks(edges.points().size());
  for (int point = 0; point < edges.points().size(); ++point) {
    IntList ring = edges.around(point);
    std::rotate(ring.begin(),
                std::find_if(ring.begin(), ring.end(),
                             [&](int other) {
                               return edges.leads_along_border({point, other});
                             }),
                ring.end());
    for (int rank = 0; rank < length(ring); ++rank) ranks(point, ring[rank]) = rank;
  }
  return ranks;
}

double ColoredModel::share_of_wedges(const Shape& shape, int at) const {
  const int point = shape[at];
  const int count = length(edges_.around(point));
  const int covered = (ranks_(point, shape[(at + 3) % 4]) - ranks_(point, shape[(at + 1) % 4]) + count) % count;
  return static_cast<double>(covered) / (edges_.is_inner(point) ? count : count - 1);
}

bool ColoredModel::covers_first_wedge(const Shape& shape, int at) const {
  const int begin = ranks_(shape[at], shape[(at + 1) % 4]);
  const int end = ranks_(shape[at], shape[(at + 3) % 4]);
  return begin == 0 || (end > 0 && end < begin);
}

pricing::Ranges ColoredModel::rows(const pricing::Decisions& /*decisions*/) const {
  pricing::Ranges ranges;
  for (int edge = 0; edge < edges_.size(); ++edge)
    ranges.insert(ranges.end(), {edges_.on_border(edge) ? pricing::Range{1, 1} : pricing::Range{0, 0}, {0, 0}});
  return ranges;
}

pricing::Column ColoredModel::column(const Shape& shape) const {
  pricing::Column column;
  column.entries.reserve(4);
  for (int at = 0; at < 4; ++at) {
    const Side side = side_at(shape, at);
    const bool forward = side.from < side.to;
    const int coloring = static_cast<int>(color_at(shape, forward ? at : at + 1));
    const int row = 2 * edges_.number(side);
    column.entries.push_back(edges_.leads_along_border(side) ? pricing::Entry{row}
                                                             : pricing::Entry{row + coloring, forward ? 1.0F : -1.0F});
    if (color_at(shape, at) != given_[shape[at]]) column.cost += share_of_wedges(shape, at);
  }
  return column;
}

bool ColoredModel::allows(const Shape& shape, Decision decision) const {
  if (decision.kind == is_drawn && decision.yes)
    return !edges_.points().enters(edges_.ends(decision.first), {shape.begin(), shape.end() - 1});
  for (int at = 0; at < 4; ++at) {
    if (decision.kind == is_drawn && edges_.number(side_at(shape, at)) == decision.first) return false;
    if (decision.kind == is_red && shape[at] == decision.first)
      return (color_at(shape, at) == Color::red) == decision.yes;
  }
  return true;
}

std::vector<double> ColoredModel::edge_values(const pricing::Mixture& mixture) const {
  std::vector<double> values(edges_.size());
  for (const auto [shape, value] : mixture) {
    for (int at = 0; at < 4; ++at)
      values[edges_.number(side_at(*shape, at))] += edges_.leads_along_border(side_at(*shape, at)) ? value : value / 2;
  }
  return values;
}

std::optional<Decision> ColoredModel::question(const pricing::Mixture& mixture) {
  std::vector<double> red(given_.size());
  for (const auto [shape, value] : mixture) {
    for (int at = 0; at < 4; ++at)
      red[(*shape)[at]] += color_at(*shape, at) == Color::red ? value * share_of_wedges(*shape, at) : 0;
  }
  pricing::BestDecision choice;
  const auto consider = [&](Question kind, int subject, double value, double weight) {
    choice.consider({kind, subject, 0, value > 0.5}, weight * pricing::doubt_of(value));
  };
  // One point of the hull settles the colours of all of it. After that, edges make smaller trees than colours.
  for (int point = 0; point < length(red); ++point)
    consider(is_red, point, red[point], edges_.is_inner(point) ? 1 : 10);
  const std::vector<double> values = edge_values(mixture);
  for (int edge = 0; edge < edges_.size(); ++edge)
    consider(is_drawn, edge, values[edge], edges_.on_border(edge) ? 0 : 2);
  return choice.best();
}

void ColoredModel::offer(const pricing::Shapes& solution) {
  IntLists quadrangles = solution;
  for (IntList& corners : quadrangles) corners.pop_back();
  accept_(quadrangles);
}

pricing::Shapes ColoredModel::shapes() const {
  pricing::Shapes all;
  for (const IntList& corners : quadrangles_.corners) {
    for (const Color color : {Color::red, Color::blue})
      all.push_back({corners[0], corners[1], corners[2], corners[3], static_cast<int>(color)});
  }
  return all;
}

pricing::Settings ColoredModel::bounded(pricing::Settings settings) const {
  settings.step = 1;
  settings.ceiling = std::floor(edges_.points().size() / 2.0);
  return settings;
}

}  // namespace geocut::quadrangulation
