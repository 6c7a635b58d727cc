#include "milp/cover/cover_cuts.hpp"

namespace geocut::milp {

int renew_halves(Cover& cover, const Locality& locality, HalfEffort effort, Random& random, CaseLog& log) {
  constexpr double least_slack_to_drop = 0.02;
  const int before = length(cover.sides());
  for (const HalfSum& half : zero_half_cuts(cover.as_rows(), cover.iterate.point, effort, random)) {
    if (Cover::fits(half.cut)) cover.add_half(half.cut, half.rows, log);
  }
  const int added = length(cover.sides()) - before;
  IntList kept = first_numbers(length(cover.sides()));
  std::erase_if(kept, [&](int row) {
    return cover.sides()[row].is_half() && cover.iterate.duals[row] == 0 &&
           cover.slack(row, cover.iterate.point) > least_slack_to_drop;
  });
  locality.arrange_rows(cover, kept);
  return added;
}

}  // namespace geocut::milp
