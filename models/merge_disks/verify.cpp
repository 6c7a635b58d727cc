#include <fmt/core.h>

#include "base/errors.hpp"
#include "instance.hpp"
#include "proof/plain_geometry.hpp"

namespace geocut::merge_disks {

double MergeInstance::verify(const Json& solution) const {
  const std::vector<std::optional<IntList>> members = members_in(solution);
  const plain::Strips strip(geometry::centres(disks));
  int kept_disks = 0;
  for (int kept = 0; kept < length(disks); ++kept) {
    if (!members[kept]) continue;
    ++kept_disks;
    const auto turn_of = [&](int other) {
      return std::pair(plain::squared_distance(disks[kept].centre, disks[other].centre), other);
    };
    std::vector<std::pair<Rational, int>> turns;
    // Sorting fractions is slow, and doubles mostly give their order.
    std::vector<std::pair<double, int>> rough;
    for (const int member : *members[kept])
      rough.emplace_back(squared_distance(disks[kept].centre.approx(), disks[member].centre.approx()), member);
    std::ranges::sort(rough);
    turns.reserve(rough.size());
    for (const auto& [apart, member] : rough) turns.push_back(turn_of(member));
    for (auto turn = turns.begin(); turn != turns.end(); ++turn) {
      if (turn != turns.begin() && *turn < turn[-1])
        std::rotate(std::upper_bound(turns.begin(), turn, *turn), turn, turn + 1);
    }
    Rational radius = exact(disks[kept].radius);
    for (const auto& [squared, member] : turns) {
      if (squared > radius * radius || (squared == radius * radius && order == MergeOrder::nearest)) {
        throw WrongSolution(fmt::format("row {} does not reach row {} when its turn comes", kept, member));
      }
      radius += exact(disks[member].radius);
    }
    for (const int other : strip.around(disks[kept].centre.approx(), radius.get_d())) {
      if (other == kept || sorted_contains(*members[kept], other)) continue;
      if (members[other] && turn_of(other).first < radius * radius) {
        throw WrongSolution(fmt::format("the kept row {} lies inside the kept row {}", other, kept));
      }
      if (order == MergeOrder::nearest && !turns.empty() && turn_of(other) < turns.back()) {
        throw WrongSolution(fmt::format("row {} skips the nearer row {}", kept, other));
      }
    }
  }
  return kept_disks;
}

}  // namespace geocut::merge_disks
