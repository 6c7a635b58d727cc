#pragma once

#include "instance.hpp"
#include "milp/model/model.hpp"

namespace geocut::rect_partition {

void solve_automatically(const RectInstance& instance, Run& run);
void solve_by_segments(const RectInstance& instance, Run& run);
milp::Model segments_model(const RectInstance& instance, Run& run);
void solve_by_rectangles(const RectInstance& instance, Run& run);
milp::Model rectangles_model(const RectInstance& instance, Run& run);
void solve_by_pricing(const RectInstance& instance, Run& run);
void solve_by_guillotine(const RectInstance& instance, Run& run);

/// The shortest partition by cuts that each go right through what is left (Du, Pan and Shing, 1986), except that a
/// part with more than `most_lines` lines of one direction is first halved.
Rectangles guillotine(const Grid& grid, int most_lines, const Deadline& deadline);
/// Up to so many, the paper's methods start from the best guillotine partition.
constexpr int start_lines = 85;

Certifier certifier();

}  // namespace geocut::rect_partition
