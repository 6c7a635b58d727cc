#include "benders/session.hpp"
#include "milp/relaxation.hpp"

namespace geocut::benders {
namespace {

/// Checks every improving solution of a round, not only the last: each gives cuts or an incumbent.
class RoundWatcher final : public milp::Watcher {
 public:
  explicit RoundWatcher(Session& session) : session_(session) {}

  bool found(milp::Point solution) override {
    accepted_ = session_.check(solution).empty();
    // A solution at the bound of an earlier round is optimal for this one.
    at_bound_ = session_.meets_bound(session_.master().objective(solution));
    return !at_bound_ && !session_.closed();
  }
  [[nodiscard]] std::optional<double> best() const override { return session_.best(); }
  void prove(double bound) override { session_.prove(bound); }

  [[nodiscard]] bool last_accepted() const { return accepted_; }
  [[nodiscard]] bool stopped_at_bound() const { return at_bound_; }

 private:
  Session& session_;
  bool accepted_ = true;
  bool at_bound_ = false;
};

/// Gives the decomposition the fractional points that the lazy driver meets at its root.
void cut_relaxation(Session& session) {
  constexpr int most_passes = 100;
  milp::Relaxation relaxation(session.master(), session.context().deadline);
  for (int pass = 1; relaxation.solve() == milp::LpStatus::optimal; ++pass) {
    session.prove(relaxation.objective());
    if (session.closed()) break;
    const milp::Rows cuts = pass < most_passes ? session.separate(relaxation.point()) : milp::Rows();
    if (cuts.empty()) {
      session.round(relaxation.point());
      break;
    }
    relaxation.add_rows(cuts);
  }
  session.extend_master();
}

}  // namespace

bool drive_iteratively(Session& session) {
  const Context& context = session.context();
  if (session.uses_fractional_points()) session.as_master([&] { cut_relaxation(session); });
  for (int round = 0; round < context.round_limit; ++round) {
    context.stats.add("iterations");
    if (session.closed()) break;
    context.deadline.check();
    RoundWatcher watcher(session);
    milp::Outcome outcome;
    session.as_master([&] { outcome = milp::search(session.master(), context.settings, context.deadline, watcher); });
    session.conclude(outcome);
    if (session.closed() || (outcome.finished && watcher.last_accepted())) return true;
    if (!(outcome.finished || watcher.stopped_at_bound()) || !session.extend_master()) return false;
  }
  return session.closed();
}

}  // namespace geocut::benders
