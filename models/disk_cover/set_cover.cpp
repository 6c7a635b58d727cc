#include "set_cover.hpp"

#include "base/subsets.hpp"

namespace geocut::disk_cover {
namespace {

/// The cover with only these sorted columns and rows. Limits that cannot be broken any more are left out.
SetCover restricted(const SetCover& cover, const IntList& columns, const IntList& rows) {
  SetCover result{pick(cover.disks, columns), IntLists(columns.size()), length(rows), {}};
  IntList new_row(cover.row_count, -1);
  for (int k = 0; k < length(rows); ++k) new_row[rows[k]] = k;
  for (int k = 0; k < length(columns); ++k) {
    for (const int row : cover.rows_of[columns[k]]) {
      if (new_row[row] >= 0) result.rows_of[k].push_back(new_row[row]);
    }
  }
  for (const Limit& limit : cover.limits) {
    Limit kept{{}, limit.most};
    for (const int column : limit.disks) {
      if (sorted_contains(columns, column)) kept.disks.push_back(sorted_position(columns, column));
    }
    if (length(kept.disks) > kept.most) result.limits.push_back(std::move(kept));
  }
  sort_unique(result.limits);
  return result;
}

SetCover without_dominated_columns(const SetCover& cover, const Deadline& deadline) {
  const IntLists limits_of = cover.limits_of_columns();
  // Of columns with the same rows the first stays, so those in fewer limits go first.
  IntList order = first_numbers(length(cover.disks));
  sort_by(order, [&](int column) { return limits_of[column].size(); });
  IntList kept =
      pick(order, maximal_sets(pick(cover.rows_of, order), cover.row_count, deadline, [&](int old, int rival) {
             const IntList& before = limits_of[order[old]];
             const IntList& after = limits_of[order[rival]];
             return std::includes(before.begin(), before.end(), after.begin(), after.end());
           }));
  std::sort(kept.begin(), kept.end());
  return restricted(cover, kept, first_numbers(cover.row_count));
}

/// Moves the only column of a row to `forced`, and drops dominated rows and the columns of full limits.
std::optional<SetCover> without_settled_rows(SetCover cover, IntList& forced, const Deadline& deadline) {
  const IntLists columns_of = transpose(cover.rows_of, cover.row_count);
  IntList taken;
  for (const IntList& columns : columns_of) {
    if (columns.empty()) return std::nullopt;
    if (columns.size() == 1) taken.push_back(columns[0]);
  }
  sort_unique(taken);
  IntList gone = taken;
  for (Limit& limit : cover.limits) {
    for (const int column : limit.disks) limit.most -= sorted_contains(taken, column) ? 1 : 0;
    if (limit.most < 0) return std::nullopt;
    if (limit.most == 0) gone.insert(gone.end(), limit.disks.begin(), limit.disks.end());
  }
  sort_unique(gone);
  for (const int column : taken) forced.push_back(cover.disks[column]);
  IntList rows = minimal_sets(columns_of, length(cover.disks), deadline);
  // A row that holds a taken column is dominated by that column's own row.
  std::erase_if(rows, [&](int row) { return columns_of[row].size() == 1; });
  IntList columns = first_numbers(length(cover.disks));
  std::erase_if(columns, [&](int column) { return sorted_contains(gone, column) || cover.rows_of[column].empty(); });
  return restricted(cover, columns, rows);
}

std::vector<SetCover> independent_parts(const SetCover& cover) {
  graph::Graph links(cover.disks.size());
  IntLists groups = transpose(cover.rows_of, cover.row_count);
  for (const Limit& limit : cover.limits) groups.push_back(limit.disks);
  for (const IntList& group : groups) {
    for (int k = 1; k < length(group); ++k) links[group[k - 1]].push_back(group[k]);
  }
  for (IntList& list : links) sort_unique(list);
  std::vector<SetCover> parts;
  for (const IntList& columns : graph::components(links)) {
    IntList rows;
    for (const int column : columns)
      rows.insert(rows.end(), cover.rows_of[column].begin(), cover.rows_of[column].end());
    sort_unique(rows);
    parts.push_back(restricted(cover, columns, rows));
  }
  return parts;
}

}  // namespace

long SetCover::entries() const {
  long count = 0;
  for (const IntList& rows : rows_of) count += length(rows);
  return count;
}

IntLists SetCover::limits_of_columns() const {
  IntLists members;
  for (const Limit& limit : limits) members.push_back(limit.disks);
  return transpose(members, length(disks));
}

milp::Model SetCover::model() const {
  milp::Model result;
  for (int column = 0; column < length(disks); ++column) result.add_binary(1);
  for (const IntList& columns : transpose(rows_of, row_count)) result.add(milp::at_least(milp::sum_of(columns), 1));
  for (const Limit& limit : limits) result.add(milp::at_most(milp::sum_of(limit.disks), limit.most));
  return result;
}

ReducedCover reduce(SetCover cover, bool drop_disks, const Deadline& deadline) {
  ReducedCover reduced;
  for (std::size_t size = 0; size != cover.disks.size() + cover.row_count + cover.limits.size() + 1;) {
    size = cover.disks.size() + cover.row_count + cover.limits.size() + 1;
    if (drop_disks) cover = without_dominated_columns(cover, deadline);
    std::optional<SetCover> rest = without_settled_rows(std::move(cover), reduced.forced, deadline);
    if (!rest) return {true, {}, {}};
    cover = std::move(*rest);
  }
  reduced.parts = independent_parts(cover);
  return reduced;
}

}  // namespace geocut::disk_cover
