#include "greedy.hpp"

#include <queue>

#include "base/random.hpp"

namespace geocut::merge_disks {
namespace {

/// A disk that is pushed out this often is given up.
constexpr int most_tries = 6;

class Greedy {
 public:
  Greedy(const std::vector<Mergeable>& disks, bool may_skip, std::uint64_t seed, const Lengthen& lengthen)
      : disks_(disks),
        may_skip_(may_skip),
        lengthen_(lengthen),
        random_(seed),
        owners_(disks.size(), no_owner),
        members_(disks.size()),
        tries_(disks.size()) {
    for (int disk = 0; disk < length(disks); ++disk) enqueue(disk);
  }

  Owners run(const Deadline& deadline) {
    while (!waiting_.empty()) {
      deadline.check();
      const int disk = waiting_.top().second;
      waiting_.pop();
      if (owners_[disk] == no_owner && tries_[disk]++ < most_tries) keep(disk);
    }
    return owners_;
  }

 private:
  void enqueue(int disk) {
    const double held = length(disks_[disk].neighbours) + random_.unit() * (1 + 2 * tries_[disk]);
    waiting_.emplace(-held * (1 + tries_[disk]), disk);
  }

  void dissolve(int kept) {
    for (const int member : std::exchange(members_[kept], {})) {
      owners_[member] = no_owner;
      enqueue(member);
    }
  }

  /// Takes in what the disk holds, and dissolves the kept disks that are in its way. Says whether it skipped none of
  /// theirs.
  bool grow(int disk, IntList& members, Integer& radius) {
    const Mergeable& own = disks_[disk];
    bool skipped = false;
    bool clean = true;
    for (int turn = 0;; ++turn) {
      if (turn == length(own.neighbours) && radius > own.largest_radius && lengthen_) lengthen_(disk);
      if (turn == length(own.neighbours) || own.neighbours[turn].inside_at > radius) return clean;
      const Neighbour& next = own.neighbours[turn];
      const int owner = owners_[next.disk];
      if (owner != no_owner && owner != next.disk && may_skip_) {
        skipped = true;
        continue;
      }
      if (owner != no_owner) {
        clean = clean && !skipped;
        dissolve(owner);
      }
      members.push_back(next.disk);
      radius += next.radius;
    }
  }

  void keep(int disk) {
    IntList members;
    Integer radius;
    do {
      members = {disk};
      radius = disks_[disk].radius;
    } while (!grow(disk, members, radius));
    if (radius > disks_[disk].largest_radius) return;
    for (const int member : members) owners_[member] = disk;
    members_[disk] = std::move(members);
  }

  const std::vector<Mergeable>& disks_;
  bool may_skip_;
  const Lengthen& lengthen_;
  Random random_;
  Owners owners_;
  IntLists members_;
  IntList tries_;
  std::priority_queue<std::pair<double, int>> waiting_;
};

}  // namespace

Owners merge_greedily(const std::vector<Mergeable>& disks, bool may_skip, std::uint64_t seed, const Deadline& deadline,
                      const Lengthen& lengthen) {
  const Owners owners = Greedy(disks, may_skip, seed, lengthen).run(deadline);
  // Where a list was too short, the disks of one that was given up may lie inside another.
  return faulty_owner(disks, owners) ? Owners(disks.size(), no_owner) : owners;
}

}  // namespace geocut::merge_disks
