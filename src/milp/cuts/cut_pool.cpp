#include "milp/cuts/cut_pool.hpp"

#include <utility>

#include "base/lists.hpp"
#include "milp/model/feasibility.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {

bool CutPool::add(const Row& cut) {
  const auto [kept, is_new] = all_.insert(cut);
  if (is_new) append({&*kept, queries_});
  return is_new;
}

void CutPool::append(Entry entry) {
  for (const auto [var, factor] : entry.cut->terms) {
    if (index(var) >= length(columns_)) columns_.resize(index(var) + 1);
    columns_[index(var)].push_back({length(waiting_), factor});
  }
  waiting_.push_back(entry);
}

std::vector<double> CutPool::violations(Point point) const {
  std::vector<double> sums(waiting_.size());
  for (int var = 0; var < length(columns_); ++var) {
    const double value = point[Var{var}];
    if (value == 0) continue;
    for (const Factor& factor : columns_[var]) sums[factor.entry] += factor.value * value;
  }
  for (int at = 0; at < length(sums); ++at)
    sums[at] = std::max(waiting_[at].cut->lower - sums[at], sums[at] - waiting_[at].cut->upper);
  return sums;
}

Rows CutPool::separating(Point point) {
  ++queries_;
  const std::vector<double> violation = violations(point);
  Rows cuts;
  for (int at = 0; at < length(waiting_); ++at) {
    if (violation[at] <= tolerance::separation) continue;
    waiting_[at].last_use = queries_;
    cuts.push_back(*waiting_[at].cut);
  }
  return cuts;
}

Rows CutPool::broken_by(Point candidate, const Variables& variables) const {
  const std::vector<double> violation = violations(candidate);
  Rows cuts;
  for (int at = 0; at < length(waiting_); ++at) {
    if (violation[at] > 0 && !holds(*waiting_[at].cut, candidate, variables)) cuts.push_back(*waiting_[at].cut);
  }
  return cuts;
}

void CutPool::move_waiting_into(Model& master) {
  for (const Entry& entry : std::exchange(waiting_, {})) master.add(*entry.cut);
  columns_.clear();
}

void CutPool::forget_unused(long age) {
  if (queries_ < last_forgetting_ + age) return;
  last_forgetting_ = queries_;
  columns_.clear();
  for (const Entry& entry : std::exchange(waiting_, {})) {
    if (entry.last_use + age >= queries_) {
      append(entry);
    } else {
      all_.erase(all_.find(*entry.cut));
    }
  }
}

}  // namespace geocut::milp
