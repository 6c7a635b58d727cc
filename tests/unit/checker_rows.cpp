// Every row that a checker can derive, against every solution that brute force finds.
#include <doctest/doctest.h>

#include "base/errors.hpp"
#include "base/random.hpp"
#include "check_cover.hpp"
#include "check_merging.hpp"

namespace geocut {
namespace {

using Choice = std::vector<bool>;

/// Disks on a small grid, where touching and equal ones are common.
struct GridDisks {
  GridDisks(Random& random, int count, int width, int height, int least_radius, int most_radius) {
    for (int disk = 0; disk < count; ++disk) {
      x.push_back(random.below(width + 1));
      y.push_back(random.below(height + 1));
      r.push_back(least_radius + random.below(most_radius - least_radius + 1));
    }
  }

  [[nodiscard]] int size() const { return length(x); }
  [[nodiscard]] int squared(int a, int b) const {
    return (x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]);
  }
  [[nodiscard]] bool meet(int a, int b) const { return squared(a, b) <= (r[a] + r[b]) * (r[a] + r[b]); }
  [[nodiscard]] check::Disks first(int count) const {
    check::Disks disks;
    for (int disk = 0; disk < count; ++disk) disks.push_back({{Decimal(x[disk]), Decimal(y[disk])}, Decimal(r[disk])});
    return disks;
  }

  IntList x, y, r;
};

IntLists subsets_of(const IntList& items) {
  IntLists subsets(1);
  for (const int item : items) {
    for (int at = 0, count = length(subsets); at < count; ++at)
      subsets.emplace_back(IntList(subsets[at])).push_back(item);
  }
  return subsets;
}

IntList key_of(IntList start, const IntList& rest) {
  start.insert(start.end(), rest.begin(), rest.end());
  return start;
}

/// The rows of the keys that the checker accepts.
std::vector<proof::Row> accepted_rows(const proof::Programme& programme, const IntLists& keys) {
  std::vector<proof::Row> rows;
  for (const IntList& key : keys) {
    try {
      rows.push_back(programme.row(key));
    } catch (const WrongSolution&) {
      continue;
    }
  }
  return rows;
}

bool meets_all(const std::vector<proof::Row>& rows, const Choice& choice) {
  return std::ranges::all_of(rows, [&](const proof::Row& row) {
    long sum = 0;
    for (const auto [variable, factor] : row.terms) sum += choice[variable] ? factor : 0;
    return row.is_equation ? sum == row.side : sum >= row.side;
  });
}

struct Merging {
  IntList owner;
  IntList final_radius;
  int kept = 0;
};

/// The final radius of a kept disk, if its members may join it and it then holds no other kept one.
std::optional<int> grown(const GridDisks& disks, const IntList& owner, int kept, check::Order order) {
  IntList nearest_first = first_numbers(disks.size());
  std::erase(nearest_first, kept);
  sort_by(nearest_first, [&](int other) { return std::pair(disks.squared(kept, other), other); });
  int radius = disks.r[kept];
  bool has_skipped = false;
  for (const int other : nearest_first) {
    has_skipped = has_skipped || owner[other] != kept;
    if (owner[other] != kept) continue;
    const int slack = radius * radius - disks.squared(kept, other);
    if (slack < 0 || (order == check::Order::nearest && (has_skipped || slack == 0))) return std::nullopt;
    radius += disks.r[other];
  }
  const auto is_held = [&](int other) { return owner[other] == other && disks.squared(kept, other) < radius * radius; };
  return std::ranges::any_of(nearest_first, is_held) ? std::nullopt : std::optional(radius);
}

void add_mergings(const GridDisks& disks, check::Order order, const IntList& kept, IntList owner,
                  std::vector<Merging>& all) {
  const int next = length(owner);
  if (next < disks.size()) {
    for (const int taker : sorted_contains(kept, next) ? IntList{next} : kept)
      add_mergings(disks, order, kept, key_of(owner, {taker}), all);
    return;
  }
  IntList radii(disks.size());
  for (const int disk : kept) {
    const std::optional<int> radius = grown(disks, owner, disk, order);
    if (!radius) return;
    radii[disk] = *radius;
  }
  all.push_back({std::move(owner), radii, length(kept)});
}

class OpenLists : public check::MergeLists {
 public:
  using MergeLists::MergeLists;
  [[nodiscard]] int neighbour_at(int disk, int turn) const { return lists_[disk][turn].disk; }
};

IntLists all_merge_keys(const check::MergeProgramme& programme) {
  using enum check::MergeProgramme::Kind;
  IntLists keys;
  for (int disk = 0; disk < programme.size(); ++disk) {
    keys.insert(keys.end(), {{owned, disk}, {capped, disk}, {radius, disk}});
    for (const IntList& members : subsets_of(first_numbers(programme.turns(disk))))
      keys.push_back(key_of({grows, disk}, members));
    for (int turn = 0; turn < programme.turns(disk); ++turn) {
      for (const int kind : {nested, in_turn, clear, taken, enough}) keys.push_back({kind, disk, turn});
      for (const IntList& members : subsets_of(first_numbers(turn)))
        keys.push_back(key_of({needs, disk, turn}, members));
    }
  }
  return keys;
}

Choice choice_of(const Merging& merging, const GridDisks& disks, const check::MergeProgramme& programme,
                 const OpenLists& lists) {
  Choice choice(programme.costs.size());
  for (int disk = 0; disk < disks.size(); ++disk) {
    choice[disk] = merging.owner[disk] == disk;
    for (int turn = 0; turn < programme.turns(disk) && choice[disk]; ++turn) {
      const int other = lists.neighbour_at(disk, turn);
      choice[programme.joins(disk, turn)] = merging.owner[other] == disk;
      choice[programme.holds(disk, turn)] =
          disks.squared(disk, other) < merging.final_radius[disk] * merging.final_radius[disk];
    }
  }
  return choice;
}

/// Returns how many solutions were tried.
long check_merge_rows(const GridDisks& disks, check::Order order) {
  std::vector<Merging> all;
  for (const IntList& kept : subsets_of(first_numbers(disks.size()))) add_mergings(disks, order, kept, {}, all);
  long tried = 0;
  for (int beaten = 0; std::ranges::any_of(all, [&](const Merging& one) { return one.kept > beaten; }); ++beaten) {
    const check::MergeProgramme programme(disks.first(disks.size()), order, -beaten);
    const OpenLists lists(disks.first(disks.size()), order, -beaten);
    const std::vector<proof::Row> rows = accepted_rows(programme, all_merge_keys(programme));
    for (const Merging& merging : all) {
      if (merging.kept <= beaten) continue;
      REQUIRE(programme.clique_count() >= merging.kept);
      REQUIRE(meets_all(rows, choice_of(merging, disks, programme, lists)));
      ++tried;
    }
  }
  return tried;
}

bool has_colouring(const GridDisks& disks, const IntList& chosen, int colors, const IntList& so_far = {}) {
  if (so_far.size() == chosen.size()) return true;
  for (int color = 0; color < colors; ++color) {
    const auto clashes = [&](int at) { return so_far[at] == color && disks.meet(chosen[at], chosen[so_far.size()]); };
    if (std::ranges::none_of(first_numbers(length(so_far)), clashes) &&
        has_colouring(disks, chosen, colors, key_of(so_far, {color})))
      return true;
  }
  return false;
}

IntLists all_wheel_keys(const GridDisks& disks, int count) {
  IntLists keys;
  for (const IntList& rim : subsets_of(first_numbers(count))) {
    IntList hubs = first_numbers(count);
    std::erase_if(hubs, [&](int hub) {
      return rim.empty() || std::ranges::any_of(rim, [&](int disk) { return disk == hub || !disks.meet(disk, hub); });
    });
    for (const IntList& some : subsets_of(hubs))
      keys.push_back(key_of(key_of({check::CoverProgramme::wheel, length(rim)}, rim), some));
  }
  return keys;
}

}  // namespace

TEST_SUITE_BEGIN("checker_rows");

TEST_CASE("no row of mergeable disks cuts off a solution that beats the goal") {
  long tried = 0;
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int side = 1 + random.below(9);
    const bool on_a_line = seed % 3 == 0;
    const GridDisks disks(random, 2 + seed % 6, on_a_line ? 3 * side : side, on_a_line ? 0 : side,
                          seed % 4 == 0 ? 0 : 1, 1 + seed % 5);
    for (const check::Order order : {check::Order::nearest, check::Order::relaxed})
      tried += check_merge_rows(disks, order);
  }
  CHECK(tried > 2000);
}

TEST_CASE("no row of a cover cuts off disks that have a colouring") {
  using enum check::CoverProgramme::Kind;
  long wheels = 0;
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int count = 3 + random.below(6);
    const int colors = seed % 2 == 0 ? 3 : 1 + random.below(4);
    // The last one is the point.
    GridDisks disks(random, count + 1, 2 + seed % 7, 2 + seed % 7, 0, 3);
    disks.r.back() = 0;
    const check::CoverProgramme programme({disks.first(count + 1).back().centre}, disks.first(count), colors);
    IntList covering = first_numbers(count);
    std::erase_if(covering, [&](int disk) { return !disks.meet(disk, count); });
    IntList listed;
    for (const proof::Term& term : programme.row({covered, 0}).terms) listed.push_back(term.variable);
    sort_unique(listed);
    CHECK(listed == covering);
    IntLists keys;
    for (const IntList& some : subsets_of(first_numbers(count)))
      keys.insert(keys.end(), {key_of({clique}, some), key_of({uncolorable}, some)});
    const std::vector<proof::Row> rows = accepted_rows(programme, keys);
    const std::vector<proof::Row> wheel_rows = accepted_rows(programme, all_wheel_keys(disks, count));
    wheels += length(wheel_rows);
    for (const IntList& chosen : subsets_of(first_numbers(count))) {
      Choice choice(count);
      for (const int disk : chosen) choice[disk] = true;
      if (has_colouring(disks, chosen, colors)) REQUIRE((meets_all(rows, choice) && meets_all(wheel_rows, choice)));
    }
  }
  CHECK(wheels > 100);
}

TEST_SUITE_END();

}  // namespace geocut
