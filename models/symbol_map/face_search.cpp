#include "face_search.hpp"

#include "base/memory.hpp"

namespace geocut::symbol_map {
namespace {

constexpr int most_variables_for_cbc = 2000;
constexpr int most_variables_in_a_hurry = 300;
/// On a larger piece the root's own steps gain more than two copies of it would.
constexpr int most_variables_to_branch = 200'000;
constexpr long steps_a_node = 160;
/// A node is split once a turn closes less of its gap.
constexpr double least_gain = 0.3;

}  // namespace

FaceSearch::FaceSearch(Task& task) : task_(task) { open_.emplace_back(task); }

bool FaceSearch::gaining() const {
  return !branched_ && !exhausted() && !open_.front().stuck() && !task_.settled() &&
         open_.front().bound() > 1.001 * task_.best().value();
}

void FaceSearch::advance(long steps, bool unhurried) {
  for (long left = steps; left > 0 && !exhausted() && !task_.settled();) {
    const long turn = branched_ ? steps_a_node : steps;
    work_on(next_node(), turn, unhurried);
    prove_bound();
    left -= turn;
  }
}

/// Once the open nodes take too much memory, the newest go first, so that only the depth adds more.
FaceSearch::Node FaceSearch::next_node() {
  if (length(open_) * open_.front().bytes() > memory_budget() / 8) return std::prev(open_.end());
  return std::ranges::max_element(open_, {}, &FaceLp::bound);
}

void FaceSearch::work_on(Node node, long steps, bool unhurried) {
  const double before = node->bound();
  node->advance(steps, [&] { prove_bound(); });
  if (!node->can_beat_best() || (node->stuck() && !node->has_all_faces())) return close(node, node->bound());
  if (!node->has_all_faces() || task_.settled()) return;
  const bool stalls = node->stuck() || before - node->bound() < least_gain * (node->bound() - task_.best().value());
  const auto pair = stalls && node->size() <= most_variables_to_branch ? node->disputed_pair() : std::nullopt;
  if (pair) {
    require_memory("the open nodes of the face model", (length(open_) + 1) * node->bytes(), "a smaller --max-radius");
    branched_ = true;
    task_.run.stats().add("nodes", 2);
    open_.emplace_back(*node).put_above(pair->first, pair->second);
    node->put_above(pair->second, pair->first);
    return;
  }
  if (node->bound() > 1.001 * task_.best().value() && !node->stuck()) return;
  const int most_variables = unhurried && node->stuck()
                                 ? node->size()
                                 : (unhurried && !branched_ ? most_variables_for_cbc : most_variables_in_a_hurry);
  if (const std::optional<double> bound = node->finish_on_cbc(most_variables)) close(node, *bound);
}

void FaceSearch::close(Node node, double bound) {
  closed_bound_ = std::max(closed_bound_, bound);
  open_.erase(node);
}

void FaceSearch::prove_bound() {
  double bound = std::max(closed_bound_, task_.best().value());
  for (const FaceLp& node : open_) bound = std::max(bound, node.bound());
  task_.report_bound(bound);
}

}  // namespace geocut::symbol_map
