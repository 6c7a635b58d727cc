#pragma once

#include <limits>
#include <optional>

#include "milp/model.hpp"

namespace geocut::milp {

/// `full` is what the `cbc` command does, less preprocessing. `lazy` is the part of it that is safe beside lazy rows.
enum class Tuning { full, lazy };

struct Settings {
  Tuning tuning = Tuning::full;
  int threads = 1;
  int seed = 1;
  int node_limit = std::numeric_limits<int>::max();
};

/// Follows a search, which seeks only solutions better than `best()`. Calls come from one thread at a time.
class Watcher : public Scoreboard {
 public:
  /// Each improving solution of the model. Returning false ends the search.
  virtual bool found(Point solution) = 0;
};

/// The rows that a model holds back. Calls come from one thread at a time.
class LazyRows : public Scoreboard {
 public:
  /// No rows accept an integer point. Throwing OutOfTime ends the search.
  virtual Rows violated_by(Point candidate) = 0;
  /// Valid rows that cut off a fractional point, if any are known.
  virtual Rows separate(Point fractional) = 0;
  /// A chance to improve `best()` from a fractional point.
  virtual void round(Point fractional) = 0;
};

struct Outcome {
  /// It is proved that nothing beats both `solution` and the scoreboard's best.
  bool finished = false;
  std::vector<double> solution;  ///< empty if none was found
  long nodes = 0;
};

/// Branch and cut. While it runs it proves bounds to `watcher`; the last one follows from the outcome.
Outcome search(const Model& model, const Settings& settings, const Deadline& deadline, Watcher& watcher);
/// The same in one tree that takes in the lazy rows as candidates violate them.
Outcome search_lazily(const Model& model, const Settings& settings, const Deadline& deadline, LazyRows& lazy_rows);

}  // namespace geocut::milp
