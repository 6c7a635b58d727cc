#include "row_weighting.hpp"

namespace geocut::disk_cover {

RowWeighting::RowWeighting(const SetCover& cover, const IntList& start, std::uint64_t seed)
    : cover_(cover),
      columns_of_(transpose(cover.rows_of, cover.row_count)),
      limits_of_(cover.limits_of_columns()),
      random_(seed),
      weight_(cover.row_count, 1),
      last_moved_(cover.disks.size(), -100),
      is_chosen_(cover.disks.size()),
      times_covered_(cover.row_count),
      covering_xor_(cover.row_count),
      limit_load_(cover.limits.size()),
      uncovered_(first_numbers(cover.row_count)),
      uncovered_position_(uncovered_) {
  for (const IntList& rows : cover.rows_of) score_.push_back(length(rows));
  for (const int column : start) add(column);
}

void RowWeighting::add(int column) {
  const long gain = score_[column];
  for (const int row : cover_.rows_of[column]) {
    if (times_covered_[row] == 0) {
      for (const int other : columns_of_[row]) score_[other] -= weight_[row];
      work_ += length(columns_of_[row]);
      uncovered_position_[uncovered_.back()] = uncovered_position_[row];
      uncovered_[uncovered_position_[row]] = uncovered_.back();
      uncovered_.pop_back();
    } else if (times_covered_[row] == 1) {
      score_[covering_xor_[row]] += weight_[row];
    }
    ++times_covered_[row];
    covering_xor_[row] ^= column;
  }
  score_[column] = -gain;
  is_chosen_[column] = 1;
  last_moved_[column] = steps_;
  chosen_.push_back(column);
  for (const int limit : limits_of_[column]) ++limit_load_[limit];
  for (const int limit : limits_of_[column]) {
    if (limit_load_[limit] > cover_.limits[limit].most) remove(cheapest_to_remove(cover_.limits[limit].disks, column));
  }
}

void RowWeighting::remove(int column) {
  score_[column] = 0;
  for (const int row : cover_.rows_of[column]) {
    --times_covered_[row];
    covering_xor_[row] ^= column;
    if (times_covered_[row] == 0) {
      for (const int other : columns_of_[row]) score_[other] += weight_[row];
      work_ += length(columns_of_[row]);
      uncovered_position_[row] = length(uncovered_);
      uncovered_.push_back(row);
    } else if (times_covered_[row] == 1) {
      score_[covering_xor_[row]] -= weight_[row];
    }
  }
  is_chosen_[column] = 0;
  last_moved_[column] = steps_;
  std::erase(chosen_, column);
  for (const int limit : limits_of_[column]) --limit_load_[limit];
}

bool RowWeighting::better(int column, int rival) const {
  if (rival < 0 || score_[column] != score_[rival]) return rival < 0 || score_[column] > score_[rival];
  return last_moved_[column] < last_moved_[rival];
}

int RowWeighting::cheapest_to_remove(const IntList& columns, int spared) const {
  int cheapest = -1;
  for (const int column : columns) {
    if (is_chosen_[column] != 0 && column != spared && better(column, cheapest)) cheapest = column;
  }
  return cheapest >= 0 ? cheapest : spared;
}

int RowWeighting::best_to_add(int row) const {
  const auto is_full = [&](int limit) { return limit_load_[limit] >= cover_.limits[limit].most; };
  // Now and then a column may push another out of a full limit.
  const bool keep_limits = steps_ % 8 != 0;
  int best = -1;
  for (const int column : columns_of_[row]) {
    if (!better(column, best) || last_moved_[column] + 2 > steps_) continue;
    if (!keep_limits || std::none_of(limits_of_[column].begin(), limits_of_[column].end(), is_full)) best = column;
  }
  return best >= 0 ? best : columns_of_[row][steps_ % length(columns_of_[row])];
}

/// Swaps one column, and makes the rows that stay uncovered weigh more.
void RowWeighting::step() {
  ++steps_;
  const int size = best_ ? length(*best_) - 1 : cover_.row_count;
  if (length(chosen_) >= size && !chosen_.empty()) remove(cheapest_to_remove(chosen_, last_added_));
  last_added_ = best_to_add(uncovered_[random_.below(length(uncovered_))]);
  add(last_added_);
  work_ += 2 * length(chosen_) + 20;
  for (const int row : uncovered_) {
    ++weight_[row];
    for (const int column : columns_of_[row]) ++score_[column];
    work_ += length(columns_of_[row]);
  }
}

void RowWeighting::search(int target, long work, const Deadline& deadline) {
  for (long end = work_ + work; work_ < end && (!best_ || length(*best_) > std::max(target, 1));) {
    if (!uncovered_.empty()) {
      if (steps_ % 64 == 0) deadline.check();
      step();
      continue;
    }
    best_ = chosen_;
    std::sort(best_->begin(), best_->end());
    end = work_ + work;
    remove(cheapest_to_remove(chosen_, -1));
  }
}

}  // namespace geocut::disk_cover
