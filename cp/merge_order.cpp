#include "merge_order.hpp"

#include "gecode_search.hpp"

namespace geocut::cp {
namespace {

using Gecode::ExecStatus;
using Gecode::Int::BoolView;
using Views = Gecode::ViewArray<BoolView>;
using NaryBools = Gecode::NaryPropagator<BoolView, Gecode::Int::PC_BOOL_VAL>;

/// One disk's growth. Gecode's linear constraints stop at 31 bits, and sums of decimals need more to tell a tie. The
/// views are: the disk is kept; each neighbour joins it; each neighbour is kept.
class Growth final : public NaryBools {
 public:
  Growth(const Gecode::Home& home, Views& views, const Mergeable& disk) : NaryBools(home, views), disk_(&disk) {}
  Growth(Gecode::Space& home, Growth& other) : NaryBools(home, other), disk_(other.disk_) {}
  Gecode::Actor* copy(Gecode::Space& home) override { return new (home) Growth(home, *this); }
  std::size_t dispose(Gecode::Space& home) override {
    NaryBools::dispose(home);
    return sizeof(*this);
  }

  ExecStatus propagate(Gecode::Space& home, const Gecode::ModEventDelta& /*changes*/) override {
    if (x[0].zero()) return home.ES_SUBSUMED(*this);
    const int count = length(disk_->neighbours);
    Integer least = disk_->radius;
    Integer most = disk_->largest_radius;
    for (int k = 0; k < count; ++k) {
      if (x[1 + k].one()) least += radius(k);
      if (x[1 + count + k].one() && neighbour(k).inside_at <= most) most = neighbour(k).inside_at - 1;
    }
    if (least > most) return Gecode::me_failed(x[0].zero(home)) ? Gecode::ES_FAILED : Gecode::ES_NOFIX;
    const Integer room = most - least;
    Integer so_far = disk_->radius;
    for (int k = 0; k < count; ++k) {
      const bool out_of_reach = neighbour(k).joins_at > so_far || neighbour(k).joins_at > most;
      if (out_of_reach || (x[1 + k].none() && radius(k) > room)) GECODE_ME_CHECK(x[1 + k].zero(home));
      if (!x[1 + k].zero()) so_far += radius(k);
      if (x[0].one() && neighbour(k).inside_at <= least) GECODE_ME_CHECK(x[1 + count + k].zero(home));
    }
    return Gecode::ES_NOFIX;
  }

 private:
  [[nodiscard]] const Neighbour& neighbour(int k) const { return disk_->neighbours[k]; }
  [[nodiscard]] const Integer& radius(int k) const { return neighbour(k).radius; }

  const Mergeable* disk_;
};

/// An open disk that can take no merged one is of no help, since it and its members may as well be left out.
bool may_own(const Mergeable& disk, Fate own, const std::vector<Fate>& fates) {
  const auto is_merged = [&](const Neighbour& neighbour) { return fates[neighbour.disk] == Fate::merged; };
  return own == Fate::kept || (own == Fate::open && std::ranges::any_of(disk.neighbours, is_merged));
}

class Members final : public Gecode::Space {
 public:
  Members(const std::vector<Mergeable>& disks, const std::vector<Fate>& fates, bool may_skip) {
    // An open disk's first value leaves it out.
    Gecode::IntVarArgs owners;
    for (const Gecode::IntSet& choices : possible_owners(disks, fates)) owners << Gecode::IntVar(*this, choices);
    owner_ = Gecode::IntVarArray(*this, owners);
    Gecode::BoolVarArgs kept;
    for (int disk = 0; disk < length(disks); ++disk) kept << has_owner(disk, disk);
    for (int disk = 0; disk < length(disks) && !failed(); ++disk) {
      if (may_own(disks[disk], fates[disk], fates)) post_growth(disk, disks[disk], kept, may_skip);
    }
    Gecode::IntVarArgs merged;
    for (int disk = 0; disk < length(disks); ++disk) {
      if (fates[disk] == Fate::merged) merged << owner_[disk];
    }
    Gecode::branch(*this, merged, Gecode::INT_VAR_AFC_SIZE_MAX(0.99), Gecode::INT_VAL_MIN());
    Gecode::branch(*this, owner_, Gecode::INT_VAR_AFC_SIZE_MAX(0.99), Gecode::INT_VAL_MIN());
  }
  Members(Members& other) : Gecode::Space(other) { owner_.update(*this, other.owner_); }
  Gecode::Space* copy() override { return new Members(*this); }
  [[nodiscard]] IntList owners() const { return values_of(owner_); }

 private:
  std::vector<Gecode::IntSet> possible_owners(const std::vector<Mergeable>& disks, const std::vector<Fate>& fates) {
    IntLists owners(disks.size());
    for (int disk = 0; disk < length(disks); ++disk) {
      if (fates[disk] == Fate::open) owners[disk].push_back(-1);
      if (!may_own(disks[disk], fates[disk], fates)) continue;
      owners[disk].push_back(disk);
      for (const Neighbour& neighbour : disks[disk].neighbours) {
        if (fates[neighbour.disk] != Fate::kept) owners[neighbour.disk].push_back(disk);
      }
    }
    std::vector<Gecode::IntSet> sets;
    for (const IntList& list : owners) {
      if (list.empty()) fail();
      sets.emplace_back(Gecode::IntArgs(list.empty() ? IntList{-1} : list));
    }
    return sets;
  }

  Gecode::BoolVar has_owner(int disk, int owner) {
    const Gecode::BoolVar holds(*this, 0, 1);
    Gecode::rel(*this, owner_[disk], Gecode::IRT_EQ, owner, holds);
    return holds;
  }

  void post_growth(int owner, const Mergeable& disk, const Gecode::BoolVarArgs& kept, bool may_skip) {
    Gecode::BoolVarArgs views({kept[owner]});
    for (const Neighbour& neighbour : disk.neighbours) {
      const Gecode::BoolVar joins = has_owner(neighbour.disk, owner);
      Gecode::rel(*this, joins, Gecode::IRT_LQ, views[may_skip ? 0 : views.size() - 1]);
      views << joins;
    }
    for (const Neighbour& neighbour : disk.neighbours) views << kept[neighbour.disk];
    if (failed()) return;
    Views array(*this, views);
    new (*this) Growth(*this, array, disk);
  }

  Gecode::IntVarArray owner_;
};

}  // namespace

Answer find_members(const std::vector<Mergeable>& disks, const std::vector<Fate>& fates, bool may_skip,
                    const Limits& limits) {
  Members root(disks, fates, may_skip);
  return first_solution(root, limits, [](const Members& solution) { return solution.owners(); });
}

}  // namespace geocut::cp
