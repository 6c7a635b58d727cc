#include "face_lp.hpp"

#include "arc_master.hpp"
#include "base/memory.hpp"
#include "base/parallel.hpp"
#include "milp/presolve/fixing.hpp"
#include "orders.hpp"

namespace geocut::symbol_map {
namespace {

using milp::Var;

/// A piece gets a quarter of the memory budget. Deeper faces are left out of the LP, and count with their longest arc.
constexpr double bytes_a_label = 250;
/// On a larger piece, annealing takes the time that the bound needs, and cuts cannot wait for a feasible point.
constexpr int most_variables_to_polish = 50'000;
constexpr long steps_before_cbc_takes_all = 300'000;

/// The face model without what the duals have fixed.
class Remainder final : public benders::Decomposition {
 public:
  Remainder(const milp::ReducedModel& reduced, const ClaimCheck& claims) : reduced_(reduced), claims_(claims) {}

  milp::Model master() override { return reduced_.model; }
  milp::Rows check(milp::Point candidate) override { return restricted(claims_.check(reduced_.expanded(candidate))); }
  milp::Rows separate(milp::Point fractional) override {
    return restricted(claims_.cycle_cuts(reduced_.expanded(fractional)));
  }
  [[nodiscard]] bool uses_fractional_points() const override { return true; }

 private:
  [[nodiscard]] milp::Rows restricted(milp::Rows rows) const {
    for (milp::Row& row : rows) row = reduced_.restricted(row);
    return rows;
  }

  const milp::ReducedModel& reduced_;
  const ClaimCheck& claims_;
};

}  // namespace

/// The disks that may be on top of each face, numbered as variables.
struct FaceLp::Labels {
  explicit Labels(const Task& task) : faces(task.piece.faces) {
    const Piece& piece = task.piece;
    IntList by_depth = first_numbers(faces.size());
    sort_by(by_depth, [&](int face) { return faces[face].size(); });
    tops.resize(faces.size());
    IntList held_in(piece.size(), -1);
    long count = 0;
    for (const int face : by_depth) {
      task.run.deadline().check();
      has_all_faces = bytes_a_label * static_cast<double>(count) < memory_budget() / 4;
      if (!has_all_faces) break;
      // A disk under one that holds it can move to just above that one, and hides nothing more there.
      for (const int disk : task.run.options().flag("containment") ? faces[face] : IntList()) {
        for (const int holder : piece.holders[disk]) held_in[holder] = face;
      }
      std::copy_if(faces[face].begin(), faces[face].end(), std::back_inserter(tops[face]),
                   [&](int disk) { return held_in[disk] != face; });
      count += length(tops[face]);
    }
    for (int face = 0; face < faces.size(); ++face) {
      first.push_back(length(claims));
      for (const int disk : tops[face]) claims.push_back({disk, face});
    }
  }

  [[nodiscard]] Var var(int face, int disk) const { return Var{first[face] + sorted_position(tops[face], disk)}; }

  [[nodiscard]] milp::Model variables(const Piece& piece) const {
    milp::Model model(Sense::maximise);
    for (int k = 0; k < length(claims); ++k) model.add_binary();
    std::vector<double> left_out(faces.size());
    for (const Arc& arc : piece.arcs) {
      if (tops[arc.face].empty()) left_out[arc.face] = std::max(left_out[arc.face], piece.worth(arc));
      if (sorted_contains(tops[arc.face], arc.disk))
        model.variable(var(arc.face, arc.disk)).objective = piece.worth(arc);
    }
    model.add_constant(std::accumulate(left_out.begin(), left_out.end(), 0.0));
    return model;
  }

  const FaceTable& faces;
  IntLists tops;
  IntList first;
  std::vector<Claim> claims;
  bool has_all_faces = true;
};

FaceLp::FaceLp(Task& task) : FaceLp(task, Labels(task)) {}

FaceLp::FaceLp(Task& task, const Labels& labels)
    : task_(task),
      lp_(labels.variables(task.piece)),
      claims_(task, labels.claims),
      has_all_faces_(labels.has_all_faces),
      is_small_(size() <= most_variables_to_polish) {
  labels_of_.resize(task.piece.size());
  for (int label = 0; label < length(labels.claims); ++label) labels_of_[labels.claims[label].disk].push_back(label);
  milp::Row implication = milp::at_most({{Var{}, 1}, {Var{}, -1}}, 0);
  for (int face = 0; face < labels.faces.size(); ++face) {
    task.run.deadline().check();
    if (labels.tops[face].empty()) continue;
    milp::Terms terms;
    for (const int disk : labels.tops[face]) terms.push_back({labels.var(face, disk)});
    lp_.add(milp::exactly(terms, 1));
    for (const int removed : labels.faces[face]) {
      const int smaller = labels.faces.without(face, removed);
      for (const int disk : smaller < 0 ? IntList() : labels.tops[face]) {
        if (disk == removed) continue;
        implication.terms[0].var = labels.var(face, disk);
        implication.terms[1].var = labels.var(smaller, disk);
        lp_.add(implication);
      }
    }
  }
  task.run.stats().keep_largest("face_variables", length(lp_.variables()));
}

void FaceLp::advance(long steps, const std::function<void()>& on_bound) {
  constexpr long steps_between_bounds = 40;
  const auto matters = [&] { return !stuck_ && !task_.settled() && can_beat_best(); };
  for (const long end = lp_.steps_done() + steps; lp_.steps_done() < end && matters();) {
    const Timed timed(task_.run.stats(), "master_seconds");
    lp_.iterate(steps_between_bounds, task_.run.deadline(), threads());
    task_.run.stats().add("first_order_steps", steps_between_bounds);
    on_bound();
  }
  if (!matters()) return;
  const Timed timed(task_.run.stats(), "subproblem_seconds");
  // Before the point is nearly feasible, its cycles are noise.
  const bool is_near = lp_.converged(0.05);
  const Order rounded = claims_.rounded(lp_.point());
  for_each_in_parallel(2, threads(), [&](int job) { job == 0 ? improve(rounded, is_near) : add_cuts(is_near); });
  stuck_ = lp_.converged(1e-7) || lp_.steps_done() > steps_before_cbc_takes_all;
}

int FaceLp::threads() const { return is_small_ ? 1 : task_.run.options().integer("threads"); }

void FaceLp::improve(const Order& rounded, bool is_near) {
  offer_improved(task_, rounded);
  if (!is_near || !is_small_ || lp_.steps_done() < next_annealing_ || !task_.run.options().flag("local-search")) return;
  // The LP is slow to close, so the drawing may be what falls short.
  next_annealing_ = 2 * lp_.steps_done();
  task_.offer(anneal_order(task_.piece, rounded, static_cast<int>(lp_.steps_done() / 10),
                           task_.run.options().integer("seed") + lp_.steps_done(), task_.run.deadline()));
}

void FaceLp::add_cuts(bool is_near) {
  if (is_small_ && !is_near) return;
  const IntLists cycles = is_near ? claims_.violated_cycles(lp_.point(), task_.drawing) : IntLists();
  const bool is_acyclic = is_near && cycles.empty();
  milp::Rows cuts = is_acyclic && task_.drawing == Drawing::realizable ? claims_.check(lp_.point()) : milp::Rows();
  // A row over the pairs, unlike one over the claims, cannot be evaded by claiming another face.
  for (const IntList& cycle : cycles) {
    milp::Row& cut = cuts.emplace_back(milp::at_most({}, length(cycle) - 1));
    for (int k = 0; k < length(cycle); ++k)
      add_above(claims_.all()[cycle[(k + 1) % length(cycle)]].disk, claims_.all()[cycle[k]].disk, cut);
    cut.normalise();
  }
  for (milp::Row& cut : claims_.clique_cuts(lp_.point(), threads())) cuts.push_back(std::move(cut));
  sort_unique(cuts);
  for (const milp::Row& cut : cuts) {
    if (!cut.terms.empty()) lp_.add(cut);
  }
  task_.run.stats().add("cuts", length(cuts));
}

void FaceLp::add_above(int upper, int lower, milp::Row& row) {
  const auto [entry, is_new] = pair_variables_.try_emplace({std::min(upper, lower), std::max(upper, lower)});
  if (is_new) {
    entry->second = lp_.add(milp::Variable());
    link(upper, lower);
    link(lower, upper);
  }
  row.terms.push_back({entry->second, upper < lower ? 1.0 : -1.0});
  if (upper > lower) --row.upper;
}

/// t(F, upper) <= w(upper, lower), for the faces where no smaller face implies it.
void FaceLp::link(int upper, int lower) {
  const FaceTable& faces = task_.piece.faces;
  for (const int label : labels_of_[upper]) {
    const int face = claims_.all()[label].face;
    const auto is_implied = [&](int removed) {
      return removed != upper && removed != lower && faces.without(face, removed) >= 0;
    };
    if (!sorted_contains(faces[face], lower) || std::any_of(faces[face].begin(), faces[face].end(), is_implied))
      continue;
    milp::Row row = milp::at_most({{Var{label}}}, 1);
    add_above(lower, upper, row);
    lp_.add(row);
  }
}

std::optional<double> FaceLp::finish_on_cbc(int most_variables) {
  const double best = task_.best().value();
  std::optional<milp::Variables> bounds = milp::bounds_to_reach(lp_, best, task_.run.deadline());
  if (!bounds) return best;
  const auto free_count = std::ranges::count_if(*bounds, milp::is_binary);
  if (free_count > most_variables) return std::nullopt;
  require_memory("the rest of the face model", 5000.0 * static_cast<double>(free_count), "a smaller --max-radius");
  const milp::ReducedModel reduced = milp::model_to_reach(lp_, best, *std::move(bounds));
  Remainder remainder(reduced, claims_);
  benders::BestOnly score(task_);
  return benders::solve(remainder, score, task_.context()) ? task_.best() : bound();
}

std::optional<std::pair<int, int>> FaceLp::disputed_pair() const {
  if (!lp_.converged(0.03)) return std::nullopt;
  struct Stake {
    double strongest = 0;
    double border = 1e-9;
  };
  std::map<std::pair<int, int>, Stake> stakes;
  for (int label = 0; label < length(claims_.all()); ++label) {
    const double value = lp_.point()[Var{label}];
    const auto [disk, face] = claims_.all()[label];
    for (const int lower : value > 0.05 ? task_.piece.faces[face] : IntList()) {
      Stake& stake = stakes[{disk, lower}];
      stake = {std::max(stake.strongest, value), stake.border + value * lp_.variables()[label].objective};
    }
  }
  std::optional<std::pair<int, int>> best;
  double most = 0;
  for (const auto& [pair, stake] : stakes) {
    const auto against = stakes.find({pair.second, pair.first});
    if (pair.first >= pair.second || against == stakes.end()) continue;
    const double score = stake.border * against->second.border * std::min(stake.strongest, against->second.strongest);
    if (score > most) std::tie(most, best) = std::pair(score, pair);
  }
  return best;
}

void FaceLp::put_above(int upper, int lower) {
  for (const int label : labels_of_[lower]) {
    if (sorted_contains(task_.piece.faces[claims_.all()[label].face], upper)) lp_.fix_at_lower_bound(Var{label});
  }
  stuck_ = false;
}

milp::Model FaceLp::model() const {
  milp::Model model(Sense::maximise);
  for (const milp::Variable& variable : lp_.variables()) model.add(variable);
  for (int row = 0; row < lp_.row_count(); ++row) model.add(lp_.row(row));
  model.add_constant(lp_.constant());
  return model;
}

}  // namespace geocut::symbol_map
