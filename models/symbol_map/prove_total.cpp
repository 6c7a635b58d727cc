
#include "certificate/check/solution_json.hpp"
#include "certificate/write/programme_prover.hpp"
#include "check_total_border.hpp"
#include "graph/violated_cycles.hpp"
#include "io/json.hpp"
#include "prove.hpp"

namespace geocut::symbol_map {
namespace {

using check::BorderProgramme;

/// The rows of the face model, and the cuts that keep its claims to be on top consistent.
class FaceRows {
 public:
  FaceRows(const BorderProgramme& programme, Drawing drawing)
      : programme_(programme), faces_(programme.arcs.faces), drawing_(drawing) {
    for (int face = 0; face < length(faces_); ++face) {
      for (const int disk : faces_[face]) claims_.push_back({face, disk});
    }
    faces_of_ = transpose(faces_, programme.arcs.size());
  }

  [[nodiscard]] IntLists first_keys() const {
    IntLists keys;
    std::vector<bool> is_linked(faces_.size());
    for (int face = 0; face < length(faces_); ++face) {
      keys.push_back({BorderProgramme::one_top, face});
      const IntList& disks = faces_[face];
      const auto link = [&](int part) {
        for (const int disk : faces_[part]) keys.push_back({BorderProgramme::inherited, face, part, disk});
        is_linked[part] = true;
      };
      for (int at = 0; at < length(disks); ++at) {
        IntList less = disks;
        less.erase(less.begin() + at);
        if (const int part = programme_.find(less); part >= 0) link(part);
        // One link puts a pair into the part whose cuts need it.
        for (int other = 0; other < at && length(disks) > 2; ++other) {
          if (const int pair = pair_of(disks[at], disks[other]); !is_linked[pair]) link(pair);
        }
      }
    }
    return keys;
  }

  [[nodiscard]] IntLists separate(const std::vector<double>& point, const IntList& variables, bool is_integral) const {
    IntLists keys = cycles(point, variables, false);
    // Claims that earn nothing matter only where faces must agree with each other.
    if (is_integral && drawing_ == Drawing::realizable && !breaks_any(keys, point))
      keys = cycles(point, variables, true);
    return keys;
  }

 private:
  struct Claim {
    int face;
    int disk;
  };
  /// For each disk and each that it lies above, the variable that says so most.
  using Strongest = std::map<int, std::map<int, int>>;

  [[nodiscard]] int pair_of(int a, int b) const { return programme_.find({std::min(a, b), std::max(a, b)}); }

  [[nodiscard]] bool breaks_any(const IntLists& keys, const std::vector<double>& point) const {
    return std::ranges::any_of(keys, [&](const IntList& key) {
      const proof::Row row = programme_.row(key);
      double sum = 0;
      for (const auto [variable, factor] : row.terms) sum += static_cast<double>(factor) * point[variable];
      return sum < static_cast<double>(row.side) - 1e-6;
    });
  }

  [[nodiscard]] IntLists cycles(const std::vector<double>& point, const IntList& variables, bool with_unpaid) const {
    Strongest strongest;
    for (const int variable : variables) {
      if (point[variable] < 0.01 || (programme_.costs[variable] == 0 && !with_unpaid)) continue;
      const auto [face, upper] = claims_[variable];
      for (const int lower : faces_[face]) {
        if (lower == upper) continue;
        int& known = strongest[upper].try_emplace(lower, variable).first->second;
        if (point[variable] > point[known]) known = variable;
      }
    }
    IntLists keys;
    for (const auto& [first, below] : strongest) {
      for (const IntList& cycle : drawing_ == Drawing::stacking ? shortest_cycles(strongest, first, point)
                                                                : short_cycles(strongest, first, point))
        add_keys(cycle, strongest, keys);
    }
    return keys;
  }

  /// Cycles of two or three, whose least disk is `a`, and whose claims fall short of 1 by less than 1 in all.
  static IntLists short_cycles(const Strongest& strongest, int a, const std::vector<double>& point) {
    const auto doubt = [&](int upper, int lower) {
      const auto from = strongest.find(upper);
      return from != strongest.end() && from->second.contains(lower) ? 1 - point[from->second.at(lower)] : 1;
    };
    IntLists found;
    for (const auto& [b, claim] : strongest.at(a)) {
      if (b < a || !strongest.contains(b)) continue;
      if (doubt(a, b) + doubt(b, a) < most_doubt) found.push_back({a, b});
      for (const auto& [c, other] : strongest.at(b)) {
        if (c > a && doubt(a, b) + doubt(b, c) + doubt(c, a) < most_doubt) found.push_back({a, b, c});
      }
    }
    return found;
  }

  /// Those, or else the longer cycle through `first` with the least doubt.
  [[nodiscard]] IntLists shortest_cycles(const Strongest& strongest, int first,
                                         const std::vector<double>& point) const {
    if (IntLists found = short_cycles(strongest, first, point); !found.empty()) return found;
    IntList cycle = violated_.through(first, [&](int upper, const auto& visit) {
      if (!strongest.contains(upper)) return;
      for (const auto& [lower, claim] : strongest.at(upper)) {
        if (lower >= first) visit(lower, upper, point[claim]);
      }
    });
    std::ranges::reverse(cycle);
    return cycle.empty() ? IntLists() : IntLists{cycle};
  }

  void add_keys(const IntList& cycle, const Strongest& strongest, IntLists& keys) const {
    IntList key{BorderProgramme::cycle, -1};
    if (drawing_ == Drawing::realizable) {
      IntList disks = cycle;
      std::ranges::sort(disks);
      const auto face = std::ranges::find_if(faces_of_[disks[0]],
                                             [&](int each) { return std::ranges::includes(faces_[each], disks); });
      if (face == faces_of_[disks[0]].end()) return;
      key[1] = *face;
    }
    key.insert(key.end(), cycle.begin(), cycle.end());
    if (cycle.size() > 2) keys.push_back(key);
    for (int at = 0; at < length(cycle); ++at) {
      const int lower = cycle[(at + 1) % length(cycle)];
      const int face = claims_[strongest.at(cycle[at]).at(lower)].face;
      if (faces_[face].size() > 2)
        keys.push_back({BorderProgramme::inherited, face, pair_of(cycle[at], lower), cycle[at]});
    }
  }

  static constexpr double most_doubt = graph::ViolatedCycles::most_shortfall;

  const BorderProgramme& programme_;
  const IntLists& faces_;
  Drawing drawing_;
  std::vector<Claim> claims_;  ///< by variable
  IntLists faces_of_;
  mutable graph::ViolatedCycles violated_{programme_.arcs.size()};
};

std::vector<double> tops_in(const Json& solution, const MapInstance& instance, const BorderProgramme& programme) {
  IntList level(instance.disks.size());
  std::set<IntList> above;
  if (solution.contains("order")) {
    for (int next = 0; const int disk : positions_of_rows(solution["order"], instance.rows, "symbol"))
      level[disk] = ++next;
  } else {
    for (const Json& pair : solution["above"]) above.insert(positions_of_rows(pair, instance.rows, "symbol"));
  }
  std::vector<double> point(programme.costs.size());
  for (int face = 0; face < length(programme.arcs.faces); ++face) {
    const auto is_below = [&](int a, int b) { return level[a] < level[b] || above.contains({b, a}); };
    point[programme.top(face, std::ranges::max(programme.arcs.faces[face], is_below))] = 1;
  }
  return point;
}

}  // namespace

std::string prove_total(const MapInstance& instance, Run& run, double claim) {
  const BorderProgramme programme(instance.disks, checked_drawing(instance));
  const FaceRows rows(programme, instance.drawing);
  proving::Strategy strategy{.keys = rows.first_keys(), .is_real = true};
  strategy.separate = std::bind_front(&FaceRows::separate, &rows);
  if (const Result result = run.result(); result.solution)
    strategy.solution = tops_in(*result.solution, instance, programme);
  return proving::proved_programme(programme, strategy, proof::Goal(claim, 0).cost, run);
}

}  // namespace geocut::symbol_map
