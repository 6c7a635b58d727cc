#include "benders/session.hpp"

namespace geocut::benders {
namespace {

class SessionRows final : public milp::LazyRows {
 public:
  explicit SessionRows(Session& session) : session_(session) {}

  milp::Rows violated_by(milp::Point candidate) override { return session_.check(candidate); }
  milp::Rows separate(milp::Point fractional) override { return session_.separate(fractional); }
  void round(milp::Point fractional) override { session_.round(fractional); }
  [[nodiscard]] std::optional<double> best() const override { return session_.best(); }
  void prove(double bound) override { session_.prove(bound); }

 private:
  Session& session_;
};

}  // namespace

bool drive_lazily(Session& session) {
  const Context& context = session.context();
  SessionRows rows(session);
  milp::Outcome outcome;
  // One tree is enough, unless CBC dropped a node that it had to keep. Then a new tree starts with all cuts so far.
  do {
    context.stats.add("iterations");
    session.as_master(
        [&] { outcome = milp::search_lazily(session.master(), context.settings, context.deadline, rows); });
    session.conclude(outcome);
  } while (!outcome.finished && !session.closed() && outcome.nodes < context.settings.node_limit &&
           !context.deadline.passed() && session.extend_master());
  return outcome.finished || session.closed();
}

}  // namespace geocut::benders
