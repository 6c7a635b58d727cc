#include "milp/cuts/cut_pool.hpp"

#include <utility>

#include "milp/model/feasibility.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {

bool CutPool::add(const Row& cut) {
  const auto [kept, is_new] = all_.insert(cut);
  if (is_new) waiting_.push_back(&*kept);
  return is_new;
}

Rows CutPool::separating(Point point) const {
  Rows cuts;
  for (const Row* cut : waiting_) {
    if (cut->violation(point) > tolerance::separation) cuts.push_back(*cut);
  }
  return cuts;
}

Rows CutPool::broken_by(Point candidate, const Variables& variables) const {
  Rows cuts;
  for (const Row* cut : waiting_) {
    if (cut->violation(candidate) > 0 && !holds(*cut, candidate, variables)) cuts.push_back(*cut);
  }
  return cuts;
}

void CutPool::move_waiting_into(Model& master) {
  for (const Row* cut : std::exchange(waiting_, {})) master.add(*cut);
}

}  // namespace geocut::milp
