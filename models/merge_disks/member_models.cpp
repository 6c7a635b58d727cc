// The models with a variable x(j, i) for each disk j that may join the disk i.
#include "base/memory.hpp"
#include "stops.hpp"

namespace geocut::merge_disks {
namespace {

using milp::Var;

/// Rows over radii of many digits cannot be exact in doubles. They are loosened a little, so that they cut off no valid
/// assignment, and an invalid one that gets through is cut off when it is checked.
class RadiusRow {
 public:
  void add(Var var, const Integer& factor) { terms_.emplace_back(var, factor); }

  [[nodiscard]] milp::Row at_most(const Integer& upper) const {
    constexpr int largest_exact = 100;
    Integer largest = 1;
    for (const auto& [var, factor] : terms_) largest = std::max(largest, Integer(abs(factor)));
    const bool exact = largest <= largest_exact;
    const auto scaled = [&](const Integer& value) {
      return exact ? value.get_d() : Rational(Rational(value) / largest).get_d();
    };
    milp::Row row = milp::at_most({}, scaled(upper) + (exact ? 0 : 1e-5));
    for (const auto& [var, factor] : terms_) {
      // A term too small for CBC is dropped as if it were at its lowest.
      if (std::abs(scaled(factor)) > 1e-6) {
        row.terms.push_back({var, scaled(factor)});
      } else {
        row.upper -= std::min(0.0, scaled(factor));
      }
    }
    return row;
  }

 private:
  std::vector<std::pair<Var, Integer>> terms_;
};

class MemberModel : public benders::Decomposition {
 public:
  explicit MemberModel(Part& part) : part_(part) {}

  milp::Rows check(milp::Point candidate) final {
    const Owners owners = owners_at(candidate);
    const std::optional<int> faulty = faulty_owner(part_.disks, owners);
    if (!faulty) {
      part_.offer(owners);
      return {};
    }
    // The disk gets other members, or a neighbour that is kept now is not.
    milp::Row cut = milp::at_most({{Var{*faulty}}}, 0);
    for (int turn = 0; turn < turns(*faulty); ++turn) {
      const int other = part_.disks[*faulty].neighbours[turn].disk;
      cut.terms.push_back({joins(*faulty, turn), owners[other] == *faulty ? 1.0 : -1.0});
      if (owners[other] == other) cut.terms.push_back({Var{other}});
      cut.upper += owners[other] == *faulty || owners[other] == other ? 1 : 0;
    }
    return {cut};
  }

  /// Most relaxations are integral, and then CBC need not start.
  void round(milp::Point fractional) final {
    const std::span<const double> values = fractional.values();
    if (std::all_of(values.begin(), values.end(), [](double value) { return value < 1e-6 || value > 1 - 1e-6; }))
      check(fractional);
  }
  [[nodiscard]] bool uses_fractional_points() const final { return true; }

 protected:
  [[nodiscard]] int turns(int disk) const { return length(part_.disks[disk].neighbours); }
  [[nodiscard]] Var joins(int disk, int turn) const { return Var{first_var_[disk] + turn}; }

  /// The variables, and the rows that give each disk one owner, which is kept and reaches it in its turn.
  milp::Model with_members(milp::Model model, bool dense) {
    refuse_if_too_large(dense);
    std::vector<milp::Terms> owners;
    for (int disk = 0; disk < part_.size(); ++disk) owners.push_back({{Var{disk}}});
    first_var_.clear();
    for (int disk = 0; disk < part_.size(); ++disk) {
      first_var_.push_back(model.size());
      for (const Neighbour& neighbour : part_.disks[disk].neighbours)
        owners[neighbour.disk].push_back({model.add_binary()});
      for (int turn = 0; turn < turns(disk); ++turn) {
        // (2), which the paper leaves out for the first neighbour.
        model.add(milp::at_most(
            {{joins(disk, turn), 1}, {part_.may_skip || turn == 0 ? Var{disk} : joins(disk, turn - 1), -1}}, 0));
        if (part_.may_skip) add_reach_row(disk, turn, model);
      }
    }
    for (milp::Terms& terms : owners) model.add(milp::exactly(std::move(terms), 1));  // (1)
    return model;
  }

  /// The disk's final radius.
  [[nodiscard]] RadiusRow radius_of(int disk) const {
    RadiusRow row;
    row.add(Var{disk}, part_.disks[disk].radius);
    for (int turn = 0; turn < turns(disk); ++turn)
      row.add(joins(disk, turn), part_.disks[disk].neighbours[turn].radius);
    return row;
  }

  Part& part_;

 private:
  void refuse_if_too_large(bool dense) const {
    double entries = 0;
    for (int disk = 0; disk < part_.size(); ++disk)
      entries += (dense || part_.may_skip ? turns(disk) : 10.0) * turns(disk);
    require_memory("the model of " + std::to_string(part_.size()) + " disks", 200 * entries,
                   "a smaller radius, or --method auto");
  }

  /// Where disks may be skipped, row (3) depends on those that joined before.
  void add_reach_row(int disk, int turn, milp::Model& model) const {
    const Mergeable& own = part_.disks[disk];
    if (own.neighbours[turn].joins_at <= own.radius) return;
    part_.run.deadline().check();
    RadiusRow row;
    row.add(joins(disk, turn), own.neighbours[turn].joins_at - own.radius);
    for (int earlier = 0; earlier < turn; ++earlier) {
      row.add(joins(disk, earlier),
              -std::min(own.neighbours[earlier].radius, Integer(own.neighbours[turn].joins_at - own.radius)));
    }
    model.add(row.at_most(0));
  }

  [[nodiscard]] Owners owners_at(milp::Point point) const {
    Owners owners = first_numbers(part_.size());
    for (int disk = 0; disk < part_.size(); ++disk) {
      for (int turn = 0; turn < turns(disk); ++turn) {
        if (point.chosen(joins(disk, turn))) owners[part_.disks[disk].neighbours[turn].disk] = disk;
      }
    }
    return owners;
  }

  IntList first_var_;
};

/// Rudi, Theorem 4.1.
class AssignmentModel final : public MemberModel {
 public:
  using MemberModel::MemberModel;

  milp::Model master() override {
    milp::Model model = with_members(kept_disk_variables(part_, false), true);
    for (int disk = 0; disk < part_.size(); ++disk) {
      const Mergeable& own = part_.disks[disk];
      if (own.radius > own.largest_radius) continue;
      model.add(radius_of(disk).at_most(own.largest_radius));
      for (const Neighbour& neighbour : own.neighbours) {
        part_.run.deadline().check();
        if (neighbour.inside_at > own.largest_radius) break;
        // (4), with the least infinity that is valid: the radius stops short of a kept neighbour.
        RadiusRow row = radius_of(disk);
        row.add(Var{neighbour.disk}, own.largest_radius - neighbour.inside_at + 1);
        model.add(row.at_most(own.largest_radius));
      }
    }
    return model;
  }
};

/// "The disk grows to this stop or further" is a variable that falls from stop to stop. It excludes that a neighbour
/// held there is kept, and allows or forces members.
class StaircaseModel final : public MemberModel {
 public:
  explicit StaircaseModel(Part& part)
      : MemberModel(part), conflicts_(kept_disk_variables(part, true)), stops_(prune_stops(part)) {}

  milp::Model master() override {
    milp::Model model = with_members(conflicts_, false);
    for (int disk = 0; disk < part_.size(); ++disk) {
      part_.run.deadline().check();
      if (stops_[disk].stops.empty()) {
        model.variable(Var{disk}).upper = 0;
      } else {
        add_member_rows(disk, add_steps(disk, model), model);
      }
    }
    return model;
  }

 private:
  std::vector<Var> add_steps(int disk, milp::Model& model) const {
    RadiusRow radius = radius_of(disk);
    std::vector<Var> steps;
    Stop before{0, 0};
    for (const Stop& stop : stops_[disk].stops) {
      const Var step = steps.empty() ? Var{disk} : model.add_binary();
      if (!steps.empty()) model.add(milp::at_most({{step, 1}, {steps.back(), -1}}, 0));
      for (int turn = before.held; turn < stop.held; ++turn)
        model.add(milp::at_most({{step}, {Var{part_.disks[disk].neighbours[turn].disk}}}, 1));
      radius.add(step, before.largest_radius - stop.largest_radius);
      steps.push_back(step);
      before = stop;
    }
    // With no skipping, the last member alone fixes the radius.
    if (part_.may_skip) model.add(radius.at_most(0));
    return steps;
  }

  void add_member_rows(int disk, const std::vector<Var>& steps, milp::Model& model) const {
    for (int turn = 0; turn < turns(disk); ++turn) {
      const int may = stops_[disk].may_join_from[turn];
      const int must = stops_[disk].must_join_from[turn];
      if (may >= length(steps)) model.variable(joins(disk, turn)).upper = 0;
      if (may > 0 && may < length(steps)) model.add(milp::at_most({{joins(disk, turn), 1}, {steps[may], -1}}, 0));
      if (must < length(steps)) model.add(milp::at_least({{joins(disk, turn), 1}, {steps[must], -1}}, 0));
    }
  }

  milp::Model conflicts_;  ///< from the lists as they were before pruning
  std::vector<Stops> stops_;
};

}  // namespace

std::unique_ptr<benders::Decomposition> assignment_model(Part& part) { return std::make_unique<AssignmentModel>(part); }

std::unique_ptr<benders::Decomposition> staircase_model(Part& part) { return std::make_unique<StaircaseModel>(part); }

}  // namespace geocut::merge_disks
