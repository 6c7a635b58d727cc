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

FaceSearch::FaceSearch(Task& task) : task_(task) {
  Node root = std::make_unique<FaceLp>(task);
  root_ = root.get();
  add(std::move(root));
}

bool FaceSearch::gaining() const {
  return root_ != nullptr && !root_->stuck() && !task_.settled() && root_->bound() > 1.001 * task_.best().value();
}

void FaceSearch::add(Node node) {
  const double bound = node->bound();
  frontier_.add(-bound, std::move(node));
}

void FaceSearch::advance(long steps, bool unhurried) {
  for (long left = steps; left > 0 && !exhausted() && !task_.settled();) {
    const long turn = root_ != nullptr ? steps : steps_a_node;
    Node node = frontier_.take(0).value();
    if (work_on(*node, turn, unhurried)) {
      add(std::move(node));
    } else {
      root_ = nullptr;
    }
    frontier_.hold(0, infinity);
    report_bound();
    left -= turn;
  }
}

bool FaceSearch::work_on(FaceLp& node, long steps, bool unhurried) {
  const double before = node.bound();
  node.advance(steps, [&] {
    frontier_.hold(0, -node.bound());
    report_bound();
  });
  if (!node.can_beat_best() || (node.stuck() && !node.has_all_faces())) {
    frontier_.abandon(-node.bound());
    return false;
  }
  if (!node.has_all_faces() || task_.settled()) return true;
  const bool stalls = node.stuck() || before - node.bound() < least_gain * (node.bound() - task_.best().value());
  const auto pair = stalls && node.size() <= most_variables_to_branch ? node.disputed_pair() : std::nullopt;
  if (pair) {
    require_memory("the open nodes of the face model", (frontier_.open_count() + 2) * node.bytes(),
                   "a smaller --max-radius");
    task_.run.require_nodes(2);
    task_.run.count_nodes(2);
    root_ = nullptr;
    Node sibling = std::make_unique<FaceLp>(node);
    sibling->put_above(pair->first, pair->second);
    add(std::move(sibling));
    node.put_above(pair->second, pair->first);
    return true;
  }
  if (node.bound() > 1.001 * task_.best().value() && !node.stuck()) return true;
  int most_variables = unhurried && root_ != nullptr ? most_variables_for_cbc : most_variables_in_a_hurry;
  if (unhurried && node.stuck()) most_variables = node.size();
  const std::optional<double> bound = node.finish_on_cbc(most_variables);
  if (bound) frontier_.abandon(-*bound);
  return !bound;
}

void FaceSearch::report_bound() { task_.report_bound(std::max(-frontier_.bound(), task_.best().value())); }

}  // namespace geocut::symbol_map
