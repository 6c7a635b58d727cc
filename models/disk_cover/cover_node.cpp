#include "cover_node.hpp"

namespace geocut::disk_cover {

using milp::Var;

CoverNode::CoverNode(const SetCover& cover, const Deadline& deadline) : CoverNode(cover.model(), deadline) {}

CoverNode::CoverNode(const milp::Model& model, const Deadline& deadline)
    : relaxation_(model, deadline),
      rows_(model.rows()),
      own_row_count_(length(rows_)),
      columns_(first_numbers(model.size())),
      state_(model.size(), State::free) {}

double CoverNode::solve(double cutoff) {
  relaxation_.set_cutoff(cutoff + 0.01);
  const milp::LpStatus status = relaxation_.solve();
  solved_ = status == milp::LpStatus::optimal;
  if (status == milp::LpStatus::infeasible) return bound_ = infinity;
  // Weak duality: for any duals of the right signs, y b plus the negative reduced costs is a bound.
  const std::vector<double> duals = relaxation_.duals();
  reduced_costs_.assign(size(), 1);
  bound_ = 0;
  for (int at = 0; at < length(rows_); ++at) {
    const double side = duals[at] > 0 ? rows_[at].lower : rows_[at].upper;
    if (duals[at] == 0 || std::isinf(side)) continue;
    bound_ += duals[at] * side;
    for (const milp::Term& term : rows_[at].terms) reduced_costs_[index(term.var)] -= duals[at] * term.factor;
  }
  for (int var = 0; var < size(); ++var) {
    if (state_[var] == State::required || (state_[var] == State::free && reduced_costs_[var] < 0))
      bound_ += reduced_costs_[var];
  }
  // Clp stops at the cutoff by its perturbed costs, which may be too early.
  const bool stopped_early = !solved_ && bound_ <= cutoff && cutoff < infinity;
  return stopped_early ? solve(infinity) : bound_;
}

std::optional<IntList> CoverNode::integer_cover() const {
  IntList cover;
  for (int var = 0; var < size(); ++var) {
    if (point()[Var{var}] > 1 - 1e-6) {
      cover.push_back(columns_[var]);
    } else if (point()[Var{var}] > 1e-6) {
      return std::nullopt;
    }
  }
  return cover;
}

void CoverNode::shrink(double cutoff) {
  IntList useless;
  for (int var = 0; var < size(); ++var) {
    if (state_[var] == State::free && bound_ + reduced_costs_[var] > cutoff) forbid(var);
    if (state_[var] == State::forbidden && !relaxation_.is_basic(Var{var})) useless.push_back(var);
  }
  IntList slack;
  IntList kept;
  for (int at = 0; at < length(rows_); ++at)
    (at >= own_row_count_ && relaxation_.is_slack(at) ? slack : kept).push_back(at);
  relaxation_.remove_rows(slack);
  rows_ = pick(rows_, kept);
  if (length(useless) < size()) drop_columns(useless);
}

void CoverNode::drop_columns(const IntList& vars) {
  relaxation_.remove_columns(vars);
  IntList kept;
  IntList new_var(size(), -1);
  for (int var = 0; var < size(); ++var) {
    if (sorted_contains(vars, var)) continue;
    new_var[var] = length(kept);
    kept.push_back(var);
  }
  columns_ = pick(columns_, kept);
  state_ = pick(state_, kept);
  for (milp::Row& row : rows_) {
    for (milp::Term& term : row.terms) term.var = Var{new_var[index(term.var)]};
    std::erase_if(row.terms, [](const milp::Term& term) { return index(term.var) < 0; });
  }
}

void CoverNode::add_cuts(const milp::Rows& cuts) {
  relaxation_.add_rows(cuts);
  rows_.insert(rows_.end(), cuts.begin(), cuts.end());
}

void CoverNode::require(int var) {
  state_[var] = State::required;
  relaxation_.set_bounds(Var{var}, 1, 1);
}

void CoverNode::forbid(int var) {
  state_[var] = State::forbidden;
  relaxation_.set_bounds(Var{var}, 0, 0);
}

}  // namespace geocut::disk_cover
