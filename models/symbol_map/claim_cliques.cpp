#include "base/bitset.hpp"
#include "base/parallel.hpp"
#include "claims.hpp"

namespace geocut::symbol_map {
namespace {

constexpr double least_seed = 0.05;
constexpr double least_violation = 0.02;
constexpr int most_cuts_a_disk = 100;

/// The fractional claims of one disk.
struct Contender {
  IntList claims;  ///< the strongest first; of equals, that on the smallest face
  /// For each disk that it overlaps, the places of the claims whose faces have that one.
  std::vector<Bitset> over;
};

class Cliques {
 public:
  Cliques(const Piece& piece, const std::vector<Claim>& claims, milp::Point point)
      : piece_(piece), claims_(claims), values_(point.values()), contenders_(piece.size()) {
    for (int claim = 0; claim < length(claims); ++claim) {
      if (values_[claim] > 0.03 && values_[claim] < 0.97) contenders_[claims[claim].disk].claims.push_back(claim);
    }
    for (int disk = 0; disk < piece.size(); ++disk) {
      Contender& own = contenders_[disk];
      sort_by(own.claims,
              [&](int claim) { return std::pair(-std::round(values_[claim] * 100), face_of(claim).size()); });
      own.over.assign(piece.overlaps[disk].size(), Bitset(length(own.claims)));
      for (int place = 0; place < length(own.claims); ++place) {
        for (const int other : face_of(own.claims[place])) {
          if (other != disk) own.over[sorted_position(piece.overlaps[disk], other)].set(place);
        }
      }
    }
  }

  [[nodiscard]] milp::Rows violated_at(int disk) const {
    milp::Rows cuts;
    for (const int seed : contenders_[disk].claims) {
      if (values_[seed] < least_seed) break;
      milp::Row cut = milp::at_most(milp::sum_of(grown_from(seed)), 1);
      if (cut.violation(values_) > least_violation) cuts.push_back(std::move(cut));
    }
    sort_unique(cuts);
    sort_by(cuts, [&](const milp::Row& cut) { return -cut.violation(values_); });
    cuts.resize(std::min(length(cuts), most_cuts_a_disk));
    return cuts;
  }

 private:
  /// A disk, with those of its claims whose faces have all the clique's other disks.
  struct Member {
    int disk;
    Bitset places;
  };

  [[nodiscard]] const IntList& face_of(int claim) const { return piece_.faces[claims_[claim].face]; }
  [[nodiscard]] const Bitset& over(int disk, int other) const {
    return contenders_[disk].over[sorted_position(piece_.overlaps[disk], other)];
  }
  [[nodiscard]] int strongest(const Member& member) const {
    return contenders_[member.disk].claims[member.places.next()];
  }

  [[nodiscard]] IntList grown_from(int seed) const {
    const int first = claims_[seed].disk;
    std::vector<Member> candidates;
    for (const int disk : face_of(seed)) {
      if (disk != first && !over(disk, first).empty()) candidates.push_back({disk, over(disk, first)});
    }
    IntList clique;
    while (!candidates.empty()) {
      const int added = strongest(
          *std::ranges::max_element(candidates, {}, [&](const Member& each) { return values_[strongest(each)]; }));
      clique.push_back(claims_[added].disk);
      std::erase_if(candidates, [&](const Member& each) {
        return each.disk == clique.back() || !sorted_contains(face_of(added), each.disk);
      });
      for (Member& each : candidates) each.places &= over(each.disk, clique.back());
      std::erase_if(candidates, [](const Member& each) { return each.places.empty(); });
    }
    if (clique.empty()) return {};
    // Now that the disks are known, each may have a stronger claim on a face with all of them.
    clique.push_back(first);
    IntList chosen;
    for (const int disk : clique) {
      Member member{disk, over(disk, disk == first ? clique.front() : first)};
      for (const int other : clique) {
        if (other != disk) member.places &= over(disk, other);
      }
      chosen.push_back(strongest(member));
    }
    std::ranges::sort(chosen);
    return chosen;
  }

  const Piece& piece_;
  const std::vector<Claim>& claims_;
  std::span<const double> values_;
  std::vector<Contender> contenders_;
};

}  // namespace

milp::Rows ClaimCheck::clique_cuts(milp::Point point, int threads) const {
  const Cliques cliques(task_.piece, claims_, point);
  std::vector<milp::Rows> cuts(task_.piece.size());
  for_each_in_parallel(length(cuts), threads, [&](int disk) {
    task_.run.deadline().check();
    cuts[disk] = cliques.violated_at(disk);
  });
  return flattened(std::move(cuts));
}

}  // namespace geocut::symbol_map
