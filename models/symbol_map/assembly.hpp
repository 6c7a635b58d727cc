#pragma once

#include <deque>

#include "benders/driver.hpp"
#include "piece.hpp"

namespace geocut::symbol_map {

class Assembly;

/// One piece with its best drawing and its bound.
class Task final : public Scoreboard {
 public:
  Task(Assembly& assembly, int number);

  /// Keeps a drawing of the piece unless it is worse than the best.
  void offer(const Layering& layering);
  void offer(const Order& order) { offer(layering_of(order, piece.overlaps)); }
  [[nodiscard]] std::optional<double> best() const override { return value_; }
  void report_bound(double bound) override;
  [[nodiscard]] double bound() const { return bound_; }
  /// Whether more work on this piece is of no use to the map.
  [[nodiscard]] bool settled() const;
  /// The run's, but with threads for CBC only where this is the one piece.
  [[nodiscard]] benders::Context context() const;

  const Piece& piece;
  const Drawing drawing;
  const Objective objective;
  Run& run;

 private:
  Assembly& assembly_;
  int number_;
  std::atomic<double> value_;
  std::atomic<double> bound_;
};

/// A map in pieces. It joins their drawings and bounds into the run's.
class Assembly {
 public:
  Assembly(const MapInstance& instance, Run& run);

  /// Calls `work` on each piece that is not settled, side by side with `threads`.
  void for_each_open(const std::function<void(Task&, int)>& work);
  [[nodiscard]] int size() const { return length(pieces_); }
  /// The piece with the most arcs, or null.
  [[nodiscard]] Task* largest() { return tasks_.empty() ? nullptr : &tasks_.back(); }

 private:
  friend class Task;

  /// Without `now`, only if verifying would take a small share of the time.
  void publish(bool now);

  Run& run_;
  Map map_;
  std::vector<Piece> pieces_;
  std::deque<Task> tasks_;
  /// The part of the objective that no piece decides.
  double fixed_ = 0;
  std::mutex mutex_;
  std::vector<Layering> layerings_;
  bool unpublished_ = true;
  double next_publication_ = 0;
  std::atomic<double> least_bound_ = infinity;
};

}  // namespace geocut::symbol_map
