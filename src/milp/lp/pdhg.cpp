#include "milp/lp/pdhg.hpp"

#include <cstring>

#include "base/parallel.hpp"
#include "base/vectors.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

/// Of the longest step that converges.
constexpr double step_share = 0.998;
/// Limits the step of a line that has next to no entries.
constexpr double least_weight_share = 0.1;
/// Less work does not pay for starting a thread.
constexpr int entries_a_thread = 200'000;

/// Adds `sign` times the product of the lines and the values to the sums, by line or by crossing line.
void add_product(const Lines& lines, bool by_line, double sign, const std::vector<double>& values,
                 std::vector<double>& sums) {
  for (int line = 0; line < lines.size(); ++line) {
    if (by_line) {
      double sum = 0;
      for (const auto [other, factor] : lines[line]) sum += factor * values[other];
      sums[line] += sign * sum;
    } else if (const double value = sign * values[line]; value != 0) {
      for (const auto [other, factor] : lines[line]) sums[other] += factor * value;
    }
  }
}

}  // namespace

void Pdhg::Axis::add(double least, double most, double start) {
  lower.push_back(least);
  upper.push_back(most);
  values.push_back(start);
  anchor.push_back(start);
}

std::vector<double> Pdhg::reduced_costs(const std::vector<double>& duals) const {
  std::vector<double> reduced = costs;
  if (stored_ == Stored::in_tiles) {
    primal_.tiles.add_product(-1, duals, reduced);
  } else {
    add_product(lines, stored_ == Stored::by_columns, -1, duals, reduced);
  }
  return reduced;
}

std::vector<double> Pdhg::activities(const std::vector<double>& point) const {
  std::vector<double> sums(rows.size());
  if (stored_ == Stored::in_tiles) {
    dual_.tiles.add_product(1, point, sums);
  } else {
    add_product(lines, stored_ == Stored::by_rows, 1, point, sums);
  }
  return sums;
}

void Pdhg::lay_out() {
  const auto move_to = [](Lanes& lanes, Slices slices) {
    std::vector<float> now(std::size_t{lane_count} * slices.size());
    for (int line = 0; line < lanes.slices->line_count(); ++line)
      now[slices.slot(line)] = lanes.now[lanes.slices->slot(line)];
    lanes.blocks.assign(slices.size(), {});
    for (int slice = 0; slice < slices.size(); ++slice) {
      const Floats sums = slices.absolute_sums(slice);
      for (int lane = 0; lane < lane_count; ++lane) lanes.blocks[slice].step[lane] = 1 / std::max(sums[lane], 1.0F);
    }
    lanes.stepped.resize(now.size());
    lanes.now = std::move(now);
    lanes.slices = std::make_shared<Slices>(std::move(slices));
  };
  const bool by_rows = stored_ != Stored::by_columns;
  auto [along, across] = stored_ == Stored::in_tiles
                             ? std::pair(Slices::in_order(rows.size()), Slices::in_order(columns.size()))
                             : Slices::of(lines, (by_rows ? columns : rows).size());
  move_to(by_rows ? dual_ : primal_, std::move(along));
  move_to(by_rows ? primal_ : dual_, std::move(across));
  reflected_.resize(primal_.now.size());
  if (stored_ == Stored::in_tiles) lay_out_tiles();
}

void Pdhg::lay_out_tiles() {
  std::tie(dual_.tiles, primal_.tiles) = Tiles::of(lines, columns.size());
  for (Lanes* lanes : {&primal_, &dual_}) lanes->products.resize(lanes->now.size());
}

/// Any weights r and s allow the steps s_j / sum_i r_i |a_ij| and r_i / sum_j s_j |a_ij|.
void Pdhg::set_steps(const std::vector<double>& column_weights, const std::vector<double>& row_weights) {
  const auto set = [](Lanes& lanes, const std::vector<double>& own, const std::vector<double>& crossing) {
    const std::vector<double> sums = lanes.tiles.absolute_product(crossing, length(own));
    for (unsigned line = 0; line < own.size(); ++line) {
      lanes.blocks[line / lane_count].step[line % lane_count] =
          static_cast<float>(own[line] / std::max(sums[line], least_weight_share * own[line]));
    }
  };
  set(primal_, column_weights, row_weights);
  set(dual_, row_weights, column_weights);
}

void Pdhg::load() {
  if (primal_.slices->line_count() != columns.size() || dual_.slices->line_count() != rows.size()) lay_out();
  const auto note = [](Lanes& lanes, const Axis& axis, const std::vector<double>& origin,
                       const std::vector<double>& pull, double sign) {
    for (int line = 0; line < axis.size(); ++line) {
      const unsigned slot = lanes.slices->slot(line);
      Block& block = lanes.blocks[slot / lane_count];
      block.lower[slot % lane_count] = static_cast<float>(axis.lower[line] - origin[line]);
      block.upper[slot % lane_count] = static_cast<float>(axis.upper[line] - origin[line]);
      block.pull[slot % lane_count] = static_cast<float>(sign * pull[line]);
    }
  };
  note(primal_, columns, columns.anchor, reduced_costs(rows.anchor), 1);
  note(dual_, rows, activities(columns.anchor), rows.anchor, -1);
}

/// Keeps this share of the reflected offset. With `IsLast` it returns the step's squared length, less the weight.
template <bool IsPrimal, bool IsLast, bool IsTiled>
double Pdhg::step_slices(int first, int end, float kept) {
  Lanes& own = IsPrimal ? primal_ : dual_;
  const float* const other = (IsPrimal ? dual_.now : reflected_).data();
  const auto scale = static_cast<float>(IsPrimal ? step_share / primal_weight : step_share * primal_weight);
  std::array<double, lane_count> squares{};
  for (int slice = first; slice < end; ++slice) {
    const int start = slice * lane_count;
    Floats product;
    if constexpr (IsTiled) {
      std::memcpy(product.data(), &own.products[start], sizeof product);
    } else {
      product = own.slices->product(slice, other);
    }
    const Block& block = own.blocks[slice];
    float* const now = &own.now[start];
    float* const stepped = &own.stepped[start];
    float* const reflections = IsPrimal ? &reflected_[start] : nullptr;
#pragma omp simd
    for (int lane = 0; lane < lane_count; ++lane) {
      const float size = scale * block.step[lane];
      const auto moved = [&](float side) { return now[lane] + size * (side - product[lane]); };
      const auto between = [](float value, float least, float most) {
        const float raised = value > least ? value : least;
        return raised < most ? raised : most;
      };
      const float next = IsPrimal ? between(now[lane] - size * (block.pull[lane] - product[lane]), block.lower[lane],
                                            block.upper[lane])
                                  : between(block.pull[lane], moved(block.lower[lane]), moved(block.upper[lane]));
      const float move = next - now[lane];
      if constexpr (IsLast) {
        stepped[lane] = next;
        squares[lane] += static_cast<double>(move) * move / block.step[lane];
      }
      if constexpr (IsPrimal) reflections[lane] = next + move;
      now[lane] = kept * (next + move);
    }
  }
  return std::accumulate(squares.begin(), squares.end(), 0.0);
}

template <bool IsPrimal, bool IsLast>
double Pdhg::half_step(float kept, int threads) {
  Lanes& own = IsPrimal ? primal_ : dual_;
  const Slices& slices = *own.slices;
  if (stored_ == Stored::in_tiles) {
    own.tiles.multiply(IsPrimal ? dual_.now : reflected_, rounded_, own.products);
    return vectorised([&] { return step_slices<IsPrimal, IsLast, true>(0, slices.size(), kept); });
  }
  const int shares = std::max(1, slices.entries() / entries_a_thread);
  const auto step_share_number = [&](long share) {
    const auto first = static_cast<int>(slices.size() * share / shares);
    const auto end = static_cast<int>(slices.size() * (share + 1) / shares);
    return vectorised([&] { return step_slices<IsPrimal, IsLast, false>(first, end, kept); });
  };
  if (shares == 1) return step_share_number(0);
  std::vector<double> squares(shares);
  for_each_in_parallel(shares, threads, [&](int share) { squares[share] = step_share_number(share); });
  return std::accumulate(squares.begin(), squares.end(), 0.0);
}

/// An offset that sits on a bound stands for that bound exactly.
void Pdhg::read_values() {
  for (int column = 0; column < columns.size(); ++column) {
    const unsigned slot = primal_.slices->slot(column);
    const Block& block = primal_.blocks[slot / lane_count];
    const float offset = primal_.stepped[slot];
    const double value =
        offset < block.upper[slot % lane_count] ? columns.anchor[column] + offset : columns.upper[column];
    columns.values[column] = offset > block.lower[slot % lane_count] ? value : columns.lower[column];
  }
  for (int row = 0; row < rows.size(); ++row) {
    const unsigned slot = dual_.slices->slot(row);
    const float offset = dual_.stepped[slot];
    rows.values[row] =
        offset == dual_.blocks[slot / lane_count].pull[slot % lane_count] ? 0 : rows.anchor[row] + offset;
  }
}

double Pdhg::advance(int steps, int threads, const Deadline& deadline) {
  double error = 0;
  for (int step = 1; step <= steps; ++step) {
    if (std::max(primal_.slices->entries(), tile_count()) > entries_a_thread) deadline.check();
    ++steps_;
    const float kept = 1 - 1 / static_cast<float>(++since_restart_ + 1);
    if (step < steps && since_restart_ > 1) {
      half_step<true, false>(kept, threads);
      half_step<false, false>(kept, threads);
      continue;
    }
    const double primal = half_step<true, true>(kept, threads);
    error = std::sqrt(primal * primal_weight + half_step<false, true>(kept, threads) / primal_weight);
    if (since_restart_ == 1) first_error_ = last_error_ = error;
  }
  read_values();
  return error;
}

bool Pdhg::restart_is_due(double error) {
  const bool stalls = error < 0.8 * first_error_ && error > last_error_;
  last_error_ = error;
  return error < 0.2 * first_error_ || stalls ||
         static_cast<double>(since_restart_) > 0.36 * static_cast<double>(steps_);
}

void Pdhg::rebalance() {
  const auto move_of = [](const Lanes& lanes) {
    double sum = 0;
    for (std::size_t slot = 0; slot < lanes.stepped.size(); ++slot) {
      const double offset = lanes.stepped[slot];
      sum += offset * offset / lanes.blocks[slot / lane_count].step[slot % lane_count];
    }
    return std::sqrt(sum);
  };
  const double primal_move = move_of(primal_);
  const double dual_move = move_of(dual_);
  // Once the point has settled, the ratio of the moves is noise.
  if (primal_move > tolerance::settled_move && dual_move > 0)
    primal_weight *= std::clamp(std::sqrt(dual_move / primal_move / primal_weight), 0.25, 4.0);
}

void Pdhg::restart() {
  columns.anchor = columns.values;
  rows.anchor = rows.values;
  for (Lanes* lanes : {&primal_, &dual_}) std::ranges::fill(lanes->now, 0);
  since_restart_ = 0;
  load();
}

void Pdhg::clear() {
  columns = rows = {};
  costs.clear();
  lines = {};
  primal_ = dual_ = {};
}

}  // namespace geocut::milp
