#include "rectangle_model.hpp"

#include <array>
#include <map>
#include <span>

#include "base/memory.hpp"
#include "base/parallel.hpp"

namespace geocut::rect_partition {
namespace {

using pricing::Decision;
using pricing::Shape;

/// A decision's kind. Its two numbers are the line, and the cell along it.
enum Wall { upright, level };

Rectangle rectangle_of(const Shape& shape) { return {shape[0], shape[1], shape[2], shape[3]}; }

bool agrees(Rectangle r, Decision decision) {
  if (decision.kind == level) r = {r.bottom, r.left, r.top, r.right};
  if (decision.second < r.bottom || decision.second >= r.top) return true;
  return decision.yes ? decision.first <= r.left || decision.first >= r.right
                      : decision.first != r.left && decision.first != r.right;
}

Square<double> half_distances(const Lines& lines, double scale) {
  require_memory("the rows of so fine a grid", 2000.0 * lines.last() * lines.last(), "--method auto");
  Square<double> halves(lines.last() + 1);
  for (int from = 0; from < lines.last(); ++from) {
    for (int to = from + 1; to <= lines.last(); ++to)
      halves(from, to) = halves(from, to - 1) + scale * lines.gaps[to - 1] / 2;
  }
  return halves;
}

/// A power of two, so that scaling rounds nothing.
double scale_for(const Grid& grid) {
  const double width = grid.xs.distance(0, grid.xs.last());
  const double height = grid.ys.distance(0, grid.ys.last());
  const double side = std::min({std::sqrt(width * height / (length(grid.terminals) + 1)), width, height});
  return std::exp2(-std::round(std::log2(side)));
}

}  // namespace

RectangleModel::RectangleModel(const RectInstance& instance, Form form, Run& run)
    : instance_(instance),
      grid_(instance.grid),
      run_(run),
      scale_(scale_for(grid_)),
      ample_cost_(scale_ * grid_.ample_length()),
      half_widths_(half_distances(grid_.xs, scale_)),
      half_heights_(half_distances(grid_.ys, scale_)) {
  const EmptyRectangles rectangles(grid_, form);
  for (int left = 0; left <= grid_.xs.last(); ++left) {
    run.deadline().check();
    require_memory("the list of empty rectangles", 16.0 * size(), "--method auto");
    for (int bottom = 0; bottom <= grid_.ys.last(); ++bottom) {
      starts_.push_back(size());
      rectangles.from({left, bottom}, [&](const Rectangle& r) {
        if (is_affordable(r)) all_.push_back({static_cast<std::uint16_t>(r.right), static_cast<std::uint16_t>(r.top)});
      });
    }
  }
  starts_.push_back(size());
  run.stats().keep_largest("rectangle_count", size());
}

pricing::Ranges RectangleModel::rows(const pricing::Decisions& /*decisions*/) const {
  pricing::Ranges ranges(starts_.size() - 1, {0, 0});
  for (const auto [row, factor] : column(shape_of(grid_.box())).entries) ranges[row] = {factor, factor};
  return ranges;
}

double RectangleModel::cost(const Rectangle& r) const {
  const int level_sides = (r.bottom > 0 ? 1 : 0) + (r.top < grid_.ys.last() ? 1 : 0);
  const int upright_sides = (r.left > 0 ? 1 : 0) + (r.right < grid_.xs.last() ? 1 : 0);
  return level_sides * half_widths_(r.left, r.right) + upright_sides * half_heights_(r.bottom, r.top);
}

pricing::Column RectangleModel::column(const Shape& shape) const {
  const Rectangle r = rectangle_of(shape);
  return {cost(r),
          {{row_at(r.left, r.bottom), 1},
           {row_at(r.left, r.top), -1},
           {row_at(r.right, r.bottom), -1},
           {row_at(r.right, r.top), 1}}};
}

std::vector<double> RectangleModel::duals_like(const Rectangles& partition) const {
  constexpr double optimum_share = 0.94;  // of a guillotine partition's length, on random points
  std::vector<double> duals(starts_.size() - 1);
  for (const Rectangle& r : partition) {
    const double density = optimum_share * cost(r) / half_widths_(r.left, r.right) / half_heights_(r.bottom, r.top);
    for (int column = r.left; column < r.right; ++column) {
      for (int row = r.bottom; row < r.top; ++row)
        duals[row_at(column, row)] = density * half_widths_(column, column + 1) * half_heights_(row, row + 1);
    }
  }
  for (int column = grid_.xs.last() - 1; column >= 0; --column) {
    for (int row = grid_.ys.last() - 1; row >= 0; --row)
      duals[row_at(column, row)] +=
          duals[row_at(column + 1, row)] + duals[row_at(column, row + 1)] - duals[row_at(column + 1, row + 1)];
  }
  return duals;
}

bool RectangleModel::allows(const Shape& shape, Decision decision) const {
  return agrees(rectangle_of(shape), decision);
}

/// Each cut adds one rectangle, and in an anchored partition it has a point of its own.
int RectangleModel::most_columns(double /*cost*/) const { return length(grid_.terminals) + 1; }

std::optional<Decision> RectangleModel::question(const pricing::Mixture& mixture) {
  std::map<Decision, double> walls;
  for (const auto [shape, value] : mixture) {
    const Rectangle r = rectangle_of(*shape);
    for (int row = r.bottom; row < r.top && r.left > 0; ++row) walls[{upright, r.left, row}] += value;
    for (int column = r.left; column < r.right && r.bottom > 0; ++column) walls[{level, r.bottom, column}] += value;
  }
  pricing::BestDecision choice;
  for (const auto& [wall, value] : walls) {
    const auto at_point = [&, wall = wall](int along) {
      return grid_.is_terminal(wall.kind == upright ? Spot{wall.first, along} : Spot{along, wall.first});
    };
    // A wall at a point settles which way that point is cut, and with it much else.
    const double weight = at_point(wall.second) || at_point(wall.second + 1) ? 2 : 1;
    choice.consider(value > 0.5 ? wall : wall.opposite(), weight * pricing::doubt_of(value));
  }
  return choice.best();
}

void RectangleModel::offer(const pricing::Shapes& solution) {
  Rectangles rectangles;
  for (const Shape& shape : solution) rectangles.push_back(rectangle_of(shape));
  instance_.offer(rectangles, run_);
}

void RectangleModel::decide(const pricing::Decisions& decisions) { decisions_ = decisions; }

/// `visit` gets each rectangle that the decisions allow and that costs at most what `visit` last returned.
template <class Visit>
void RectangleModel::each_reduced_cost(Spot corner, const pricing::Prices& prices, double most, Visit visit) const {
  // This is `cost` and `column`, with all that the rectangles of one corner share taken out of the loop.
  const double* const y = prices.duals.data();
  const int last_column = grid_.xs.last();
  const int last_row = grid_.ys.last();
  const int group = row_at(corner.column, corner.row);
  const double* const widths = &half_widths_(corner.column, 0);
  const double* const heights = &half_heights_(corner.row, 0);
  const double* const on_left = y + row_at(corner.column, 0);
  const double weight = prices.cost_weight;
  const std::array level_sides{corner.row > 0 ? 2 * weight : weight, corner.row > 0 ? weight : 0};
  const std::array upright_sides{corner.column > 0 ? 2 * weight : weight, corner.column > 0 ? weight : 0};
  const double own = y[group];
  for (const auto [right, top] : std::span(all_).subspan(starts_[group], starts_[group + 1] - starts_[group])) {
    const double* const on_right = y + std::ptrdiff_t{right} * (last_row + 1);
    const double reduced = level_sides[top == last_row ? 1 : 0] * widths[right] +
                           upright_sides[right == last_column ? 1 : 0] * heights[top] - own + on_left[top] +
                           on_right[corner.row] - on_right[top];
    const Rectangle r{corner.column, corner.row, right, top};
    if (reduced <= most &&
        std::all_of(decisions_.begin(), decisions_.end(), [&](Decision decision) { return agrees(r, decision); }))
      most = visit(r, reduced);
  }
}

std::vector<pricing::Priced> RectangleModel::price(const pricing::Prices& prices) {
  std::vector<std::vector<pricing::Priced>> by_line(grid_.xs.last());
  for_each_in_parallel(grid_.xs.last(), size() > 100'000 ? prices.threads : 1, [&](int left) {
    for (int bottom = 0; bottom < grid_.ys.last(); ++bottom) {
      double least = 0;
      Rectangle cheapest;
      each_reduced_cost({left, bottom}, prices, 0, [&](const Rectangle& r, double reduced) {
        cheapest = r;
        return least = reduced;
      });
      if (least < 0) by_line[left].push_back({least, shape_of(cheapest)});
    }
  });
  return flattened(std::move(by_line));
}

bool RectangleModel::list(const pricing::Prices& prices, double most, const std::function<bool(const Shape&)>& visit) {
  bool going = true;
  for (int left = 0; left < grid_.xs.last() && going; ++left) {
    for (int bottom = 0; bottom < grid_.ys.last() && going; ++bottom) {
      each_reduced_cost({left, bottom}, prices, most, [&](const Rectangle& r, double /*reduced*/) {
        going = visit(shape_of(r));
        return going ? most : -infinity;
      });
    }
  }
  return going;
}

}  // namespace geocut::rect_partition
