// Lists that are cut short split the instance into small parts, and their optima make up a valid assignment. A list
// grows until Snowball rules out that outgrowing it beats the best assignment.
#include <span>

#include "base/errors.hpp"
#include "base/parallel.hpp"
#include "benders/driver.hpp"
#include "greedy.hpp"
#include "methods.hpp"
#include "snowball.hpp"

namespace geocut::merge_disks {
namespace {

constexpr int first_list_length = 12;
constexpr int small_part = 60;
constexpr int most_for_greedy = 300'000;

int list_length(const Run& run) { return run.options().flag("bound-reach") ? first_list_length : io::max_rows; }

IntLists groups_of(const Reach& reach, const Run& run) {
  IntLists groups = run.options().flag("components") ? reach.components() : IntLists{first_numbers(reach.size())};
  sort_by(groups, [](const IntList& group) { return group.size(); });
  return groups;
}

/// The best of some greedy assignments, or the first that meets `bound`.
void offer_greedy(Part& part, int bound) {
  constexpr int attempts = 8;
  for (int attempt = 0; attempt < attempts && part.score.best() != bound; ++attempt) {
    part.offer(merge_greedily(part.disks, part.may_skip, part.run.options().integer("seed") + 1000ULL * attempt,
                              part.run.deadline()));
  }
}

class Partwise {
 public:
  Partwise(const MergeInstance& instance, Run& run, MakeModel make)
      : run_(run),
        make_(make),
        reach_(instance, list_length(run), run.deadline()),
        owners_(reach_.size(), no_owner),
        share_of_bound_(reach_.size()),
        changed_(reach_.size(), true) {}

  void solve() {
    do {
      run_.stats().add("rounds");
      const Snowball snowball(reach_);
      run_.report_bound(snowball.clique_count());
      const IntLists groups = start_parts();
      // The greedy of the whole map is slow where it snowballs, and the small parts may be all that lack a start.
      const auto first_large = std::partition_point(groups.begin(), groups.end(),
                                                    [](const IntList& group) { return length(group) <= small_part; });
      search_parts({groups.begin(), first_large});
      // While all parts are small, longer lists are the cheaper way to a first assignment.
      const bool is_due = first_large != groups.end() || ++small_rounds_ > 3;
      if (!run_.best() && is_due && run_.options().flag("greedy") && !std::exchange(tried_greedy_, true))
        reach_.size() <= most_for_greedy ? solve_greedily(reach_.instance, run_) : offer_one_disk(snowball);
      bound_missed_assignments(snowball);
      search_parts(groups);
      if (!run_.best() && run_.result().bound == 1) offer_one_disk(snowball);
    } while (!run_.closed() && lengthen_lists());
  }

  /// Hands in what is known, also in the middle of a round.
  void publish() {
    offer(reach_.instance, owners_, run_);
    if (!bounds_hold_) return;
    double bound = std::accumulate(share_of_bound_.begin(), share_of_bound_.end(), 0.0);
    for (const auto& [disk, most] : most_kept_past_list_) bound = std::max<double>(bound, most);
    bound == -infinity ? prove_no_assignment(run_) : run_.report_bound(bound);
  }

 private:
  /// All parts get a start before any is searched, so that a time limit finds a whole assignment.
  IntLists start_parts() {
    IntLists groups = groups_of(reach_, run_);
    run_.stats().keep_largest("parts", length(groups));
    run_.stats().keep_largest("largest_part", length(groups.back()));
    run_.stats().keep_largest("list_entries", static_cast<double>(reach_.entries()));
    const auto singles = std::ranges::partition_point(groups, [](const IntList& group) { return group.size() == 1; });
    for (const IntList& single : std::span(groups.begin(), singles)) {
      owners_[single[0]] = single[0];
      share_of_bound_[single[0]] = 1;
    }
    groups = IntLists(singles, groups.end());
    for (const IntList& group : groups) {
      if (std::ranges::any_of(group, [&](int disk) { return changed_[disk]; })) solve_part(group, false, true);
    }
    changed_.assign(changed_.size(), false);
    publish();
    return groups;
  }

  void offer_one_disk(const Snowball& snowball) {
    for (const int disk : snowball.cut_disks()) {
      run_.deadline().check();
      if (snowball.takes_all(disk)) return offer(reach_.instance, Owners(reach_.size(), disk), run_);
    }
  }

  void bound_missed_assignments(const Snowball& snowball) {
    most_kept_past_list_.clear();
    for (const int disk : snowball.cut_disks()) most_kept_past_list_.emplace_back(disk, 0);
    const auto enough = static_cast<int>(run_.best().value_or(0));
    for_each_in_parallel(length(most_kept_past_list_), run_.options().integer("threads"), [&](int at) {
      run_.deadline().check();
      auto& [disk, most] = most_kept_past_list_[at];
      most = snowball.most_kept_with(disk, enough);
    });
    bounds_hold_ = true;
  }

  [[nodiscard]] bool has_assignment(const IntList& group) const {
    return std::none_of(group.begin(), group.end(), [&](int disk) { return owners_[disk] == no_owner; });
  }

  void search_parts(IntLists groups) {
    const auto has_none = [&](const IntList& group) { return share_of_bound_[group[0]] == -infinity; };
    // One part with no assignment makes the others pointless for this round, so those that may have none go first.
    std::atomic<bool> pointless = std::any_of(groups.begin(), groups.end(), has_none);
    std::erase_if(groups, [&](const IntList& group) {
      const auto kept = std::count_if(group.begin(), group.end(), [&](int disk) { return owners_[disk] == disk; });
      return has_assignment(group) && static_cast<double>(kept) >= share_of_bound_[group[0]];
    });
    sort_by(groups, [&](const IntList& group) { return has_assignment(group); });
    for_each_in_parallel(length(groups), run_.options().integer("threads"), [&](int group) {
      if (pointless) return;
      solve_part(groups[group], true, groups.size() == 1);
      if (has_none(groups[group])) pointless = true;
    });
    publish();
  }

  void solve_part(const IntList& members, bool search, bool alone) {
    run_.deadline().check();
    Owners known = pick(owners_, members);
    for (int& owner : known) owner = owner == no_owner ? no_owner : sorted_position(members, owner);
    Part part(reach_.part(members), reach_.may_skip(), run_);
    part.offer(known);
    const int cliques = length(conflict_cliques(part.disks));
    part.score.report_bound(cliques);
    try {
      if (search) {
        benders::Context context = benders::context_of(run_);
        if (!alone) context.settings.threads = 1;
        benders::solve(*make_(part), part.score, context);
      } else if (run_.options().flag("greedy")) {
        offer_greedy(part, cliques);
      }
    } catch (const OutOfTime&) {
      keep(part, members);
      throw;
    }
    keep(part, members);
  }

  void keep(const Part& part, const IntList& members) {
    for (int k = 0; k < length(members); ++k) {
      if (!part.best.empty()) owners_[members[k]] = members[part.best[k]];
      share_of_bound_[members[k]] = k == 0 ? part.score.bound().value() : 0;
    }
  }

  bool lengthen_lists() {
    bounds_hold_ = false;
    for (const auto& [disk, most] : most_kept_past_list_) {
      run_.deadline().check();
      if (most <= run_.best().value_or(0)) continue;
      changed_[disk] = true;
      reach_.extend(disk, 2 * length(reach_[disk].neighbours));
    }
    return std::count(changed_.begin(), changed_.end(), true) > 0;
  }

  Run& run_;
  MakeModel make_;
  Reach reach_;
  Owners owners_;
  /// A part's bound stands at its first disk.
  std::vector<double> share_of_bound_;
  std::vector<std::pair<int, int>> most_kept_past_list_;
  /// Whether those two are of the lists as they are now.
  bool bounds_hold_ = false;
  std::vector<bool> changed_;
  bool tried_greedy_ = false;
  int small_rounds_ = 0;
};

}  // namespace

Method partwise_method(const std::string& name, const std::string& help, MakeModel make) {
  Method method{name, help, {}};
  method.solve = [make](const Instance& instance, Run& run) {
    Partwise partwise(dynamic_cast<const MergeInstance&>(instance), run, make);
    try {
      partwise.solve();
    } catch (const OutOfTime&) {
      partwise.publish();
    } catch (const TooLarge&) {
      partwise.publish();
      throw;
    }
  };
  method.first_model = [make](const Instance& instance, Run& run) {
    // One model of everything, with whole lists, so that it stands for the instance.
    const Reach reach(dynamic_cast<const MergeInstance&>(instance), io::max_rows, run.deadline());
    Part part(reach.all(), reach.may_skip(), run);
    return make(part)->master();
  };
  return method;
}

void solve_greedily(const MergeInstance& instance, Run& run) {
  Reach reach(instance, first_list_length, run.deadline());
  Owners owners(reach.size(), no_owner);
  for (const IntList& members : reach.components()) {
    Part part(reach.part(members), reach.may_skip(), run);
    offer_greedy(part, length(conflict_cliques(part.disks)));
    for (int k = 0; k < length(part.best); ++k) owners[members[k]] = members[part.best[k]];
  }
  offer(instance, owners, run);
  // Some part has no greedy assignment within its lists, so disks must be let grow as far as they go.
  const Lengthen lengthen = [&](int disk) { reach.extend(disk, 2 * length(reach[disk].neighbours)); };
  for (int attempt = 0; attempt < 4 && !run.best(); ++attempt) {
    offer(instance,
          merge_greedily(reach.all(), reach.may_skip(), run.options().integer("seed") + 1000ULL * attempt,
                         run.deadline(), lengthen),
          run);
  }
}

}  // namespace geocut::merge_disks
