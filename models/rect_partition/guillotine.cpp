#include "base/memory.hpp"
#include "methods.hpp"

namespace geocut::rect_partition {
namespace {

using Spots = std::vector<Spot>;

/// The lines of one direction that matter in a part, with a number for each pair of them.
struct Axis {
  Axis(const Lines& all, int low, int high, const Spots& spots, int Spot::*coordinate) : lines{low, high} {
    for (const Spot spot : spots) lines.push_back(spot.*coordinate);
    sort_unique(lines);
    for (int at = 0; at + 1 < size(); ++at) offsets.push_back(offsets.back() + all.distance(lines[at], lines[at + 1]));
  }

  [[nodiscard]] int size() const { return length(lines); }
  [[nodiscard]] static std::size_t pair(int low, int high) {
    return static_cast<std::size_t>(high) * (high - 1) / 2 + low;
  }
  [[nodiscard]] std::size_t pairs() const { return pair(0, size()); }

  IntList lines;
  std::vector<double> offsets{0};
};

/// The dynamic programme over the rectangles of one part. A best cut passes through a point inside.
class Programme {
 public:
  Programme(const Grid& grid, const Rectangle& part, Spots spots, const Deadline& deadline)
      : xs_(grid.xs, part.left, part.right, spots, &Spot::column),
        ys_(grid.ys, part.bottom, part.top, spots, &Spot::row),
        spots_(std::move(spots)),
        lengths_(xs_.pairs() * ys_.pairs()) {
    for (Spot& spot : spots_) spot = {sorted_position(xs_.lines, spot.column), sorted_position(ys_.lines, spot.row)};
    sort_by(spots_, [](Spot spot) { return spot.row; });
    for (int right = 2; right < xs_.size(); ++right) {
      for (int left = right - 2; left >= 0; --left) {
        deadline.check();
        fill_strip(left, right);
      }
    }
  }

  void collect(Rectangles& found) const { collect({0, 0, xs_.size() - 1, ys_.size() - 1}, found); }

 private:
  using Halves = std::pair<Rectangle, Rectangle>;

  static Halves upright(const Rectangle& r, Spot at) {
    return {{r.left, r.bottom, at.column, r.top}, {at.column, r.bottom, r.right, r.top}};
  }
  static Halves level(const Rectangle& r, Spot at) {
    return {{r.left, r.bottom, r.right, at.row}, {r.left, at.row, r.right, r.top}};
  }

  [[nodiscard]] std::size_t place(const Rectangle& r) const {
    return Axis::pair(r.left, r.right) * ys_.pairs() + Axis::pair(r.bottom, r.top);
  }
  [[nodiscard]] double within(const Halves& halves) const {
    return lengths_[place(halves.first)] + lengths_[place(halves.second)];
  }
  [[nodiscard]] double by_upright(const Rectangle& r, Spot at) const {
    return ys_.offsets[r.top] - ys_.offsets[r.bottom] + within(upright(r, at));
  }
  [[nodiscard]] double by_level(const Rectangle& r, Spot at) const {
    return xs_.offsets[r.right] - xs_.offsets[r.left] + within(level(r, at));
  }

  void fill_strip(int left, int right) {
    Spots strip = spots_;
    std::erase_if(strip, [&](Spot spot) { return spot.column <= left || spot.column >= right; });
    int end = 0;
    for (int top = 2; top < ys_.size(); ++top) {
      while (end < length(strip) && strip[end].row < top) ++end;
      for (int bottom = top - 2, begin = end; bottom >= 0; --bottom) {
        while (begin > 0 && strip[begin - 1].row > bottom) --begin;
        const Rectangle r{left, bottom, right, top};
        double best = begin == end ? 0 : infinity;
        for (int at = begin; at < end; ++at) best = std::min({best, by_upright(r, strip[at]), by_level(r, strip[at])});
        lengths_[place(r)] = best;
      }
    }
  }

  void collect(const Rectangle& r, Rectangles& found) const {
    for (const Spot spot : spots_) {
      const double best = lengths_[place(r)];
      if (!r.holds(spot) || std::min(by_upright(r, spot), by_level(r, spot)) > best) continue;
      const auto [first, second] = by_upright(r, spot) <= best ? upright(r, spot) : level(r, spot);
      collect(first, found);
      collect(second, found);
      return;
    }
    found.push_back({xs_.lines[r.left], ys_.lines[r.bottom], xs_.lines[r.right], ys_.lines[r.top]});
  }

  Axis xs_;
  Axis ys_;
  Spots spots_;
  std::vector<double> lengths_;
};

IntList lines_of(const Spots& spots, int Spot::*coordinate) {
  IntList lines;
  for (const Spot spot : spots) lines.push_back(spot.*coordinate);
  sort_unique(lines);
  return lines;
}

void cut_up(const Grid& grid, const Rectangle& part, Spots spots, int most_lines, const Deadline& deadline,
            Rectangles& found) {
  std::erase_if(spots, [&](Spot spot) { return !part.holds(spot); });
  const IntList columns = lines_of(spots, &Spot::column);
  const IntList rows = lines_of(spots, &Spot::row);
  if (std::max(length(columns), length(rows)) <= most_lines)
    return Programme(grid, part, std::move(spots), deadline).collect(found);
  Rectangle first = part;
  Rectangle second = part;
  if (grid.xs.distance(part.left, part.right) > grid.ys.distance(part.bottom, part.top)) {
    first.right = second.left = columns[columns.size() / 2];
  } else {
    first.top = second.bottom = rows[rows.size() / 2];
  }
  cut_up(grid, first, spots, most_lines, deadline, found);
  cut_up(grid, second, std::move(spots), most_lines, deadline, found);
}

}  // namespace

Rectangles guillotine(const Grid& grid, int most_lines, const Deadline& deadline) {
  Rectangles found;
  cut_up(grid, grid.box(), grid.terminals, most_lines, deadline, found);
  return found;
}

void solve_by_guillotine(const RectInstance& instance, Run& run) {
  const Grid& grid = instance.grid;
  const double cells = static_cast<double>(grid.xs.last()) * grid.ys.last();
  require_memory("the guillotine's table", 2 * cells * cells, "--method auto");
  run.report_bound(0);
  instance.offer(guillotine(grid, std::numeric_limits<int>::max(), run.deadline()), run);
}

}  // namespace geocut::rect_partition
